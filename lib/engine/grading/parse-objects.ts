import { deflateSync } from "node:zlib";
import git, { type CommitObject, type PromiseFsClient } from "isomorphic-git";
import { LRUCache } from "lru-cache";
import { MB } from "../sandbox/limits";
import { DamageError, idOf, looseHeader, type RawObject } from "./objects";

export type Commit = CommitObject & { id: string; subject: string };
export type TreeEntry = { name: string; mode: string; id: string };

const MAX_MODE_DIGITS = 8;
const PERSON = String.raw`[^<>\n]* <[^<>\n]*> \d+ [+-]\d{4,}\n(?! )`;
/**
 * The commit header that fsck requires. On a malformed author or committer line, isomorphic-git's regular expression
 * can backtrack for hours.
 */
const COMMIT_HEADER = new RegExp(`^tree [0-9a-f]{40}\n(?:parent [0-9a-f]{40}\n)*author ${PERSON}committer ${PERSON}`);

/** An id determines the content, so all learners can share one parse of a scenario's commit. */
const commits = new LRUCache<string, Commit>({ maxSize: 48 * MB });

export function parsedCommit(id: string): Commit | undefined {
  return commits.get(id);
}

// isomorphic-git asks for missing files at every call, and making an error each time would double the cost of a commit.
const NO_SUCH_FILE = Object.assign(new Error("no such file"), { code: "ENOENT" });
const absent = (): Promise<never> => Promise.reject(NO_SUCH_FILE);

/** A read-only file system that holds one loose object. */
function singleObjectRepository(object: RawObject): { fs: PromiseFsClient; gitdir: string; oid: string } {
  const oid = idOf(object);
  const loose = (): Buffer => deflateSync(Buffer.concat([Buffer.from(looseHeader(object)), object.data]), { level: 0 });
  const promises = {
    readFile: async (file?: string) => (file?.endsWith(oid.slice(2)) ? loose() : absent()),
    stat: async () => ({ isDirectory: () => true, isFile: () => false }),
    lstat: absent,
    writeFile: absent,
    unlink: absent,
    readdir: absent,
    mkdir: absent,
    rmdir: absent,
    readlink: absent,
    symlink: absent,
  };
  return { fs: { promises }, gitdir: "/git", oid };
}

/**
 * V8 keeps one copy of each property name, and compares those by address. An id that was cut from a longer text is
 * several times slower to look up, and walking a history is little but looking up ids.
 */
function interned(id: string): string {
  return Object.keys({ __proto__: null, [id]: true })[0] ?? id;
}

export async function parseCommit(id: string, { type, data }: RawObject): Promise<Commit> {
  const cached = commits.get(id);
  if (cached) return cached;
  // isomorphic-git fails on other line endings in a name, and takes quadratic time on a long run of empty lines.
  const text = String(data)
    .replace(/[\r\u2028\u2029]/g, "")
    .replace(/\n{100,}/g, "\n\n");
  const read =
    COMMIT_HEADER.test(text) &&
    (await git.readCommit(singleObjectRepository({ type, data: Buffer.from(text) })).catch(() => {}));
  if (!read) throw new DamageError(id);
  const lines = `${read.commit.message.trim()}\n`.split("\n").map((line) => line.trimEnd());
  const links = { id: interned(id), tree: interned(read.commit.tree), parent: read.commit.parent.map(interned) };
  const commit = { ...read.commit, ...links, subject: lines.slice(0, lines.indexOf("")).join(" ") };
  commits.set(commit.id, commit, { size: data.length });
  return commit;
}

export function parseTagTarget(id: string, { data }: RawObject): string {
  const target = /^object ([0-9a-f]{40})\n/.exec(data.toString("latin1", 0, 48))?.[1];
  if (!target) throw new DamageError(id);
  return target;
}

/** isomorphic-git is not used here, because it refuses file names that Git allows, such as one with a backslash. */
export function parseTree(id: string, { data }: RawObject): TreeEntry[] {
  const entries: TreeEntry[] = [];
  for (let at = 0; at < data.length; ) {
    const space = data.indexOf(32, at);
    const end = data.indexOf(0, space);
    if (space < 0 || space > at + MAX_MODE_DIGITS || end < 0 || end + 21 > data.length) throw new DamageError(id);
    const mode = data.toString("latin1", at, space).replace(/^0+/, "");
    entries.push({ mode, name: data.toString("utf8", space + 1, end), id: data.toString("hex", end + 1, end + 21) });
    at = end + 21;
  }
  // `git mktree` easily makes a tree with duplicate names. Git cannot check it out correctly, and fsck rejects it.
  if (new Set(entries.map(({ name }) => name)).size < entries.length) throw new DamageError(id);
  return entries;
}
