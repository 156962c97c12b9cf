import type { Saved, SaveReply } from "@/lib/assessing/sittings/protocol";
import { sameAnswer } from "@/lib/assessing/sittings/same-answer";
import { EMPTY_DRAFT } from "@/lib/engine/questions/draft";

type Transport = {
  /** Sends an answer. If no valid reply comes, it rejects with a message for the learner. */
  send(position: number, answer: Saved): Promise<SaveReply>;
  /** Stores an unsent answer so that it survives a reload. Passing `undefined` removes it. */
  keep(position: number, answer: Saved | undefined): void;
  changed(): void;
  ended(): void;
};

type ItemState = "saved" | "saving" | "failed" | "conflict";

const MAX_RETRY_MS = 3000;

/** Answers on their way to the server. One counts as saved only when the server has said so. */
export class UnsentAnswers {
  problem: string | undefined;
  private readonly unsent = new Map<number, Saved>();
  /**
   * Answers that were sent but got no reply. Each is sent again unchanged: the server may have stored it, and would
   * then treat a newer edit as a conflict.
   */
  private readonly unacknowledged = new Map<number, Saved>();
  private readonly conflicts = new Set<number>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private sending = false;
  private failures = 0;

  constructor(
    private readonly saved: Record<number, Saved>,
    private readonly transport: Transport,
  ) {}

  get settled(): boolean {
    return this.unsent.size === 0;
  }

  answer(position: number): Saved {
    return this.unsent.get(position) ?? this.stored(position);
  }

  /** What the server is known to hold. In a conflict, it is the other tab's answer. */
  stored(position: number): Saved {
    return this.saved[position] ?? { revision: 0, draft: EMPTY_DRAFT, flagged: false };
  }

  state(position: number): ItemState {
    if (!this.unsent.has(position)) return "saved";
    return this.conflicts.has(position) ? "conflict" : this.problem ? "failed" : "saving";
  }

  /**
   * `delayMs` batches keystrokes. A later edit does not restart the delay, so continuous typing is still saved
   * regularly.
   */
  edit(position: number, change: Partial<Saved>, delayMs = 0): void {
    this.hold(position, { ...this.answer(position), ...change });
    this.flushIn(delayMs);
  }

  /** Merges in the server's answers, which another tab may have changed. */
  learn(stored: Record<number, Saved>): void {
    for (const [position, answer] of Object.entries(stored))
      if (answer.revision > (this.saved[Number(position)]?.revision ?? -1)) this.saved[Number(position)] = answer;
    this.transport.changed();
  }

  resolve(position: number, keep: "mine" | "theirs"): void {
    this.conflicts.delete(position);
    if (keep === "mine") this.edit(position, { revision: this.saved[position]?.revision });
    else this.hold(position, undefined);
  }

  private hold(position: number, answer: Saved | undefined): void {
    if (answer) this.unsent.set(position, answer);
    else this.unsent.delete(position);
    this.transport.keep(position, answer);
    this.transport.changed();
  }

  private flushIn(delayMs: number): void {
    this.timer ??= setTimeout(() => void this.flush(), delayMs);
  }

  private async deliver(position: number, answer: Saved): Promise<void> {
    this.unacknowledged.set(position, answer);
    const reply = await this.transport.send(position, answer);
    this.unacknowledged.delete(position);
    if (reply.outcome === "ended") {
      this.hold(position, undefined);
      return this.transport.ended();
    }
    this.learn({ [position]: reply.stored });
    const latest = this.answer(position);
    if (reply.outcome === "conflict") this.conflicts.add(position);
    else this.hold(position, sameAnswer(latest, answer) ? undefined : { ...latest, revision: reply.stored.revision });
  }

  private async flush(): Promise<void> {
    this.timer = undefined;
    if (this.sending) return;
    this.sending = true;
    const waiting = (): number[] => [...this.unsent.keys()].filter((position) => !this.conflicts.has(position));
    let problem: string | undefined;
    for (const position of waiting()) {
      await this.deliver(position, this.unacknowledged.get(position) ?? this.answer(position)).catch((error: Error) => {
        problem = error.message;
      });
    }
    this.sending = false;
    this.problem = problem;
    this.failures = problem ? this.failures + 1 : 0;
    this.transport.changed();
    if (waiting().length > 0) this.flushIn(problem ? Math.min(200 * 2 ** this.failures, MAX_RETRY_MS) : 0);
  }
}
