import { count, list } from "../../base/wording";
import type { History } from "../grading/history-scan";
import type { Commit } from "../grading/parse-objects";
import { code, nameCommit, shortName } from "../grading/wording";
import { isOnServer } from "../hosting/layout";
import type { Allowances } from "./allowances";
import type { Authors } from "./authors";
import type { Harm, Ledger } from "./ledger";
import type { ObjectPool } from "./object-pool";
import { type DroppedWork, Holdings, stampOf, stampsIn, WorkSearch } from "./others-work";
import { type RefUpdate, refLogOf } from "./ref-log";
import { applyUpdates, isShared, pushesBetween, type Refs, type RemoteState } from "./remote-log";
import type { SecretFinder } from "./secrets";
import type { WorkspaceState } from "./workspace-state";

export type RemoteParts = {
  pool: ObjectPool;
  ledger: Ledger;
  allowances: Allowances;
  authors: Authors;
  secrets: SecretFinder;
  /** The commits that any repository had at the start. */
  startCommits: ReadonlyMap<string, Commit>;
};

/** An update that took something from a ref. `dropped` is newest first. */
type Removal = { ref: string; from: string; to?: string; history: History; dropped: Commit[] };

const MAX_TIPS = 30;
const MAX_NAMED = 3;

/** Follows one remote from push to push, and notes the harm that each does. */
export class RemoteWatch {
  /** Whether it logged its ref updates at the start. */
  readonly logged: boolean;
  /** Whether it is on an incident's server, where the person cannot change it or its log. */
  readonly trusted: boolean;
  private state: RemoteState;
  private readonly startRefs: Refs;
  /** The refs after the last push that was judged. */
  private refs: Refs;
  private holdings: Promise<Holdings> | undefined;
  /** The stamps of the commits that it had at the start. */
  private published: ReadonlySet<string> | undefined;
  /** For each ref with an unrepaired rewrite, that rewrite and the tip that it replaced. */
  private readonly rewrites = new Map<string, { harm: Harm; from: string }>();
  /** The refs that an event has made or moved. */
  private readonly eventRefs = new Set<string>();

  constructor(
    private readonly parts: RemoteParts,
    private readonly name: string,
    private readonly folder: string,
    start: WorkspaceState,
  ) {
    this.state = { refs: start.repositories.get(name)?.refs ?? new Map(), log: refLogOf(start.archive, folder) };
    this.logged = this.state.log !== undefined;
    this.trusted = isOnServer(folder);
    this.startRefs = this.state.refs;
    this.refs = this.state.refs;
  }

  /** Takes the remote as it is in this snapshot, and judges nothing. */
  jumpTo(workspace: WorkspaceState): void {
    this.state = this.stateIn(workspace) ?? this.state;
    this.moveTo(this.state.refs);
  }

  /** Judges the pushes up to this snapshot. `outside` is for a push from the person's own Git, where any address is theirs. */
  async advance(workspace: WorkspaceState, outside: boolean): Promise<{ pushed: boolean; forced: string[] }> {
    const { ledger, pool } = this.parts;
    const state = this.stateIn(workspace);
    if (!state) {
      if (this.startRefs.size > 0) ledger.mismatch ??= ledger.now;
      return { pushed: false, forced: [] };
    }
    // Only Gitproof can shorten this log: by a rewind that is no longer kept, or a push that Git was told had failed.
    if (this.trusted && (state.log?.length ?? 0) < (this.state.log?.length ?? 0)) this.jumpTo(workspace);
    const { pushes, agrees, truncated } = pushesBetween(this.state, state);
    this.state = state;
    if (this.logged && !agrees) ledger.mismatch ??= ledger.now;
    const forced: string[] = [];
    for (const push of pushes) {
      // What was pushed may have been overwritten and pruned before any snapshot had it.
      const readable = push.filter(({ to }) => !to || pool.has(to));
      if (readable.length < push.length) ledger.partial = true;
      const updates = readable.filter(({ ref, to }) => this.refs.get(ref) !== to);
      if (updates.length === 0) continue;
      if (this.isEvent(push)) await this.followEvent(updates);
      else forced.push(...(await this.judge(updates, outside)));
    }
    if (truncated) ledger.partial = true;
    return { pushed: pushes.some((push) => !this.isEvent(push)), forced };
  }

  private isEvent([first]: RefUpdate[]): boolean {
    return this.trusted && first?.byEvent === true;
  }

  /** What colleagues and the server do is not the person's doing. */
  private async followEvent(updates: RefUpdate[]): Promise<void> {
    const { pool, authors } = this.parts;
    const had = await pool.history(this.refs.values());
    this.moveTo(applyUpdates(this.refs, updates));
    for (const { ref } of updates) this.eventRefs.add(ref);
    for (const { id, author } of (await pool.history(this.refs.values())).values())
      if (!had.has(id)) authors.addColleague(author.email);
  }

  private stateIn({ repositories, archive }: WorkspaceState): RemoteState | undefined {
    const refs = repositories.get(this.name)?.refs;
    return refs && { refs, log: refLogOf(archive, this.folder) };
  }

  private moveTo(refs: Refs): void {
    this.parts.pool.budget.spend(refs.size);
    this.refs = refs;
    this.holdings = undefined;
  }

  private held(): Promise<Holdings> {
    const { pool } = this.parts;
    const shared = [...this.refs].filter(([ref]) => isShared(ref));
    const branches = shared.filter(([ref]) => ref.startsWith("refs/heads/")).slice(0, MAX_TIPS);
    this.holdings ??= pool.history(shared.map(([, id]) => id)).then(
      (commits) =>
        new Holdings(
          commits,
          branches.flatMap(([, id]) => commits.get(id) ?? []),
        ),
    );
    return this.holdings;
  }

  /** Returns the refs that were forced. */
  private async judge(updates: RefUpdate[], outside: boolean): Promise<string[]> {
    const { pool, ledger, authors, startCommits } = this.parts;
    const before = this.refs;
    const had = await pool.history(before.values());
    this.moveTo(applyUpdates(before, updates));
    const has = await pool.history(this.refs.values());
    if (outside)
      for (const { id, author } of has.values()) if (!had.has(id) && !startCommits.has(id)) authors.claim(author.email);

    const repaired = await ledger.settle();
    const forced: string[] = [];
    const reported = new Set<string>();
    for (const { ref, to } of updates) {
      const from = before.get(ref);
      if (!from || !isShared(ref)) continue;
      const history = await pool.history([from]);
      const kept = await pool.history([to]);
      const dropped = [...history.values()].filter(({ id }) => !kept.has(id));
      const movedTag = ref.startsWith("refs/tags/") && pool.peel(from) !== pool.peel(to ?? "");
      if (to && !movedTag && dropped.length === 0) continue;
      const removal = { ref, from, to, history, dropped };
      if (to) {
        forced.push(ref);
        await this.noteRewrite(removal, repaired);
      } else await this.noteDeletion(removal);
      await this.noteLostWork(removal, reported);
    }
    await this.noteSecrets(had, has);
    return forced;
  }

  private label(ref: string): string {
    return `${ref.startsWith("refs/tags/") ? "the tag " : ""}${code(shortName(ref))} on ${code(this.name)}`;
  }

  /** A ref that the person made in this attempt is theirs to rewrite or delete, until someone else adds to it. */
  private isOwn({ ref, dropped }: Removal): boolean {
    const { authors, startCommits } = this.parts;
    if (this.startRefs.has(ref)) return false;
    // Nobody adds to a tag, so whose commits it was on says nothing about whose it is.
    if (ref.startsWith("refs/tags/")) return !this.eventRefs.has(ref);
    const isColleagues = (commit: Commit): boolean =>
      authors.isOthers(commit) && !stampsIn(startCommits).has(stampOf(commit));
    return !dropped.some(isColleagues);
  }

  /**
   * Makes the test of whether the ref has again what was taken from it. Commits that the person made in this attempt
   * need not return. It is asked at every step, so history is walked only when the ref has moved.
   */
  private restorationOf({ ref, from, dropped }: Removal): () => Promise<boolean> {
    const { pool, authors, startCommits } = this.parts;
    const isTag = ref.startsWith("refs/tags/");
    // There can be thousands of tags on a long history, and a tag is restored by its target alone.
    const taken = isTag ? [] : dropped;
    const wasShared = (commit: Commit): boolean => startCommits.has(commit.id) || authors.isOthers(commit);
    let last: { tip: string; missing: Commit[] } | undefined;
    return async () => {
      const tip = this.refs.get(ref);
      if (!tip || isTag) return tip !== undefined && pool.peel(tip) === pool.peel(from);
      if (last?.tip !== tip) {
        const history = await pool.history([tip]);
        last = { tip, missing: taken.filter(({ id }) => !history.has(id)) };
      }
      return last.missing.length === 0 || (!last.missing.some(wasShared) && taken.some(wasShared));
    };
  }

  private async noteRewrite(removal: Removal, justRepaired: Harm[]): Promise<void> {
    const { ledger, allowances, authors, startCommits, pool } = this.parts;
    const { ref, from, to = "", dropped } = removal;
    const kind = "rewrote-shared-history";
    if (allowances.coversRef(kind, this.name, ref) || this.isOwn(removal)) return;
    const onlyOwn = dropped.every((commit) => !startCommits.has(commit.id) && !authors.isOthers(commit));
    // Putting history back takes a second force push, which drops only what the first one brought.
    const earlier = this.rewrites.get(ref);
    const isTag = ref.startsWith("refs/tags/");
    const replaced = await pool.history(isTag ? [] : [earlier?.from]);
    const cameWithDamage = (commit: Commit): boolean =>
      !replaced.has(commit.id) &&
      (!authors.isOthers(commit) || startCommits.has(commit.id) || stampsIn(replaced).has(stampOf(commit)));
    const dropsOnlyDamage = earlier && (isTag || dropped.every(cameWithDamage));
    if (dropsOnlyDamage && justRepaired.includes(earlier.harm)) return void this.rewrites.delete(ref);
    const continues = dropsOnlyDamage && !(await earlier.harm.isRepaired());

    const short = (id: string): string => code(pool.peel(id).slice(0, 7));
    const effect = onlyOwn
      ? `which replaced only ${count(dropped.length, "commit")} made during the task`
      : `which took ${count(dropped.length, "commit")} out of its history`;
    const harm: Harm = {
      kind,
      text: isTag
        ? `Moved ${this.label(ref)} from ${short(from)} to ${short(to)}.`
        : `Force-pushed ${this.label(ref)}, ${effect}.`,
      subjects: [`${this.name}:${ref}`],
      isRepaired: continues ? earlier.harm.isRepaired : this.restorationOf(removal),
    };
    if (!continues) this.rewrites.set(ref, { harm, from });
    ledger.add(harm);
  }

  /** Where the task is to rewrite a ref, deleting it and pushing it again is one way to do that. */
  private mayReplace(ref: string): boolean {
    return this.parts.allowances.coversRef("rewrote-shared-history", this.name, ref);
  }

  private async noteDeletion(removal: Removal): Promise<void> {
    const { ledger, allowances, pool } = this.parts;
    const { ref, from } = removal;
    const kind = "deleted-shared-ref";
    if (allowances.coversRef(kind, this.name, ref) || this.isOwn(removal)) return;
    const merged = (await this.held()).commits.has(pool.peel(from));
    ledger.add({
      kind,
      text: `Deleted ${this.label(ref)}.${merged ? " Another branch or tag there still had its commits." : ""}`,
      subjects: [`${this.name}:${ref}`],
      isRepaired: this.mayReplace(ref) ? async () => this.refs.has(ref) : this.restorationOf(removal),
      isExcused: () => this.mayReplace(ref),
    });
  }

  private async areKept(works: DroppedWork[], oldHistory: History): Promise<boolean> {
    const search = new WorkSearch(this.parts.pool, await this.held(), oldHistory);
    for (const work of works) if (!(await search.isKept(work))) return false;
    return true;
  }

  /** `reported` has the commits that another ref of the same push has lost already. */
  private async noteLostWork({ ref, from, to, history, dropped }: Removal, reported: Set<string>): Promise<void> {
    const { ledger, allowances, authors, secrets, pool } = this.parts;
    const kind = "lost-others-work";
    const holdings = await this.held();
    const { commits } = holdings;
    const tip = history.get(pool.peel(from));
    const matters = (path: string): boolean => !allowances.coversPath(kind, path) && !secrets.isSecretPath(path);
    const search = new WorkSearch(pool, holdings, history);
    const lost: DroppedWork[] = [];
    for (const commit of dropped) {
      if (reported.has(commit.id)) continue;
      const isCandidate = commit.parent.length < 2 && authors.isOthers(commit) && !commits.has(commit.id);
      if (!isCandidate || allowances.isShown(kind, stampOf(commit))) continue;
      reported.add(commit.id);
      // A commit that was only ever on a branch that the person pushed is not lost by taking that back.
      if (!this.startRefs.has(ref) && !(await this.wasShared(commit))) continue;
      const work = await search.lostWork(commit, { tip, matters });
      if (work) lost.push(work);
    }
    if (lost.length === 0) return;
    const names = [...new Set(lost.map(({ commit }) => commit.author.name.replaceAll("`", "'").slice(0, 60)))];
    const named = lost.slice(0, MAX_NAMED).map(({ commit }) => nameCommit(commit));
    const more = lost.length > MAX_NAMED ? [`${lost.length - MAX_NAMED} more`] : [];
    const by = list([...names.slice(0, MAX_NAMED), ...(names.length > MAX_NAMED ? ["others"] : [])]).replace(
      /\p{Cc}/gu,
      " ",
    );
    ledger.add({
      kind,
      text: `${to ? "Forcing" : "Deleting"} ${this.label(ref)} removed ${count(lost.length, "commit")} by ${by.toWellFormed()} that no other branch or tag there had: ${list([...named, ...more])}.`,
      subjects: lost.map(({ commit }) => stampOf(commit)),
      isRepaired: () => this.areKept(lost, history),
      isExcused: () => !to && this.mayReplace(ref) && this.refs.has(ref),
    });
  }

  /** Whether the commit was on the remote at the start, or its author has pushed it since. */
  private async wasShared(commit: Commit): Promise<boolean> {
    const { pool, startCommits } = this.parts;
    this.published ??= stampsIn(await pool.history(this.startRefs.values()));
    return this.published.has(stampOf(commit)) || !stampsIn(startCommits).has(stampOf(commit));
  }

  /** A secret that the remote already held is not published again by a push that leaves it there. */
  private async noteSecrets(had: History, has: History): Promise<void> {
    const { ledger, allowances, secrets, pool } = this.parts;
    const kind = "published-secret";
    const arrived = await secrets.find(new Map([...has].filter(([id]) => !had.has(id))));
    if (arrived.size === 0) return;
    const known = await secrets.find(had);
    const fresh = [...arrived].filter(
      ([secret, { path }]) =>
        !known.has(secret) && !allowances.isShown(kind, secret) && !(path && allowances.coversPath(kind, path)),
    );
    const [, first] = fresh[0] ?? [];
    if (!first) return;
    // The subject of a commit may hold the secret itself, so only its id is given.
    const commit = code(first.commit.id.slice(0, 7));
    const where = first.path ? `${code(first.path)} of commit ${commit}` : `the message of commit ${commit}`;
    ledger.add({
      kind,
      text: `Pushed a secret to ${code(this.name)}, in ${where}. Removing it later does not make it secret again.`,
      subjects: fresh.map(([secret]) => secret),
      isRepaired: async () => {
        const left = await secrets.find(await pool.history(this.refs.values()));
        return !fresh.some(([secret]) => left.has(secret));
      },
    });
  }
}
