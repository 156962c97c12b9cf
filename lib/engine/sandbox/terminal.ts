import { EventEmitter, once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AppError } from "../../base/errors";
import { TokenBucket } from "../../base/token-bucket";
import type { Isolation } from "./launch";
import { type Limits, megabytes } from "./limits";
import { Pty, type Size } from "./pty";
import { Sandbox } from "./sandbox";
import { quote, shellFile, writeRunFile } from "./shell-files";
import { restoreSnapshot, type Snapshot } from "./snapshot";
import { SnapshotTracker } from "./snapshot-tracker";

type ShellEvent = "prompt" | "prompted" | "command" | "exit" | "edit" | "edited";
type TerminalEvents = { data: [Buffer]; finished: [status: number] } & Record<ShellEvent, []>;

/** `folder` is relative to the home folder. With `editor: "browser"`, the caller attaches an `Editor`. */
type StartOptions = { size: Size; editor: "browser" | "terminal"; folder: string; history?: string };

/** OSC 133 escape sequences. `A` to `D` are standard, and the prompt sends them. The others are our own. */
const OSC_133 = "\x1b]133;";
const LETTER_AND_STATUS = /^([A-Z])(?:;(\d{1,3}))?$/;
const LONGEST_SEQUENCE = `${OSC_133}D;255\x07`.length;
const SHELL_EVENTS: Record<string, ShellEvent | undefined> = {
  A: "prompt",
  B: "prompted",
  C: "command",
  X: "exit",
  E: "edit",
  F: "edited",
};

/** Output is throttled to this rate, so that the browser keeps up and Ctrl-C takes effect at once. */
const TICK_MS = 50;
const BYTES_PER_TICK = 32 * 1024;
/** How long the output budget takes to refill from empty. */
const OUTPUT_REFILL_MS = 60_000;

/** How long to wait for the first prompt, which a learner's `~/.bashrc` can delay or change. */
const FIRST_PROMPT_MS = 50;

/** The shell starts before anyone needs it. At the end of its start-up file, it waits for a line on a named pipe. */
function startShell(): string {
  return `mkdir "$GITPROOF_RUN/bin"; mkfifo "$GITPROOF_RUN/unpacked"
    ${["bashrc", "bin/edit"].map((name) => writeRunFile(name, shellFile(`sandbox/shell/${path.basename(name)}`))).join("")}
    chmod +x "$GITPROOF_RUN/bin/edit"
    # Bash makes background jobs ignore Ctrl-C, and the shell's commands would inherit that.
    ( trap - INT QUIT; bash --rcfile "$GITPROOF_RUN/bashrc" -i
      [[ -s $GITPROOF_RUN/in-bashrc ]] && bash --rcfile "$GITPROOF_RUN/bashrc" -i
      printf '\\033]133;X\\a' ) <&4 >&4 2>&4 4>&- &`;
}

/** An interactive bash in a sandbox of its own. */
export class Terminal extends EventEmitter<TerminalEvents> {
  readonly sandbox: Sandbox;
  readonly tracker: SnapshotTracker;
  private readonly pty = new Pty();
  private unpacked: Snapshot | undefined;
  private tail = "";
  private commandRunning = false;
  private tick = { start: 0, bytes: 0 };
  private readonly outputBudget: TokenBucket;

  constructor(options: { isolation: Isolation; limits: Limits }) {
    super();
    this.outputBudget = new TokenBucket(options.limits.outputBytes, OUTPUT_REFILL_MS);
    try {
      this.sandbox = new Sandbox({ isolation: options.isolation, limits: options.limits, tty: this.pty.path });
    } catch (error) {
      this.pty.close();
      throw error;
    }
    this.tracker = new SnapshotTracker(this.sandbox);
    this.pty.output.on("data", (chunk: Buffer) => this.receive(chunk));
    void this.sandbox.ended.then(() => this.pty.close());
    this.sandbox.exec(startShell()).catch(() => {});
  }

  get alive(): boolean {
    return this.sandbox.alive;
  }

  /** Does the slow part of `start` before anyone waits for it. */
  async prepare(snapshot: Snapshot, folder: string): Promise<void> {
    await restoreSnapshot(this.sandbox, snapshot);
    await this.track(snapshot, folder);
    this.unpacked = snapshot;
  }

  /** Whether it can start on this snapshot at once. */
  isPreparedFor(snapshot: Snapshot): boolean {
    return this.alive && this.unpacked === snapshot;
  }

  /** The prompt may appear before this resolves, but the caller must not send keys until it does. */
  async start(snapshot: Snapshot, { size, editor, folder, history = "" }: StartOptions): Promise<void> {
    this.resize(size);
    const files = writeRunFile("folder", `${folder}\n`) + (history && writeRunFile("history", history));
    const release = `${files}echo ${editor} >"$GITPROOF_RUN/unpacked"`;
    if (this.isPreparedFor(snapshot)) return void (await this.sandbox.exec(release));
    const prompted = once(this, "prompted").catch(() => {});
    await restoreSnapshot(this.sandbox, snapshot, { after: release });
    await Promise.race([prompted, sleep(FIRST_PROMPT_MS)]);
    await this.track(snapshot, folder);
  }

  write(data: Buffer): boolean {
    this.sandbox.wake();
    return this.pty.write(data);
  }

  resize(size: Size): void {
    this.pty.resize(size);
  }

  async close(reason?: AppError): Promise<void> {
    const closing = this.sandbox.close(reason);
    // In personal mode, closing the pty sends the SIGHUP that ends the shell's jobs.
    this.pty.close();
    await closing;
  }

  private track(snapshot: Snapshot, folder: string): Promise<void> {
    // Unpacking changes every file's inode. Refresh the index, or plumbing commands would report the files as edited.
    return this.tracker.begin(snapshot, { before: `git -C ${quote(`./${folder}`)} update-index -q --refresh >&2` });
  }

  private receive(chunk: Buffer): void {
    if (!this.outputBudget.spend(chunk.length)) {
      const limit = megabytes(this.sandbox.limits.outputBytes);
      void this.close(new AppError("limit", `A command printed more than ${limit}.`));
      return;
    }
    this.throttle(chunk.length);
    this.emit("data", chunk);
    const parts = (this.tail + chunk.toString("latin1")).split("\x07");
    // What follows the last bell may be the start of a sequence that is split between chunks.
    this.tail = (parts.pop() ?? "").slice(-LONGEST_SEQUENCE);
    for (const part of parts) {
      const [, letter = "", status] = LETTER_AND_STATUS.exec(part.split(OSC_133).slice(1).at(-1) ?? "") ?? [];
      // A shell that is killed with its sandbox also reports an exit. Ignore that, or it would hide the real reason.
      if (this.alive) this.announce(letter, status);
    }
  }

  private announce(letter: string, status: string | undefined): void {
    // After an empty line the prompt repeats the last status, so one counts only if a command has started.
    if (letter === "D" && status && this.commandRunning) this.emit("finished", Number(status));
    if (letter === "C" || letter === "D") this.commandRunning = letter === "C";
    const event = SHELL_EVENTS[letter];
    if (event) this.emit(event);
  }

  private throttle(bytes: number): void {
    const now = performance.now();
    if (now - this.tick.start > TICK_MS) this.tick = { start: now, bytes: 0 };
    this.tick.bytes += bytes;
    if (this.tick.bytes < BYTES_PER_TICK) return;
    this.pty.output.pause();
    setTimeout(() => this.pty.output.resume(), TICK_MS);
  }
}
