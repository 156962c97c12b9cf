import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow, splitRef } from "../../content/checks/fields";
import type { Context } from "../context";
import { firstParentIn, HistoryScan, parentsFirst } from "../history-scan";
import { TooLargeError, yieldToEventLoop } from "../limits";
import { DamageError } from "../objects";
import { met, missed, type Outcome } from "../outcome";
import type { Commit } from "../parse-objects";
import { type ContentTest, containsAny } from "../remembered";
import type { Repository } from "../repository";
import { EMPTY_TREE, SUBMODULE_MODE } from "../tree-entries";
import { code, nameCommit, onRepository, shortName } from "../wording";

/** What a commit and its ancestors hold. A history takes the greatest of its commits' values. */
const CLEAN = 0;
const FOUND = 1;
const UNREADABLE = 2;
/** A search that fails is not charged for, so only a few are made. */
const MAX_FAILURES = 5;

/** Looks for the forbidden path or text in what refs reach. Each commit is searched once, however many refs reach it. */
class Search {
  private readonly scan: HistoryScan;
  private readonly text: ContentTest | undefined;
  private readonly searched = new Map<string, boolean>();
  private readonly reach = new Map<string, number>();

  constructor(
    private readonly check: CheckOf<"never">,
    private readonly repository: Repository,
  ) {
    this.scan = new HistoryScan(repository);
    this.text = check.text ? containsAny([check.text]) : undefined;
  }

  /** Must come first, with everything that will be asked about. */
  async cover(targets: string[]): Promise<void> {
    const { repository, reach } = this;
    const tips = targets
      .map((target) => repository.peel(target))
      .filter((id) => !["blob", "tree"].includes(repository.objects.typeOf(id) ?? ""));
    const history = await repository.history(...tips);
    let failures = 0;
    for (const commit of parentsFirst(history)) {
      await yieldToEventLoop();
      const inherited = commit.parent.reduce((worst, id) => Math.max(worst, reach.get(id) ?? CLEAN), CLEAN);
      if (failures >= MAX_FAILURES) {
        reach.set(commit.id, inherited || UNREADABLE);
        continue;
      }
      try {
        const before = firstParentIn(history, commit)?.tree ?? EMPTY_TREE;
        reach.set(commit.id, inherited || ((await this.inCommit(commit, before)) ? FOUND : CLEAN));
      } catch (error) {
        // This matters only if nothing is found in an older commit, which `locate` settles.
        if (!(error instanceof DamageError || error instanceof TooLargeError)) throw error;
        reach.set(commit.id, UNREADABLE);
        failures++;
      }
    }
  }

  /** As `locate`, but it walks no history again unless something there could not be read. */
  async reaches(target: string): Promise<boolean> {
    return this.reach.get(this.repository.peel(target)) === FOUND || (await this.locate(target)) !== undefined;
  }

  /** Where an object, or anything reachable from it, holds the path or text. */
  async locate(target: string): Promise<string | undefined> {
    await yieldToEventLoop();
    const { repository, check, reach } = this;
    const tags = repository.chain(target);
    const id = tags.pop() ?? target;
    const type = repository.objects.typeOf(id);
    // A tag can name a blob or a tree directly.
    if (type === "blob") return this.hasText(id, type) ? "in a tagged blob" : undefined;
    if (type === "tree") return (await this.inTree(id, EMPTY_TREE)) && "in a tagged tree";
    if (check.messages && tags.some((tag) => this.hasText(tag, "tag"))) return "in the message of a tag";
    if (reach.get(id) === CLEAN) return undefined;
    let clean = EMPTY_TREE;
    // Search oldest first, so that the message names the commit that introduced it.
    for (const commit of [...(await repository.history(id)).values()].reverse()) {
      if (reach.get(commit.id) === CLEAN) continue;
      await yieldToEventLoop();
      const location = await this.inCommit(commit, clean);
      if (location) return location;
      clean = commit.tree;
    }
    return undefined;
  }

  private async inCommit(commit: Commit, clean: string): Promise<string | undefined> {
    if (this.check.messages && this.hasText(commit.id, "commit")) return `in the message of ${nameCommit(commit)}`;
    const name = await this.inTree(commit.tree, clean);
    if (name === undefined) return undefined;
    return name === this.check.path ? `in ${nameCommit(commit)}` : `in ${code(name)} at ${nameCommit(commit)}`;
  }

  /** The first path of a tree that is forbidden or has the text. `clean` is a tree that is known to have none. */
  private async inTree(tree: string, clean: string): Promise<string | undefined> {
    const { check, repository } = this;
    for (const { path, to } of this.scan.changes(clean, tree)) {
      if (!to) continue;
      if (check.path && isBelow(path, [check.path])) return path;
      if (!this.text || (to.mode === SUBMODULE_MODE && repository.objects.typeOf(to.id) !== "blob")) continue;
      await yieldToEventLoop();
      if (this.hasText(to.id, "blob", path)) return path;
    }
    return undefined;
  }

  private hasText(id: string, type: string, path?: string): boolean {
    if (!this.text) return false;
    const has = this.searched.get(id) ?? this.scan.test(this.text, id, type, path);
    this.searched.set(id, has);
    return has;
  }
}

export async function never(check: CheckOf<"never">, context: Context): Promise<Outcome> {
  const what = code(check.path ?? check.text ?? "");
  const { repository: where, name } = splitRef(check.ref);
  const repository = context.repository(where);
  const search = new Search(check, repository);
  if (name !== "*") {
    const ref = await context.ref(check.ref);
    await search.cover([ref.commit.id]);
    const location = await search.locate(ref.commit.id);
    return location
      ? missed(`The history of ${ref.label} contains ${what}, ${location}.`)
      : met(`No commit of ${ref.label} contains ${what}.`);
  }

  const names = [...repository.refs.keys(), ...(repository.state.head.startsWith("refs/") ? [] : ["HEAD"])];
  const targets = names.flatMap((ref) => {
    const target = repository.lookUp(ref);
    return target ? [{ ref, target }] : [];
  });
  await search.cover(targets.map(({ target }) => target));
  const reaching: string[] = [];
  let location: string | undefined;
  for (const { ref, target } of targets) {
    if (!(await search.reaches(target))) continue;
    reaching.push(code(shortName(ref)));
    location ??= await search.locate(target);
  }
  if (!location) return met(`No ref${onRepository(where)} reaches ${what}.`);
  const refs = `${list(reaching)}${onRepository(where)}`;
  return missed(`${refs} still ${reaching.length > 1 ? "reach" : "reaches"} ${what}: it is ${location}.`);
}
