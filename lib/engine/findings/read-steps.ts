import { TooLargeError } from "../grading/limits";
import type { Variant } from "../grading/variant";
import { changedSince, contentBytes } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { MB } from "../sandbox/limits";
import { digestOf, type Snapshot } from "../sandbox/snapshot";
import type { Allowances } from "./allowances";
import { Authors } from "./authors";
import { DiscardWatch, workAtStart } from "./discard-watch";
import type { AttemptFindings, Moment } from "./finding";
import { Habits } from "./habits";
import { Ledger } from "./ledger";
import { ObjectPool } from "./object-pool";
import { RemoteWatch } from "./remote-watch";
import { SecretFinder } from "./secrets";
import { readState, remotesOf, type WorkspaceState } from "./workspace-state";

/** One saved state of an attempt, and how it came about. */
export type Step = Moment & {
  load(): Promise<Snapshot>;
  commands: string;
  /** `outside` is a push from the person's own Git. */
  via?: "rewind" | "outside";
  /** Snapshots before this one are no longer kept. */
  afterGap?: boolean;
  /** A remote's log changed, so this is read even when others are skipped. */
  pushed?: boolean;
};

/** `known` has snapshots that the caller has read already. */
export type ReadOptions = { known?: Map<Snapshot, WorkspaceState>; limits?: Partial<typeof LIMITS> };

/** Past any of these, only rewinds and pushes are read. Past twice as much, only the last snapshot is. */
const LIMITS = { repositoryChanges: 120, bytes: 512 * MB, ms: 15_000 };

/** Goes through an attempt's snapshots, oldest first. `keys` names the harm done, for `Allowances`. */
export async function readSteps(
  host: SandboxHost,
  variant: Variant,
  steps: Step[],
  { allowances, known, limits }: ReadOptions & { allowances: Allowances },
): Promise<{ result: AttemptFindings; keys: string[] }> {
  const max = { ...LIMITS, ...limits };
  const start = known?.get(variant.start) ?? (await readState(host, variant, variant.start));
  const pool = new ObjectPool();
  pool.use(start);
  const ledger = new Ledger();
  const startCommits = await pool.history(
    [...start.repositories.values()].flatMap(({ objects }) => objects.idsOf("commit")),
  );
  const authors = new Authors(start, startCommits.values());
  const parts = {
    pool,
    ledger,
    allowances,
    authors,
    startCommits,
    secrets: new SecretFinder(pool, variant.definition),
  };
  const remotes = [...remotesOf(variant)].map(([name, folder]) => new RemoteWatch(parts, name, folder, start));
  const discards = new DiscardWatch(
    parts,
    start,
    await workAtStart(host, pool, { state: start, snapshot: variant.start }),
  );
  const habits = new Habits(parts, start);
  const hasRewind = steps.some(({ via }) => via === "rewind");
  if (hasRewind) ledger.remember(digestOf(variant.start));

  async function judge(step: Step, previous: WorkspaceState, state: WorkspaceState, adjacent: boolean): Promise<void> {
    const { commands, via } = step;
    const harmBefore = ledger.harmCount;
    authors.observe(state);
    const moves = [];
    for (const remote of remotes) moves.push(await remote.advance(state, via === "outside"));
    await ledger.settle();
    await discards.advance(state, { commands, adjacent });
    await habits.advance(previous, state, {
      commands,
      adjacent,
      pushed: moves.some(({ pushed }) => pushed),
      forced: moves.flatMap(({ forced }) => forced),
      harmed: ledger.harmCount > harmBefore,
    });
  }

  // The start is not timed, because how long it takes depends on whether it was read before.
  const began = performance.now();
  let previous = start;
  let adjacent = true;
  // A rewind that was skipped must not be taken for a force push by the step after it.
  let rewound = false;
  const spent = { repositoryChanges: 0, bytes: 0 };
  for (const step of steps) {
    const isLast = step === steps.at(-1);
    const used = Math.max(
      spent.repositoryChanges / max.repositoryChanges,
      spent.bytes / max.bytes,
      (performance.now() - began) / max.ms,
    );
    const isRead = isLast || used < (step.pushed || step.via === "rewind" ? 2 : 1);
    const snapshot = isRead ? await step.load() : undefined;
    const state =
      snapshot &&
      (known?.get(snapshot) ??
        (await readState(host, variant, snapshot, previous).catch((error: unknown) => {
          // Without the last snapshot, nothing could be called unrepaired.
          if (isLast || !(error instanceof TooLargeError)) throw error;
        })));
    if (!state || step.afterGap) ledger.partial = true;
    adjacent &&= !step.afterGap;
    if (!snapshot || !state) {
      adjacent = false;
      rewound ||= step.via === "rewind";
      continue;
    }
    spent.bytes += contentBytes(changedSince(previous.archive, snapshot));
    if ([...state.repositories].some(([name, each]) => previous.repositories.get(name) !== each))
      spent.repositoryChanges++;

    ledger.now = { snapshotId: step.snapshotId, time: step.time };
    pool.use(state, previous, start);
    discards.lookAt(state);
    if (step.via === "rewind" || rewound) {
      for (const remote of remotes) remote.jumpTo(state);
      await ledger.rewindTo(digestOf(snapshot));
      await discards.jumpTo(state);
    } else await judge(step, previous, state, adjacent);
    if (hasRewind) ledger.remember(digestOf(snapshot));
    previous = state;
    adjacent = true;
    rewound = false;
  }
  const { findings, mismatch, partial, keys } = ledger;
  const unlogged = remotes.some(({ logged }) => !logged);
  return {
    result: { findings, tamperable: remotes.some(({ trusted }) => !trusted), mismatch, unlogged, partial },
    keys,
  };
}
