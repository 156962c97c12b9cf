// Refs as Git keeps them in files. Each function gives undefined for anything but the plain form that Git writes.

const ID = /^[0-9a-f]{40}$/;
/** Narrower than Git's own rule. See git-check-ref-format(1). */
const PLAIN_NAME = /^refs(\/[\w+=,#%!\u00a0-\ud7ff-][\w+=,#%!@.\u00a0-\ud7ff-]*)+$/;
const STASH_LINE = /^[0-9a-f]{40} ([0-9a-f]{40}) [^<>]*<[^<>]*> [1-9]\d{0,11} [+-]\d{4}(\t|$)/;
const MAX_REF_BYTES = 1024;

export function isPlainRefName(name: string): boolean {
  return name.length < MAX_REF_BYTES && PLAIN_NAME.test(name) && !/\.\.|\.$|\.lock(\/|$)/.test(name);
}

function linesIn(file: Buffer): string[] | undefined {
  const lines = file.toString().split("\n");
  return lines.pop() === "" ? lines : undefined;
}

/** An id, or the name of another ref. */
export function parseLooseRef(file: Buffer): string | undefined {
  const [line = "", ...rest] = (file.length < MAX_REF_BYTES && linesIn(file)) || [];
  if (rest.length > 0) return undefined;
  if (ID.test(line)) return line;
  return line.startsWith("ref: ") && isPlainRefName(line.slice(5)) ? line.slice(5) : undefined;
}

export function parsePackedRefs(file: Buffer): Map<string, string> | undefined {
  const lines = linesIn(file);
  if (lines?.[0]?.startsWith("# pack-refs with:")) lines.shift();
  const refs = new Map<string, string>();
  let last = "";
  let mayPeel = false;
  for (const line of lines ?? []) {
    const peels: boolean = mayPeel && line.startsWith("^") && ID.test(line.slice(1));
    mayPeel = !peels;
    if (peels) continue;
    const id = line.slice(0, 40);
    const name = line.slice(41);
    if (!ID.test(id) || line[40] !== " " || !isPlainRefName(name) || name <= last) return undefined;
    refs.set(name, id);
    last = name;
  }
  return lines && refs;
}

/** The ids in a reflog, newest first. */
export function parseReflog(file: Buffer): string[] | undefined {
  const ids = linesIn(file)?.map((line) => STASH_LINE.exec(line)?.[1]);
  return ids?.every((id) => id !== undefined) ? ids.reverse() : undefined;
}
