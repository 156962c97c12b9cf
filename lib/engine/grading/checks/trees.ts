import { count, list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow } from "../../content/checks/fields";
import { isSearch } from "../../content/scenario";
import type { Context } from "../context";
import { withoutSameNames } from "../documents/canonical";
import { CommitSource, differingPaths, type FileSource } from "../file-source";
import { HistoryScan } from "../history-scan";
import { yieldToEventLoop } from "../limits";
import {
  buildsOnEdit,
  hasConflictMarkers,
  isDescribable,
  isUtf16,
  lineDifference,
  orderDifference,
  SAVED_AS_UTF16,
  showsEdit,
} from "../lines";
import { met, missed, type Outcome } from "../outcome";
import type { ContentTest } from "../remembered";
import { foldersAbove } from "../sample-paths";
import { SUBMODULE_MODE } from "../tree-entries";
import { code } from "../wording";
import { firstDifference, parseYamlFile, readYaml } from "../yaml";

/** How many differences a message describes. It only counts the rest. */
const DESCRIBED = 2;
const CONFLICTED: ContentTest = {
  name: "conflicted",
  holdsFor: (content) => hasConflictMarkers(content.toString("latin1")),
};
const BLANK: ContentTest = { name: "blank", holdsFor: (content) => content.toString().trim() === "" };

function isConflicted(source: FileSource, path: string): boolean {
  const file = source.files.get(path);
  return file !== undefined && source.test(file, CONFLICTED);
}

function yamlDifference(actual: Buffer, wanted: Buffer): string | undefined {
  const documents = parseYamlFile(actual)?.map(withoutSameNames);
  if (!documents) return readYaml(actual.toString()).fault;
  const expected = parseYamlFile(wanted)?.map(withoutSameNames) ?? [];
  if (documents.length !== expected.length) return `contains ${count(documents.length, "YAML document")}`;
  const path = firstDifference(documents, expected)?.slice(1);
  return path && (path.length > 0 ? `first differs at ${code(path.join("."))}` : "has different content");
}

const OWN_REPOSITORY = "was recorded as a repository of its own, without its files";
const MODES: Record<string, string | undefined> = {
  "100644": "a plain file that is not executable",
  "100755": "an executable file",
  "120000": "a symbolic link",
  [SUBMODULE_MODE]: "a submodule",
};

/** The folder above a missing path that was added with a `.git` inside it, so that only a commit id was recorded. */
function nestedRepository(path: string, ref: FileSource): string | undefined {
  return foldersAbove(path).find((folder) => ref.files.get(folder)?.mode === SUBMODULE_MODE);
}

type Comparison = Partial<Pick<CheckOf<"tree">, "only" | "except" | "allowNew" | "yaml" | "allModes">>;

function difference(
  check: Comparison & { locate: boolean; countOnly: boolean },
  path: string,
  ref: FileSource,
  mark: FileSource,
): string | undefined {
  const actual = ref.files.get(path);
  const wanted = mark.files.get(path);
  if (!actual) return "is missing";
  if (!wanted) {
    if (!check.allowNew) return "is extra";
    return isConflicted(ref, path) ? "has conflict markers" : undefined;
  }
  if (actual.mode !== wanted.mode) return `has mode ${actual.mode}, ${MODES[actual.mode] ?? "an unusual one"}`;
  if (actual.id === wanted.id) return undefined;
  // The ids already show a difference, so a file too large to read does not need the verdict `error`.
  if (ref.isTooLarge(actual)) return "has different content";
  const isYaml = check.yaml && /\.ya?ml$/.test(path);
  if (check.countOnly && !isYaml) {
    ref.require(actual);
    return "has different content";
  }
  const ours = ref.read(actual);
  const theirs = mark.read(wanted);
  if (isUtf16(ours) && !isUtf16(theirs)) return SAVED_AS_UTF16;
  if (isYaml) return yamlDifference(ours, theirs);
  if (!isDescribable(ours) || !isDescribable(theirs)) return "has different content";
  return (
    lineDifference(ref.lines(path), mark.lines(path), { locate: check.locate }) ??
    (check.locate ? orderDifference(ref.lines(path), mark.lines(path)) : undefined) ??
    "has a different line order or different line endings"
  );
}

function hasOtherMode(path: string, ref: FileSource, mark: FileSource): boolean {
  const actual = ref.files.get(path);
  const wanted = mark.files.get(path);
  return actual !== undefined && wanted !== undefined && actual.mode !== wanted.mode;
}

function summarise(differences: string[]): string {
  const rest = differences.length - DESCRIBED;
  return [
    ...differences.slice(0, DESCRIBED),
    ...(rest > 0 ? [`${count(rest, "more file")} ${rest > 1 ? "differ" : "differs"}`] : []),
  ].join("; ");
}

/** How the files of `ref` differ from those of `mark`, as a clause. Empty if they do not. */
export async function describeDifferences(
  ref: FileSource,
  mark: FileSource,
  context: Context,
  comparison: Comparison = {},
): Promise<string> {
  const { only = [], except = [] } = comparison;
  // Where the task is to find something, a line number would give it away.
  const options = { ...comparison, locate: !isSearch(context.inputs.definition) };
  const differences = new Set<string>();
  for (const path of differingPaths(mark.files, ref.files)) {
    const isLeftOut = (only.length > 0 && !isBelow(path, only)) || isBelow(path, except);
    if (isLeftOut && !(comparison.allModes && hasOtherMode(path, ref, mark))) continue;
    await yieldToEventLoop();
    const how = difference({ ...options, countOnly: differences.size >= DESCRIBED }, path, ref, mark);
    if (!how) continue;
    const nested = ref.files.has(path) ? undefined : nestedRepository(path, ref);
    differences.add(nested ? `${code(nested)} ${OWN_REPOSITORY}` : `${code(path)} ${how}`);
  }
  return summarise([...differences]);
}

export async function tree(check: CheckOf<"tree">, context: Context): Promise<Outcome> {
  const ref = await context.filesAt(check.ref);
  const mark = await context.filesAtMark(check.mark);
  const differences = await describeDifferences(ref, mark, context, check);
  if (differences) return missed(`${ref.label} does not match ${mark.label}: ${differences}.`);
  if (check.only.length > 0) return met(`In ${list(check.only.map(code))}, ${ref.label} matches ${mark.label}.`);
  const apart = [...check.except.map(code), ...(check.allowNew ? ["any new files"] : [])];
  // A mark's label can be any noun phrase, so it is only ever the object of the sentence.
  return met(`${ref.label} matches ${mark.label}${apart.length > 0 ? `, apart from ${list(apart)}` : ""}.`);
}

/** Whether `ref` has the change from `base` to `mark` in one path. `inHistory`: its history has that exact version. */
async function holdsPath(
  path: string,
  at: { ref: FileSource; base: FileSource; mark: FileSource },
  inHistory: boolean,
): Promise<boolean> {
  const { ref, base, mark } = at;
  const before = base.files.get(path);
  const after = mark.files.get(path);
  const actual = ref.files.get(path);
  if (!after) return !actual;
  if (actual && before?.mode !== after.mode && actual.mode !== after.mode) return false;
  if (actual && (actual.id === after.id || before?.id === after.id)) return true;
  const edit = { before: base.lines(path), after: mark.lines(path) };
  if (actual && showsEdit(edit, ref.lines(path))) return true;
  // Work that was committed may since have been edited, or its file renamed.
  const candidates = actual ? [path] : [...ref.files.keys()].filter((name) => !mark.files.has(name));
  for (const name of inHistory ? candidates : []) {
    await yieldToEventLoop();
    if (buildsOnEdit(edit, ref.lines(name))) return true;
  }
  return false;
}

/** Those of the paths at which some commit of `ref` has the same content as `mark`. */
async function pathsInHistory(paths: string[], ref: CommitSource, mark: FileSource): Promise<Set<string>> {
  const wanted = new Map(paths.map((path) => [path, mark.files.get(path)?.id]));
  const found = new Set<string>();
  await new HistoryScan(ref.repository).each(await ref.history(), (changes) => {
    for (const { path, to } of changes) if (to && to.id === wanted.get(path)) found.add(path);
  });
  return found;
}

export async function holds(check: CheckOf<"holds">, context: Context): Promise<Outcome> {
  const at = {
    ref: await context.filesAt(check.ref),
    base: await context.filesAtMark(check.base),
    mark: await context.filesAtMark(check.mark),
  };
  const { ref, base, mark } = at;
  const changed = differingPaths(base.files, mark.files);
  const conflicted = changed.find((path) => isConflicted(ref, path));
  if (conflicted) return missed(`${code(conflicted)} ${ref.within} has conflict markers.`);

  const inHistory =
    check.editable && ref instanceof CommitSource ? await pathsInHistory(changed, ref, mark) : undefined;
  const lacking: string[] = [];
  for (const path of changed) {
    await yieldToEventLoop();
    if (!(await holdsPath(path, at, inHistory?.has(path) ?? false))) lacking.push(path);
  }
  if (lacking.length === 0) return met(`${ref.label} has the changes from ${mark.label}.`);
  return missed(`${ref.label} is missing the changes from ${mark.label}, in ${list(lacking.map(code))}.`);
}

export async function keeps(check: CheckOf<"keeps">, context: Context): Promise<Outcome> {
  const ref = await context.filesAt(check.ref);
  const mark = await context.filesAtMark(check.mark);
  const { files } = ref;
  const changed = differingPaths(mark.files, files);
  const renamed = new Set(changed.filter((path) => !mark.files.has(path)).map((path) => files.get(path)?.id));
  const lost: string[] = [];
  for (const path of changed) {
    const old = mark.files.get(path);
    const now = files.get(path);
    if (!old || isBelow(path, check.except) || renamed.has(old.id) || now?.id === old.id) continue;
    await yieldToEventLoop();
    if (!now || ref.test(now, BLANK)) lost.push(path);
  }
  if (lost.length > 0) return missed(`${ref.label} has lost or emptied ${list(lost.map(code))}.`);
  return met(`No ${check.except.length > 0 ? "other " : ""}file is missing from ${ref.label}.`);
}
