import { createHash, randomUUID } from "node:crypto";
import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow } from "../../content/checks/fields";
import type { Context } from "../context";
import { type CommitSource, isSameFile } from "../file-source";
import { firstParentIn, type History, HistoryScan } from "../history-scan";
import { yieldToEventLoop } from "../limits";
import { isSubsequence } from "../lines";
import { met, missed, type Outcome } from "../outcome";
import type { Commit } from "../parse-objects";
import type { Repository } from "../repository";
import type { FileChange, TreeFile } from "../tree-difference";
import { code, nameCommit } from "../wording";

/**
 * Stands for a set of files: it is the sum of a hash of each, so a commit's follows from its parent's and its changes.
 * The hashes have a secret salt, because one could otherwise search for different sets with the same sum.
 */
type Content = bigint;

const NO_FILES: Content = 0n;
const SALT = randomUUID();
const effects = new WeakMap<FileChange, Content>();

function hashOf(path: string, file: TreeFile | undefined): Content {
  if (!file) return NO_FILES;
  const digest = createHash("sha256").update(`${SALT}${file.id}${file.mode} ${path}`).digest("hex");
  return BigInt(`0x${digest.slice(0, 28)}`);
}

function effectOf(change: FileChange): Content {
  const known = effects.get(change);
  if (known !== undefined) return known;
  const effect = hashOf(change.path, change.to) - hashOf(change.path, change.from);
  effects.set(change, effect);
  return effect;
}

/** The content of each commit, by its id, in the paths that `counts` accepts. */
async function contentsOf(
  repository: Repository,
  history: History,
  counts: (path: string) => boolean,
): Promise<Map<string, Content>> {
  const contents = new Map<string, Content>();
  await new HistoryScan(repository).each(history, (changes, commit) => {
    let content = contents.get(firstParentIn(history, commit)?.id ?? "") ?? NO_FILES;
    for (const change of changes) if (counts(change.path)) content += effectOf(change);
    contents.set(commit.id, content);
  });
  return contents;
}

/** Whether one of the commits, or an ancestor, is wanted. The search usually ends at a parent. */
function reachesAny(
  repository: Repository,
  history: History,
  ids: string[],
  isWanted: (id: string) => boolean,
): boolean {
  repository.budget.spend(ids.length);
  const waiting = new Set(ids);
  for (const id of waiting) {
    if (isWanted(id)) return true;
    const parents = history.get(id)?.parent ?? [];
    repository.budget.spend(parents.length);
    for (const parent of parents) waiting.add(parent);
  }
  return false;
}

/**
 * The first old commit that has no copy with its author and subject. A commit that touches the removed paths may be
 * reworded or dropped, and Git words a merge that is made again, so those are left out.
 */
async function withOtherCredit(
  { without }: CheckOf<"rewritten">,
  mark: CommitSource,
  copiesOf: (old: Commit) => Commit[] | undefined,
): Promise<Commit | undefined> {
  let found: Commit | undefined;
  await new HistoryScan(mark.repository).each(await mark.history(), (changes, old) => {
    if (found || old.parent.length > 1 || changes.length === 0 || changes.some(({ path }) => isBelow(path, without)))
      return;
    const copies = copiesOf(old) ?? [];
    mark.repository.budget.spend(copies.length);
    if (!copies.some(({ author, subject }) => author.email === old.author.email && subject === old.subject))
      found = old;
  });
  return found;
}

/**
 * The ref has its old history, with some paths removed. Commits are matched by content, so ids and messages may differ.
 * Files that the old history never had are allowed, and so are additions on top, because adding an ignore rule is a
 * normal part of a purge.
 */
export async function rewritten(check: CheckOf<"rewritten">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const mark = await context.mark(check.mark);
  const { key } = context;
  const everyOld = await key.history(...[...key.refs.values()].map((id) => key.peel(id)));
  const known = new Set<string>();
  const isKept = (path: string): boolean => !isBelow(path, check.without) && Boolean(known.add(path));
  const oldContents = await contentsOf(key, everyOld, isKept);
  const history = await ref.history();
  const contents = await contentsOf(ref.repository, history, (path) => known.has(path));
  // A mark such as `@main` is a commit of the learner's, which the key need not have.
  const markHistory = await mark.history();
  const markContents = everyOld.has(mark.commit.id)
    ? oldContents
    : await contentsOf(mark.repository, markHistory, (path) => known.has(path));
  const contentOf = (id: string): Content => oldContents.get(id) ?? markContents.get(id) ?? NO_FILES;

  const counterparts = new Map<Content, string[]>();
  for (const [id, content] of contents) {
    if (!counterparts.has(content)) counterparts.set(content, []);
    counterparts.get(content)?.push(id);
  }

  const own = [...markHistory.values()].reverse();
  const lost = own.find(({ id }) => !counterparts.has(contentOf(id)) && contentOf(id) !== NO_FILES);
  if (lost) {
    const namesake = [...history.values()].find(({ subject }) => subject === lost.subject);
    if (!namesake) return missed(`The commit ${code(lost.subject)} is missing from ${ref.label}.`);
    const ours = ref.repository.files(namesake.tree);
    const theirs = mark.repository.files(lost.tree);
    const changed = [...known].filter((path) => !isSameFile(ours.get(path), theirs.get(path)));
    const named = (await inOrderOfMention(changed, key, everyOld)).map(code);
    const differ = `${list(named)} ${changed.length > 1 ? "differ" : "differs"}`;
    return missed(`In ${nameCommit(namesake)} on ${ref.label}, ${differ} from the old commit.`);
  }

  const uncredited = check.keepsCredit
    ? await withOtherCredit(check, mark, ({ id }) =>
        counterparts.get(contentOf(id))?.flatMap((each) => history.get(each) ?? []),
      )
    : undefined;
  if (uncredited) return missed(`In ${ref.label}, ${code(uncredited.subject)} has lost its author or its subject.`);

  const followed = new Map<Content, Content[]>();
  for (const old of own) {
    await yieldToEventLoop();
    const content = contentOf(old.id);
    for (const parent of old.parent) {
      const earlier = contentOf(parent);
      if (earlier === NO_FILES || earlier === content || followed.get(content)?.includes(earlier)) continue;
      if (!reachesAny(ref.repository, history, counterparts.get(content) ?? [], (id) => contents.get(id) === earlier)) {
        const { subject } = await mark.repository.commit(parent);
        return missed(`In ${ref.label}, ${code(old.subject)} no longer follows ${code(subject)}.`);
      }
      if (!followed.has(content)) followed.set(content, []);
      followed.get(content)?.push(earlier);
    }
  }

  const ownContents = new Set(own.map(({ id }) => contentOf(id)));
  const isForeign = ({ id }: Commit): boolean => !ownContents.has(contentOf(id)) && counterparts.has(contentOf(id));
  const foreign = [...everyOld.values()].find(isForeign);
  if (foreign) return missed(`${ref.label} has gained ${code(foreign.subject)}, which it did not have.`);

  const damaged: string[] = [];
  for (const [path, file] of mark.files) {
    if (!known.has(path)) continue;
    await yieldToEventLoop();
    const now = ref.files.get(path);
    if (now && isSameFile(now, file)) {
      if (!ref.isTooLarge(now)) ref.require(now);
    } else if (!now || !isSubsequence(mark.lines(path), ref.lines(path))) damaged.push(path);
  }
  if (damaged.length > 0) return missed(`The tip of ${ref.label} has lost content from ${list(damaged.map(code))}.`);
  return met(`${ref.label} still has its other commits and content.`);
}

/** Paths of the tips come before those that only older commits have. */
async function inOrderOfMention(paths: string[], key: Repository, history: History): Promise<string[]> {
  const left = new Set(paths);
  const ordered: string[] = [];
  const scan = new HistoryScan(key);
  for (const { tree } of history.values()) {
    if (left.size <= 1) break;
    await yieldToEventLoop();
    for (const { path, to } of scan.moveTo(tree)) if (to && left.delete(path)) ordered.push(path);
  }
  return [...ordered, ...left];
}
