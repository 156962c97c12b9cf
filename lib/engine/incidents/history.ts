import type { Base } from "../content/incident";
import { isPlainRefName } from "../git/ref-files";
import { type Directive, readDirectives, sourceError, wordsOf } from "./directives";
import { applyEdits, type FileEdit, type Files, fileEditOf } from "./file-edits";

// Works out a base's commits from its source. docs/incidents.md describes the directives.

/** `notBefore` is in seconds since 1970. Everything is dated after what comes before it in the source. */
type Signed = { author: string; message: string; notBefore: number };

export type Commit = Signed & {
  is: "commit";
  committer: string;
  parents: Commit[];
  files: Files;
  edits: FileEdit[];
  copyOf?: Commit;
};
export type Tag = Signed & { is: "tag"; name: string; commit: Commit };

/** `entries` are in the order of the source. Faults are planted in the commits of `main` that follow `window`. */
export type History = { entries: (Commit | Tag)[]; branches: Map<string, Commit>; window: Commit };

const NAME = /^\w[\w./@-]*$/;

export function personOf({ people }: Base, directive: Directive, key: string | undefined): string {
  const name = key !== undefined && Object.hasOwn(people, key) ? people[key] : undefined;
  if (!name) throw sourceError(directive, `"${key}" is not one of the people in base.yaml`);
  return name;
}

export function commitMessageOf(directive: Directive): string {
  if (directive.text.trim() === "" || directive.text.startsWith("\n"))
    throw sourceError(directive, "a message must follow, on the next line");
  return directive.text;
}

function ancestorsOf(tip: Commit): Set<Commit> {
  const found = new Set([tip]);
  for (const commit of found) for (const parent of commit.parents) found.add(parent);
  return found;
}

/** The commits of `main` from the window to the tip. */
export function mainlineOf({ branches, window }: History): Commit[] {
  const line: Commit[] = [];
  for (let commit = branches.get("main"); commit && line[0] !== window; commit = commit.parents[0])
    line.unshift(commit);
  return line;
}

class HistoryReader {
  readonly entries: (Commit | Tag)[] = [];
  readonly branches = new Map<string, Commit>();
  /** Labels and tags. */
  readonly named = new Map<string, Commit>();
  window: Commit | undefined;
  private readonly madeAt = new Map<string, Directive>();
  private notBefore = 0;
  /** The commit to which edits are added. */
  private open: { commit: Commit; branch: string } | undefined;

  constructor(private readonly base: Base) {}

  read(directive: Directive): void {
    const edit = fileEditOf(directive);
    if (edit) {
      if (!this.open) throw sourceError(directive, "a change to a file must follow a commit or a pick");
      const { commit, branch } = this.open;
      commit.files = applyEdits(commit.files, [edit], `on ${branch}`);
      commit.edits.push(edit);
      return;
    }
    const { name } = directive;
    if (name !== "label") this.open = undefined;
    if (name === "commit") this.commit(directive);
    else if (name === "pick") this.pick(directive);
    else if (name === "merge") this.merge(directive);
    else if (name === "tag") this.tag(directive);
    else this.note(directive);
  }

  /** Git cannot have both `fix` and `fix/total`. Only the branches that are left at the end are made. */
  refuseNestedBranches(): void {
    const names = [...this.branches.keys()];
    for (const [name, directive] of this.madeAt) {
      const above = this.branches.has(name) && names.find((other) => name.startsWith(`${other}/`));
      if (above) throw sourceError(directive, `Git cannot have both "${above}" and "${name}"`);
    }
  }

  private note(directive: Directive): void {
    if (directive.text !== "") throw sourceError(directive, "no text may follow this");
    const { name } = directive;
    if (name === "branch") {
      const [branch = "", from = "main"] = wordsOf(directive, "NAME [FROM]");
      this.branches.set(this.newName(directive, branch), this.find(directive, from));
      this.madeAt.set(branch, directive);
    } else if (name === "label") {
      const [label = ""] = wordsOf(directive, "NAME");
      if (!this.open) throw sourceError(directive, "a label must follow a commit");
      this.named.set(this.newName(directive, label), this.open.commit);
    } else if (name === "date") {
      const [day] = wordsOf(directive, "YYYY-MM-DD");
      this.notBefore = Date.parse(`${day}T09:00:00Z`) / 1000;
      if (!(this.notBefore > 0)) throw sourceError(directive, "that is not a date");
    } else if (name === "window") this.window = this.find(directive, "main");
    else throw sourceError(directive, `there is no directive "${name}"`);
  }

  private newName(directive: Directive, name: string): string {
    if (!NAME.test(name) || !isPlainRefName(`refs/${name}`))
      throw sourceError(directive, `"${name}" is not a plain name`);
    if (this.branches.has(name) || this.named.has(name)) throw sourceError(directive, `"${name}" is in use`);
    return name;
  }

  private find(directive: Directive, name: string): Commit {
    const commit = this.branches.get(name) ?? this.named.get(name);
    if (!commit) throw sourceError(directive, `there is no branch, tag or label "${name}"`);
    return commit;
  }

  private add(directive: Directive, branch: string, fields: Partial<Commit> & Pick<Commit, "author">): Commit {
    if (this.entries.length > 0 && !this.branches.has(branch))
      throw sourceError(directive, `there is no branch "${branch}"`);
    const tip = this.branches.get(branch);
    const commit: Commit = {
      is: "commit",
      committer: fields.author,
      message: fields.message ?? commitMessageOf(directive),
      notBefore: this.notBefore,
      parents: tip ? [tip] : [],
      files: tip?.files ?? new Map(),
      edits: [],
      ...fields,
    };
    this.entries.push(commit);
    this.branches.set(branch, commit);
    return commit;
  }

  private commit(directive: Directive): void {
    const [branch = "", who] = wordsOf(directive, "BRANCH AUTHOR");
    this.open = { branch, commit: this.add(directive, branch, { author: personOf(this.base, directive, who) }) };
  }

  private pick(directive: Directive): void {
    const [label = "", branch = "", who] = wordsOf(directive, "LABEL BRANCH COMMITTER");
    const copyOf = this.find(directive, label);
    const { author, message, edits } = copyOf;
    const commit = this.add(directive, branch, {
      author,
      committer: personOf(this.base, directive, who),
      message: directive.text || message,
      files: applyEdits(this.find(directive, branch).files, edits, `when it is picked at ${directive.at}`),
      edits: [...edits],
      copyOf,
    });
    this.open = { branch, commit };
  }

  /** The merged files are those of the target, with the edits that it lacks made again. */
  private merge(directive: Directive): void {
    const [from = "", into = "", who, keep] = wordsOf(directive, "BRANCH INTO AUTHOR [keep]");
    if (keep && keep !== "keep") throw sourceError(directive, 'only "keep" may follow the author');
    const parents = [this.find(directive, into), this.find(directive, from)] as const;
    const had = ancestorsOf(parents[0]);
    const brought = ancestorsOf(parents[1]);
    if (had.has(parents[1])) throw sourceError(directive, `${into} has all of ${from} already`);
    let { files } = parents[0];
    for (const commit of this.entries) {
      if (commit.is !== "commit" || !brought.has(commit) || had.has(commit)) continue;
      const overwrites = ({ does, path }: FileEdit): boolean =>
        does === "write" && files.get(path)?.text !== commit.parents[0]?.files.get(path)?.text;
      const clash = commit.edits.find(overwrites);
      if (clash)
        throw sourceError(clash, `both sides have changed ${clash.path}, when it is merged at ${directive.at}`);
      files = applyEdits(files, commit.edits, `when it is merged at ${directive.at}`);
    }
    const message = directive.text || `Merge branch '${from}'${into === "main" ? "" : ` into ${into}`}\n`;
    this.add(directive, into, { author: personOf(this.base, directive, who), message, parents: [...parents], files });
    if (!keep && from !== "main") this.branches.delete(from);
  }

  private tag(directive: Directive): void {
    const [name = "", branch = "", who] = wordsOf(directive, "NAME BRANCH TAGGER");
    const commit = this.find(directive, branch);
    const author = personOf(this.base, directive, who);
    this.named.set(this.newName(directive, name), commit);
    this.entries.push({
      is: "tag",
      name,
      commit,
      author,
      message: commitMessageOf(directive),
      notBefore: this.notBefore,
    });
  }
}

const read = new WeakMap<Base, History>();

export function historyOf(base: Base): History {
  const known = read.get(base);
  if (known) return known;
  const reader = new HistoryReader(base);
  for (const directive of readDirectives(base.history)) reader.read(directive);
  reader.refuseNestedBranches();
  const { entries, branches, window } = reader;
  if (!window) throw sourceError({ at: base.file }, 'its history needs a line "@@ window"');
  read.set(base, { entries, branches, window });
  return { entries, branches, window };
}
