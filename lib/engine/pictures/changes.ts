import { count, list } from "../../base/wording";
import type { Operation } from "../grading/location";
import type { FileVersions } from "./areas";
import { type Graph, labelKey } from "./graph-types";
import type { Picture } from "./picture";

export const OPERATION_NAMES: Record<Operation, string> = {
  merge: "merge",
  rebase: "rebase",
  am: "patch series",
  "cherry-pick": "cherry-pick",
  revert: "revert",
  sequence: "cherry-pick or revert",
  bisect: "bisect",
};

/** The last picture before this one that is of the same place. A picture of another repository is no comparison. */
export function earlierPicture(pictures: Picture[], at: number): Picture | undefined {
  return pictures.slice(0, at).findLast(({ folder }) => folder === pictures[at]?.folder);
}

/** The commit that each label is on, by the label's key. */
export function labelPlaces(graph: Graph | undefined): Map<string, string> {
  return new Map(graph?.commits.flatMap(({ id, labels }) => labels.map((label) => [labelKey(label), id] as const)));
}

/** A file's state in the words of `git status`. Undefined if all three areas agree. */
export function fileState({ working, staged, committed, conflicted, sparse }: FileVersions): string | undefined {
  if (conflicted) return "in conflict";
  const onDisk = sparse && working === undefined ? staged : working;
  if (staged === undefined && committed === undefined) return "untracked";
  if (staged === undefined) return onDisk === undefined ? "staged for deletion" : "staged for deletion, still on disk";
  if (onDisk === undefined) return "deleted, not staged";
  if (staged === committed) return onDisk === staged ? undefined : "modified, not staged";
  return onDisk === staged ? "staged" : "staged, then modified";
}

const named = (names: string[]): string => list(names.map((name) => `\`${name}\``));

function says(names: string[], one: string, several: string): string[] {
  return names.length === 0 ? [] : [`${named(names)} ${names.length === 1 ? one : several}.`];
}

function graphChanges(before: Graph | undefined, after: Graph): string[] {
  const reach = new Map(before?.commits.map((commit) => [commit.id, commit.reach]));
  const fresh = after.commits.filter(({ id }) => !reach.has(id)).length;
  const lost = after.commits.filter(({ id, reach: now }) => now === "lost" && (reach.get(id) ?? now) !== now).length;
  const was = labelPlaces(before);
  const now = labelPlaces(after);
  const names = (keys: Iterable<string>, test: (key: string) => boolean): string[] =>
    [...keys].filter((key) => !key.startsWith("head ") && test(key)).map((key) => key.replace(/^\w+ /, ""));
  const made = names(now.keys(), (key) => !was.has(key));
  const moved = names(now.keys(), (key) => was.has(key) && was.get(key) !== now.get(key));
  const gone = names(was.keys(), (key) => !now.has(key));
  const head = after.branch ? `\`HEAD\` is now on \`${after.branch}\`.` : "`HEAD` is now detached.";
  return [
    ...(fresh > 0 ? [`There ${fresh === 1 ? "is" : "are"} ${count(fresh, "new commit")}.`] : []),
    ...says(made, "is new", "are new"),
    ...says(moved, "has moved", "have moved"),
    ...says(gone, "is gone", "are gone"),
    ...(before?.branch === after.branch ? [] : [head]),
    ...(lost > 0 ? [`${count(lost, "commit")} ${lost === 1 ? "is" : "are"} left behind.`] : []),
  ];
}

function fileChanges(before: FileVersions[], after: FileVersions[]): string[] {
  const was = new Map(before.map((file) => [file.path, file]));
  const byState = new Map<string, string[]>();
  for (const file of after) {
    const old = was.get(file.path);
    const state = fileState(file);
    if (state === (old && fileState(old)) && (!state || file.working === old?.working)) continue;
    const words = state ?? "the same in all three areas";
    byState.set(words, [...(byState.get(words) ?? []), file.path]);
  }
  return [...byState].flatMap(([words, paths]) => says(paths, `is ${words}`, `are ${words}`));
}

/** What differs between two pictures of one repository, in sentences with code in backticks. */
export function describeChange(before: Picture | undefined, after: Picture): string {
  if (!before || !after.graph) return "";
  const sentences = [...graphChanges(before.graph, after.graph), ...fileChanges(before.files ?? [], after.files ?? [])];
  if (after.operation !== before.operation) {
    if (before.operation) sentences.push(`The ${OPERATION_NAMES[before.operation]} is over.`);
    if (after.operation) sentences.push(`A ${OPERATION_NAMES[after.operation]} is in progress.`);
  }
  return sentences.join(" ");
}
