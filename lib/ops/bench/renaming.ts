import type { Values } from "../../engine/content/values";
import { readState } from "../../engine/findings/workspace-state";
import { DamageError } from "../../engine/grading/objects";
import type { Commit } from "../../engine/grading/parse-objects";
import type { Variant } from "../../engine/grading/variant";
import type { SandboxHost } from "../../engine/sandbox/host";

// Replaces the names and ids of one seed with those of another, as well as someone who copies could.

/** What a variant's start has. `marks` and `refs` give ids by name, and `commits` are newest first. */
export type Names = { values: Values; marks: Values; refs: Values; ids: string[]; commits: Commit[] };

const ID = /\b[0-9a-f]{7,40}\b/g;
const WHOLE_ID = /^[0-9a-f]{7,40}$/;

export async function namesOf(host: SandboxHost, variant: Variant): Promise<Names> {
  const { repositories } = await readState(host, variant, variant.start);
  const ids = new Set<string>();
  const commits = new Map<string, Commit>();
  for (const repository of repositories.values()) {
    for (const type of ["commit", "tag", "tree", "blob"]) for (const id of repository.objects.idsOf(type)) ids.add(id);
    for (const id of repository.objects.idsOf("commit")) {
      try {
        commits.set(id, await repository.commit(id));
      } catch (error) {
        // Damage is the subject of some scenarios.
        if (!(error instanceof DamageError)) throw error;
      }
    }
  }
  const newestFirst = [...commits.values()].sort((a, b) => b.committer.timestamp - a.committer.timestamp);
  const refs = [...repositories].flatMap(([name, each]) => [...each.refs].map(([ref, id]) => [`${name}:${ref}`, id]));
  return {
    values: variant.values,
    marks: variant.key.refs,
    refs: Object.fromEntries(refs),
    ids: [...ids],
    commits: newestFirst,
  };
}

function fullId({ ids }: Names, prefix: string): string | undefined {
  return ids.find((id) => id.startsWith(prefix));
}

/** Whether a text names an object that the start does not have. A date or a size is also all digits. */
export function hasNewId(text: string, names: Names): boolean {
  return (text.match(ID) ?? []).some((id) => /[a-f]/.test(id) && !fullId(names, id));
}

/** A list of lines, paths or versions is also matched entry by entry. */
function entriesOf(value: string): string[] {
  if (value.includes("\n")) return value.split("\n");
  const words = value.split(" ");
  return words.every((word) => /\w[./]\w/.test(word)) ? words : [];
}

/** A bare number is left alone, because it could be anything. */
function namePairs(from: Values, to: Values): Map<string, string> {
  const whole = Object.entries(from).map(([name, value]) => [value, to[name]]);
  const parts = whole.flatMap(([a = "", b = ""]) => entriesOf(a).map((entry, nth) => [entry, entriesOf(b)[nth]]));
  const pairs = new Map<string, string>();
  for (const [a, b] of [...whole, ...parts])
    if (a && b && /\D/.test(a) && !WHOLE_ID.test(a) && !pairs.has(a)) pairs.set(a, b);
  return pairs;
}

function nameReplacer(from: Values, to: Values): (text: string) => string {
  const pairs = namePairs(from, to);
  const longestFirst = [...pairs.keys()].sort((a, b) => b.length - a.length);
  return (text) => {
    // A value can be a whole script, and a pattern of them all would be too large.
    const present = longestFirst.filter((name) => text.includes(name));
    if (present.length === 0) return text;
    const escaped = present.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    return text.replace(new RegExp(`(?<!\\w)(${escaped.join("|")})(?!\\w)`, "g"), (name) => pairs.get(name) ?? name);
  };
}

function byName(id: string, from: Values, to: Values): string | undefined {
  const names = Object.entries(from).filter(([, value]) => WHOLE_ID.test(value) && id.startsWith(value));
  return names.map(([name]) => to[name]).find(Boolean);
}

/** Of several commits with one subject, the one that is as far from the newest. */
function bySubject(id: string, from: Names, to: Names, rename: (text: string) => string): string | undefined {
  const subject = from.commits.find((commit) => commit.id === id)?.subject;
  if (subject === undefined) return undefined;
  const called = ({ commits }: Names, wanted: string): string[] =>
    commits.filter((commit) => commit.subject === wanted).map((commit) => commit.id);
  const renamed = called(to, rename(subject));
  const matches = renamed.length > 0 ? renamed : called(to, subject);
  return matches[called(from, subject).indexOf(id)] ?? matches.at(-1);
}

export function renamer(from: Names, to: Names): (text: string) => string {
  const rename = nameReplacer(from.values, to.values);
  function counterpart(prefix: string): string {
    const id = fullId(from, prefix);
    if (!id) return prefix;
    const other =
      byName(id, from.values, to.values) ??
      byName(id, from.marks, to.marks) ??
      bySubject(id, from, to, rename) ??
      byName(id, from.refs, to.refs);
    return other ? (fullId(to, other) ?? other).slice(0, prefix.length) : prefix;
  }
  return (text) => rename(text).replace(ID, counterpart);
}
