import type { Explanation, Inspector } from "./inspector";

/** Git says what went wrong at the start of its output or at the end, so the middle of a long one is not kept. */
const KEPT_BYTES = 8 * 1024;
const MAX_WAITING = 4;
/** The shell's status for a command that does not exist. */
const NOT_FOUND_STATUS = 127;
/** The sequences that the shell prints when a command starts, and when it ends. */
const COMMAND_START = "\x1b]133;C\x07";
const COMMAND_END = "\x1b]133;D";

/**
 * Finds Git's errors in a terminal's output. As output arrives it is only kept. It is read after the save, which is when
 * the shell's history says what was typed.
 */
export class ErrorWatch {
  private head: Buffer[] = [];
  private tail: Buffer[] = [];
  private headBytes = 0;
  private tailBytes = 0;
  private running = false;
  private endsAtAnyCommand = false;
  /** Commands that have finished and are not yet saved. */
  private finished: { output: string; status: number }[] = [];
  private last: Buffer = Buffer.alloc(0);

  /** `send` is called with nothing when the last explanation has gone out of date. */
  constructor(
    private readonly inspector: Pick<Inspector, "explain">,
    private readonly send: (explanation?: Explanation) => void,
  ) {}

  output(chunk: Buffer): void {
    this.last = chunk;
    if (!this.running) return;
    if (this.headBytes < KEPT_BYTES) {
      this.head.push(chunk);
      this.headBytes += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    // Joining keeps the list short when output comes a few bytes at a time.
    if (this.tailBytes > 2 * KEPT_BYTES) {
      this.tail = [Buffer.concat(this.tail).subarray(-KEPT_BYTES)];
      this.tailBytes = KEPT_BYTES;
    }
  }

  /** The chunk that announces a command has already arrived, and may hold the start of its output. */
  commandBegan(): void {
    const start = this.last.indexOf(COMMAND_START);
    this.running = true;
    this.head = [];
    this.tail = [];
    this.headBytes = 0;
    this.tailBytes = 0;
    // With several commands in one chunk, each takes its own part.
    this.output(start < 0 ? this.last : this.last.subarray(start + COMMAND_START.length));
  }

  commandFinished(status: number): void {
    this.running = false;
    const all = Buffer.concat([...this.head, ...this.tail]);
    const end = all.indexOf(COMMAND_END);
    const own = end < 0 ? all : all.subarray(0, end);
    const output =
      own.length > 2 * KEPT_BYTES ? `${own.subarray(0, KEPT_BYTES)}\n ${own.subarray(-KEPT_BYTES)}` : own.toString();
    this.finished = [...this.finished, { output, status }].slice(-MAX_WAITING);
  }

  /** `count` is how many finished commands the save holds. Any others ended after it was taken. */
  async saved(commands: string, count: number): Promise<void> {
    const runs = this.finished.splice(0, count);
    const status = runs.at(-1)?.status;
    if (status === undefined) return;
    const output = runs.map((run) => run.output).join("\n");
    const { explanation, onlyLooked } = await this.inspector.explain({ commands, output, status });
    if (explanation || this.endsAtAnyCommand || !onlyLooked) this.send(explanation);
    // Looking around is often the advice, so it leaves the explanation. But a mistyped look is put right by another.
    if (explanation) this.endsAtAnyCommand = status === NOT_FOUND_STATUS || onlyLooked;
  }
}
