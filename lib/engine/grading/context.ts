import { LOCAL, splitRef } from "../content/checks/fields";
import { type Definition, repositoriesOf } from "../content/scenario";
import type { Archive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";
import { CommitSource, DiskSource, type FileSource, hashFiles, TreeSource } from "./file-source";
import { AbsentError } from "./outcome";
import type { Repository } from "./repository";
import { foldersAbove } from "./sample-paths";
import { code, onRepository, shortName } from "./wording";

export type GradingInputs = {
  host: SandboxHost;
  definition: Definition;
  snapshot: Snapshot;
  key: Repository;
  repositories: Map<string, Repository>;
  onBrokenProbe?: (output: string) => void;
};

/** A ref with its direct target: tags are not peeled. `target` is missing if there is no such ref. */
type ResolvedRef = { repository: Repository; full: string; label: string; kind: string; target?: string };

/** A short name always means a branch, even if a tag or a remote-tracking branch has the same name. */
export function fullName(name: string): string {
  if (name === "HEAD" || name.startsWith("refs/")) return name;
  return /^(tags|remotes)\//.test(name) ? `refs/${name}` : `refs/heads/${name}`;
}

const KINDS: Record<string, string | undefined> = { heads: "branch", tags: "tag", remotes: "remote-tracking branch" };

/** What checks look at: the learner's repositories and files, and the scenario's marks. */
export class Context {
  readonly host: SandboxHost;
  readonly key: Repository;
  private readonly disks = new Map<string, FileSource>();

  constructor(readonly inputs: GradingInputs) {
    this.host = inputs.host;
    this.key = inputs.key;
  }

  /** The learner's home folder. */
  archive(): Archive {
    return this.inputs.snapshot;
  }

  folderOf(repository: string): string {
    return repositoriesOf(this.inputs.definition)[repository] ?? "";
  }

  repository(name: string): Repository {
    const repository = this.inputs.repositories.get(name);
    if (!repository) throw new AbsentError(this.whyNoRepository(this.folderOf(name)));
    return repository;
  }

  /** `git init` in the wrong folder is a common slip, and Git itself then seems to work. */
  private whyNoRepository(folder: string): string {
    const archive = this.archive();
    const name = code(`~/${folder}`);
    const parents = [...foldersAbove(folder).map((parent) => `${parent}/`), ""];
    const above = parents.find((parent) => archive.has(`${parent}.git/HEAD`));
    if (above !== undefined && !archive.has(`${folder}/.git/HEAD`))
      return `${name} has no repository of its own. Git uses the one above it, ${code(`~/${above}.git`)}.`;
    const inner = [...archive.keys()].find(
      (path) => path.startsWith(`${folder}/`) && path.slice(folder.length + 1).endsWith("/.git/HEAD"),
    );
    const below = inner ? ` There is one below it, ${code(`~/${inner.replace(/\/HEAD$/, "")}`)}.` : "";
    return `Git finds no repository in ${name}.${below}`;
  }

  lookUpRef(ref: string): ResolvedRef {
    const { repository: where, name } = splitRef(ref);
    const repository = this.repository(where);
    const full = fullName(name);
    const kind = KINDS[full.split("/")[1] ?? ""] ?? "commit at";
    return {
      repository,
      full,
      kind,
      label: code(shortName(full)) + onRepository(where),
      target: repository.lookUp(full),
    };
  }

  async ref(ref: string): Promise<CommitSource> {
    const [start = "", steps = ""] = ref.split(/([~^].*)/);
    const { repository, full, label, kind, target } = this.lookUpRef(start);
    if (!target) throw new AbsentError(`There is no ${kind} ${label}.`);
    const id = repository.peel(target);
    const type = repository.objects.typeOf(id);
    if (type === "tree" || type === "blob") throw new AbsentError(`${label} names a ${type}, not a commit.`);

    const stepped = code(shortName(full) + steps) + onRepository(splitRef(ref).repository);
    let commit = await repository.commit(id);
    for (const [, sign, digits] of steps.matchAll(/([~^])(\d*)/g)) {
      const n = Number(digits || 1);
      for (const nth of sign === "^" ? [n - 1] : Array<number>(n).fill(0)) {
        const parent = commit.parent[nth];
        if (!parent) throw new AbsentError(`There is no commit ${stepped}.`);
        commit = await repository.commit(parent);
      }
    }
    return new CommitSource(stepped, repository, commit);
  }

  /** As `ref`, but also `INDEX` and `DISK`. */
  async filesAt(ref: string): Promise<FileSource> {
    const { repository: where, name } = splitRef(ref);
    const of = where === LOCAL ? "" : ` of ${code(where)}`;
    if (name === "DISK") {
      const words = { label: `the working tree${of}`, within: of ? `in the working tree${of}` : "on disk" };
      if (!this.disks.has(where)) await hashFiles(this.archive(), this.folderOf(where));
      const disk = this.disks.get(where) ?? new DiskSource(words, this.archive(), this.folderOf(where));
      this.disks.set(where, disk);
      return disk;
    }
    if (name !== "INDEX") return this.ref(ref);
    const repository = this.repository(where);
    if (repository.state.index?.conflicted) throw new AbsentError(`The staging area${of} has unresolved conflicts.`);
    const index = repository.indexTree();
    if (!index) throw new AbsentError(`Git cannot read the staging area${of}.`);
    const words = { label: `the staging area${of}`, within: `in the staging area${of}` };
    return new TreeSource(words, index.repository, index.tree);
  }

  async mark(name: string): Promise<CommitSource> {
    if (name.startsWith("@")) return this.ref(name.slice(1));
    try {
      const commit = await this.key.commit(this.key.peel(this.key.lookUp(`refs/marks/${name}`) ?? ""));
      return new CommitSource(this.inputs.definition.marks[name] ?? name, this.key, commit);
    } catch (cause) {
      // Not a DamageError: a faulty key must not be blamed on the learner.
      throw new Error(`The mark "${name}" is not a commit.`, { cause });
    }
  }

  /** As `mark`, but also `@INDEX` and `@DISK`. */
  filesAtMark(name: string): Promise<FileSource> {
    return name.startsWith("@") ? this.filesAt(name.slice(1)) : this.mark(name);
  }
}
