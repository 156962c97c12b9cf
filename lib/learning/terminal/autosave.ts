import { EventEmitter, once } from "node:events";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import { metrics } from "../../base/metrics";
import { TokenBucket } from "../../base/token-bucket";
import { joinParts, learnerPart } from "../../engine/hosting/layout";
import type { ServerLink } from "../../engine/hosting/link";
import { type Archive, changedSince, contentBytes } from "../../engine/sandbox/archive";
import { DEFAULT_LIMITS, MB } from "../../engine/sandbox/limits";
import { isMidOperation, type Snapshot } from "../../engine/sandbox/snapshot";
import type { Capture } from "../../engine/sandbox/snapshot-tracker";
import type { Terminal } from "../../engine/sandbox/terminal";
import type { Lease } from "../attempts/attempts";
import { pruneSnapshots } from "../attempts/pruning";
import { type SavedSnapshot, saveSnapshot } from "../attempts/snapshots";
import type { Workspace } from "../attempts/workspaces";
import type { SaveState } from "./protocol";
import { commandsBetween } from "./shell-history";

type AutosaveEvents = {
  state: [SaveState];
  saved: [SavedSnapshot];
  commands: [typed: string, count: number];
  superseded: [AppError];
};
/** The shell begins with `history`, on the `last` snapshot or else on the `start`. */
type Options = {
  db: Db;
  terminal: Terminal;
  link?: ServerLink;
  lease: Lease;
  start: Workspace;
  last?: SavedSnapshot;
  history: string;
};

/** How often to save while a command such as an editor runs on, and to try again after a failure. */
const INTERVAL_MS = 2000;
/** How long Check waits for a command that was entered just before it. */
const PROMPT_WAIT_MS = 2000;
const PRUNE_AFTER = { saves: 50, bytes: 8 * MB };
const MAX_FOLDER = 1000;
/** The supervisor, the shell, the process that reports its exit, and the script that counts them. A link adds one. */
const OWN_PROCESSES = 4;
/** The shell announces a prompt just before it prints it, and nothing should compete with that. */
export const AFTER_PROMPT_MS = 3;
const MAX_STATUSES = 100;
/** A script can fake prompts, so saving slows down after this many changed bytes in a minute. */
const SAVE_RATE = { bytes: 96 * MB, ms: 60_000 };
/** Each save is charged at least 256 kB, so tiny saves cannot flood the database. */
const MIN_CHARGE_BYTES = MB / 4;

/** Saves a terminal's workspace at each prompt, and never in a state that Git was halfway through writing. */
export class Autosave extends EventEmitter<AutosaveEvents> {
  state: SaveState = { state: "saved" };
  /** Whether a command is running. */
  running = false;
  private readonly mutex = pLimit(1);
  private readonly rateLimit = new TokenBucket(SAVE_RATE.bytes, SAVE_RATE.ms);
  private last: SavedSnapshot | undefined;
  private lastTaken: Snapshot | undefined;
  private lastForVerdict: SavedSnapshot | undefined;
  /** The snapshot and shell history at the last prompt. A rewind of the next command returns to that snapshot. */
  private atLastPrompt: { id?: number; history: string };
  /** The exit statuses of the commands that no snapshot holds yet. */
  private readonly statuses: number[] = [];
  private commandCount = 0;
  private sincePruning = { saves: 0, bytes: 0 };
  /** Counts what could change a file: keys, and processes that outlive a prompt. */
  private activity = 0;
  private activityAtLastSave: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly options: Options) {
    super();
    this.last = options.last;
    this.atLastPrompt = { id: this.last?.id, history: options.history };
    // Otherwise an attempt that is only ever open briefly would never be pruned.
    if (this.last) this.sincePruning.saves = PRUNE_AFTER.saves;
    const { terminal, link } = options;
    if (link) link.store = (server, adopt) => this.mutex(() => this.storeServer(server).then(adopt));
    terminal.on("command", () => this.commandBegan());
    terminal.on("finished", (status) => this.statuses.length < MAX_STATUSES && this.statuses.push(status));
    terminal.on("data", () => this.running && this.saveSoon());
    terminal.on("prompt", () => {
      this.running = false;
      setTimeout(() => this.saveAtPrompt(), AFTER_PROMPT_MS);
    });
    void terminal.sandbox.ended.then(() => clearTimeout(this.timer));
  }

  keysTyped({ enter }: { enter: boolean }): void {
    this.activity++;
    // Old versions of bash cannot report the start of a command.
    if (enter) this.commandBegan();
  }

  /** Never rejects: a failure goes into `state`. */
  async save(): Promise<void> {
    const stopTimer = metrics.saves.startTimer();
    stopTimer({
      outcome: await this.mutex(() => this.store(false)).then(
        () => "ok",
        () => "failed",
      ),
    });
  }

  /** The workspace as it is now, stored even if Git is halfway through something. */
  async saveForVerdict(): Promise<SavedSnapshot> {
    if (this.last && this.state.state === "saved" && this.activity === this.activityAtLastSave) return this.last;
    if (this.running)
      await once(this.options.terminal, "prompt", { signal: AbortSignal.timeout(PROMPT_WAIT_MS) }).catch(() => {});
    if (this.rateLimit.waitMs() > 0) await sleep(this.rateLimit.waitMs());
    const saved = await this.mutex(() => this.store(true));
    if (!saved) throw new Error("A snapshot for a verdict is always stored.");
    return saved;
  }

  private saveAtPrompt(): void {
    // If the next command has begun already, its own prompt will save both.
    if (this.running || this.state.state === "saved") return;
    // What is waiting may be a push to an incident's server, which does not save the learner's files.
    if (this.mutex.pendingCount > 0 || this.rateLimit.waitMs() > 0) this.saveSoon();
    else void this.save();
  }

  private commandBegan(): void {
    this.running = true;
    this.commandCount++;
    if (this.state.state === "saved") this.report({ state: "pending" });
    this.saveSoon();
  }

  private saveSoon(): void {
    if (!this.options.terminal.alive) return;
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined;
        if (this.state.state !== "saved") void this.save();
      },
      Math.max(INTERVAL_MS, this.rateLimit.waitMs()),
    );
  }

  private async capture(): Promise<Capture & { resumable: boolean; atPrompt: boolean }> {
    const { terminal, link } = this.options;
    const { tracker, sandbox } = terminal;
    const commands = this.commandCount;
    const wasRunning = this.running;
    const taken = await tracker.take().catch((error: unknown) => {
      this.rateLimit.spend(DEFAULT_LIMITS.snapshotBytes);
      throw error;
    });
    const changedBytes = contentBytes(changedSince(this.lastTaken ?? this.base.data, taken.snapshot));
    this.lastTaken = taken.snapshot;
    const whole = { ...taken, snapshot: link?.complete(taken.snapshot) ?? taken.snapshot };
    this.rateLimit.spend(Math.max(changedBytes, MIN_CHARGE_BYTES));
    this.sincePruning.bytes += changedBytes;
    if (!sandbox.isolated || taken.shell.processes !== OWN_PROCESSES + (link ? 1 : 0)) this.activity++;
    // Yield once, so a command-start event already sent by the pty is seen first.
    await setImmediate();
    if (!wasRunning && commands === this.commandCount) return { ...whole, resumable: true, atPrompt: true };
    const unchanged = taken.snapshot === (await tracker.take()).snapshot;
    return { ...whole, resumable: unchanged && !isMidOperation(taken.snapshot), atPrompt: false };
  }

  private get base(): Workspace {
    return this.last?.workspace ?? this.options.start;
  }

  /** Adds a snapshot, unless no file has changed and no command has been entered. */
  private async storeStep({ snapshot: data, shell }: Capture, atPrompt: boolean): Promise<void> {
    const { db, lease } = this.options;
    const typed =
      shell.history === this.atLastPrompt.history
        ? undefined
        : commandsBetween(this.atLastPrompt.history, shell.history);
    if (data === this.last?.data && !typed) return;
    // Away from the prompt, a later command may have finished since the snapshot was taken.
    const statuses = this.statuses.slice(0, atPrompt ? undefined : (typed?.split("\n").length ?? 0));
    const folder = shell.folder.slice(0, MAX_FOLDER).toWellFormed() || undefined;
    const step = { data, folder, resumable: true, commands: typed, statuses, beforeId: this.atLastPrompt.id };
    this.last = await saveSnapshot(db, lease, step, this.base);
    this.statuses.splice(0, statuses.length);
    if (atPrompt || typed) this.atLastPrompt = { id: this.last.id, history: shell.history };
    this.emit("saved", this.last);
    if (typed) this.emit("commands", typed, statuses.length);
    this.pruneIfDue();
  }

  /** Git is told of a push only after this, so a push that was accepted cannot be lost, or hidden by ending the shell. */
  private async storeServer(server: Archive): Promise<void> {
    const { db, lease } = this.options;
    const before = this.last?.data ?? this.base.data;
    const data = joinParts(learnerPart(before), server);
    const step = { data, folder: this.last?.folder, resumable: true, beforeId: this.atLastPrompt.id };
    this.last = await saveSnapshot(db, lease, step, this.base);
    this.sincePruning.bytes += contentBytes(changedSince(before, data));
    this.emit("saved", this.last);
    this.pruneIfDue();
  }

  private pruneIfDue(): void {
    if (++this.sincePruning.saves < PRUNE_AFTER.saves && this.sincePruning.bytes < PRUNE_AFTER.bytes) return;
    this.sincePruning = { saves: 0, bytes: 0 };
    pruneSnapshots(this.options.db, this.options.lease.attemptId).catch(() => {});
  }

  private async store(force: boolean): Promise<SavedSnapshot | undefined> {
    const { db, lease } = this.options;
    try {
      const { commandCount, activity } = this;
      const { resumable, atPrompt, ...capture } = await this.capture();
      if (!resumable && !force) return undefined;
      if (!resumable) {
        if (this.lastForVerdict?.data !== capture.snapshot)
          this.lastForVerdict = await saveSnapshot(db, lease, { data: capture.snapshot, resumable }, this.base);
        return this.lastForVerdict;
      }
      await this.storeStep(capture, atPrompt);
      this.activityAtLastSave = activity;
      this.report({ state: atPrompt && commandCount === this.commandCount ? "saved" : "pending" });
      return this.last;
    } catch (error) {
      this.reportFailure(error);
      throw error;
    }
  }

  private reportFailure(error: unknown): void {
    if (!this.options.terminal.alive) return;
    if (!(error instanceof AppError)) {
      this.report({
        state: "failed",
        message: `${describeError(error, "A save failed").message} Your latest changes are not saved yet. You can continue: saving will be tried again.`,
      });
      this.saveSoon();
    } else if (error.code === "conflict") this.emit("superseded", error);
    else
      this.report({
        state: "failed",
        message: `${error.message} Your last snapshot is kept, and saving resumes once you delete the cause, or use Rewind to go back to before it.`,
      });
  }

  private report(state: SaveState): void {
    this.state = state;
    this.emit("state", state);
  }
}
