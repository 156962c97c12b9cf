import type { Base } from "../content/incident";
import { type Directive, readDirectives, sourceError, wordsOf } from "./directives";
import { type FileEdit, fileEditOf } from "./file-edits";
import { commitMessageOf, personOf } from "./history";

/** The kinds of spare change, and the fields that each must have. */
const CHANGE_FIELDS = {
  regression: ["symptom", "repro", "right", "wrong", "check"],
  fix: ["symptom", "repro", "right", "wrong", "check", "branch"],
  feature: ["title", "repro", "right", "check", "branch"],
  chore: [],
} satisfies Record<string, string[]>;

type Kind = keyof typeof CHANGE_FIELDS;

/** Work on a base that is not in its history, for faults and events to use. `near` is the change that it looks like. */
export type SpareChange = {
  id: string;
  at: string;
  kind: Kind;
  author: string;
  near?: string;
  fields: Record<string, string>;
  commits: { message: string; edits: FileEdit[] }[];
};

/** The helpers take a change's commits in the order of their numbers, sorted as text. */
const MAX_COMMITS = 9;

const isKind = (word: string): word is Kind => Object.hasOwn(CHANGE_FIELDS, word);

function beginChange(base: Base, directive: Directive): SpareChange {
  const [id = "", kind = "", who, word, near] = wordsOf(directive, "ID KIND AUTHOR [near] [ID]");
  if (word && (word !== "near" || !near)) throw sourceError(directive, 'only "near ID" may follow the author');
  if (!/^[a-z0-9-]+$/.test(id)) throw sourceError(directive, "an id must be lower-case words joined by hyphens");
  if (!isKind(kind)) throw sourceError(directive, `the kind must be one of ${Object.keys(CHANGE_FIELDS).join(", ")}`);
  return { id, at: directive.at, kind, author: personOf(base, directive, who), near, fields: {}, commits: [] };
}

function extendChange(change: SpareChange, directive: Directive): void {
  const edit = fileEditOf(directive);
  const commit = change.commits.at(-1);
  if (edit && commit) commit.edits.push(edit);
  else if (directive.name === "commit") change.commits.push({ message: commitMessageOf(directive), edits: [] });
  else if (CHANGE_FIELDS[change.kind].some((field) => field === directive.name))
    change.fields[directive.name] = [directive.words.join(" "), directive.text].join("\n").trim();
  else throw sourceError(directive, `a ${change.kind} cannot have "${directive.name}" here`);
}

export function spareChangesOf(base: Base): SpareChange[] {
  const changes: SpareChange[] = [];
  for (const directive of readDirectives(base.changes)) {
    const last = changes.at(-1);
    if (directive.name === "change") changes.push(beginChange(base, directive));
    else if (last) extendChange(last, directive);
    else throw sourceError(directive, 'the file must begin with "@@ change"');
  }
  for (const change of changes) {
    const { id, kind, near, fields, commits } = change;
    const lacking = CHANGE_FIELDS[kind].find((field) => !fields[field]);
    if (lacking) throw sourceError(change, `a ${kind} needs "@@ ${lacking}"`);
    if (commits.length === 0 || commits.some(({ edits }) => edits.length === 0))
      throw sourceError(change, "it needs a commit, and each must change a file");
    if (commits.length > MAX_COMMITS) throw sourceError(change, `it can have ${MAX_COMMITS} commits at most`);
    if (changes.find((other) => other.id === id) !== change) throw sourceError(change, "its id is in use");
    if (near && !changes.some((other) => other.id === near)) throw sourceError(change, `there is no change "${near}"`);
  }
  return changes;
}
