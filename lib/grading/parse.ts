import { DamageError, type RawObject } from "./objects";

export type Person = { name: string; email: string; timestamp: number };
export type Commit = {
  id: string;
  tree: string;
  parent: string[];
  author: Person;
  committer: Person;
  /** Without carriage returns or blank lines around it, and with one newline at its end. */
  message: string;
  subject: string;
};
export type TreeEntry = { name: string; mode: string; id: string };

const MAX_MODE_DIGITS = 8;

function personIn(headers: string[], role: string): Person | undefined {
  const line = headers.find((header) => header.startsWith(`${role} `)) ?? "";
  const open = line.indexOf("<");
  const close = line.indexOf(">", open);
  if (open < 0 || close < 0) return undefined;
  const timestamp = Number.parseInt(line.slice(close + 1, close + 20), 10) || 0;
  return { name: line.slice(role.length + 1, open).trimEnd(), email: line.slice(open + 1, close), timestamp };
}

/** Takes time in proportion to the commit's length. A pattern for the author's line could backtrack without end. */
export function parseCommit(id: string, { data }: RawObject): Commit {
  const lines = data.toString().split("\n");
  const blank = lines.indexOf("");
  const headers = blank < 0 ? lines : lines.slice(0, blank);
  const tree = /^tree ([0-9a-f]{40})$/.exec(headers[0] ?? "")?.[1];
  const parents = headers.filter((header) => header.startsWith("parent "));
  const [author, committer] = [personIn(headers, "author"), personIn(headers, "committer")];
  // Git reads parents only from the lines that follow the tree.
  const sound = parents.every((line, nth) => line === headers[nth + 1] && /^parent [0-9a-f]{40}$/.test(line));
  if (!tree || !author || !committer || !sound) throw new DamageError(id);

  const body = lines.slice(headers.length).map((line) => line.replaceAll("\r", ""));
  const message = `${body.slice(body.findIndex(Boolean), body.findLastIndex(Boolean) + 1).join("\n")}\n`;
  const opening = `${message.trim()}\n`.split("\n").map((line) => line.trimEnd());
  const subject = opening.slice(0, opening.indexOf("")).join(" ");
  return { id, tree, parent: parents.map((line) => line.slice("parent ".length)), author, committer, message, subject };
}

export function parseTagTarget(id: string, { data }: RawObject): string {
  const target = /^object ([0-9a-f]{40})\n/.exec(data.toString("latin1", 0, 48))?.[1];
  if (!target) throw new DamageError(id);
  return target;
}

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
  // Easily made with `git mktree`. Git cannot check such a tree out faithfully, and fsck rejects it.
  if (new Set(entries.map(({ name }) => name)).size < entries.length) throw new DamageError(id);
  return entries;
}
