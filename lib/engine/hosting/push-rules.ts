import { isPlainRefName } from "../git/ref-files";
import { type Archive, fileIn } from "../sandbox/archive";
import { readSection } from "./packets";

// What every incident's server refuses, before Git or any event's script sees the push.

/** The grader reads 2,000, and events may add a few. */
const MAX_REFS = 1900;
const MAX_NAME = 200;
/** Git passes options in the environment, and skips a hook that it cannot start with them. */
const MAX_OPTION_BYTES = 4096;

const COMMAND = /^[0-9a-f]{40} [0-9a-f]{40} ([^\0\n]+)(\0[^\0]*|\n)?$/;
const SHALLOW = /^shallow [0-9a-f]{40}\n?$/;
/** A script could take these for an option or for another ref. */
const MISLEADING = /\s|\/-|^refs\/(heads|tags)\/(refs\/|HEAD$)|^refs\/(tags\/)?origin\//;

function refsIn(server: Archive, folder: string): Set<string> {
  const packed = String(fileIn(server, `${folder}/packed-refs`) ?? "").matchAll(/^[0-9a-f]{40} (.+)$/gm);
  const loose = [...server].filter(([name, { type }]) => type === "file" && name.startsWith(`${folder}/refs/`));
  return new Set([...[...packed].map(([, ref = ""]) => ref), ...loose.map(([name]) => name.slice(folder.length + 1))]);
}

/** Git looks a short name up below `refs/`, then among the tags, and only then among the branches. */
function hiddenBy(ref: string): string[] {
  const name = ref.slice("refs/".length);
  const asTag = name.startsWith("tags/") ? [`refs/heads/${name.slice("tags/".length)}`] : [];
  return [`refs/tags/${name}`, `refs/heads/${name}`, ...asTag];
}

function faultOfNewRef(ref: string, existing: Set<string>): string | undefined {
  if (ref.length > MAX_NAME || !isPlainRefName(ref) || MISLEADING.test(ref))
    return `This server does not accept the name ${JSON.stringify(ref.slice(0, MAX_NAME))}. Use a plain one, such as fix/total-2.`;
  const hidden = hiddenBy(ref).find((other) => existing.has(other));
  return hidden && `${ref} would have the same short name as ${hidden}. Use another name.`;
}

/** Why the server refuses all of a push, if it does. */
export function refusalOf(body: Buffer, server: Archive, folder: string): string | undefined {
  const { lines, rest } = readSection(body);
  const refs = lines.filter((line) => !SHALLOW.test(line)).map((line) => COMMAND.exec(line)?.[1]);
  if (!rest || !refs.every((ref) => ref !== undefined)) return "This server cannot read this push.";
  const options = readSection(rest).lines;
  if (options.reduce((sum, option) => sum + 4 + Buffer.byteLength(option), 0) > MAX_OPTION_BYTES)
    return "The options of this push are too long.";
  const existing = refsIn(server, folder);
  const added = refs.filter((ref) => !existing.has(ref));
  if (refs.length > MAX_REFS || (added.length > 0 && existing.size + added.length > MAX_REFS))
    return `A repository on this server can have ${MAX_REFS.toLocaleString("en")} branches, tags and other refs at most.`;
  return added.map((ref) => faultOfNewRef(ref, existing)).find(Boolean);
}
