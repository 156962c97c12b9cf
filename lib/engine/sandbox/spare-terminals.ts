import { LRUCache } from "lru-cache";
import { learnerPart } from "../hosting/layout";
import type { SandboxHost } from "./host";
import type { Snapshot } from "./snapshot";
import { Spares } from "./spares";
import { Terminal } from "./terminal";

const EMPTY_SPARES = 3;
const PREPARED_SPARES = 24;
const PREPARED_MS = 30 * 60_000;
/** Long enough for the terminal that has just opened to be drawn first. */
const PREPARE_DELAY_MS = 200;

/** Terminals that nobody has used: a few empty ones, and one for each start that was opened lately, already unpacked. */
export class SpareTerminals {
  private readonly empty: Spares<Terminal>;
  private readonly prepared = new LRUCache<Snapshot, Terminal>({
    max: PREPARED_SPARES,
    ttl: PREPARED_MS,
    ttlAutopurge: true,
    dispose: (terminal, _start, reason) => reason !== "delete" && void terminal.close(),
  });
  private closed = false;

  constructor(private readonly host: SandboxHost) {
    this.empty = new Spares(EMPTY_SPARES, () => new Terminal(host));
  }

  /** A terminal with the limits for this start. If the attempt is `untouched`, it may have the start unpacked. */
  take(start: Snapshot, { untouched }: { untouched: boolean }): Terminal {
    const { host } = this;
    const limits = host.limitsFor(start);
    if (limits !== host.limits) return new Terminal({ isolation: host.isolation, limits });
    const terminal = untouched ? this.prepared.peek(start) : undefined;
    if (!terminal?.isPreparedFor(learnerPart(start))) return this.empty.take();
    this.prepared.delete(start);
    return terminal;
  }

  /** Unpacks a start for whoever opens it next. A large one would hold too much memory. */
  prepareNext(start: Snapshot, folder: string): void {
    if (this.host.limitsFor(start) !== this.host.limits) return;
    const prepare = async (): Promise<void> => {
      if (this.closed || this.prepared.get(start)?.alive) return;
      const terminal = this.empty.take();
      this.prepared.set(start, terminal);
      await terminal.prepare(learnerPart(start), folder).catch(() => terminal.close());
    };
    // After a failure, the next learner gets an empty terminal, and the error if there still is one.
    setTimeout(() => prepare().catch(() => {}), PREPARE_DELAY_MS).unref();
  }

  async close(): Promise<void> {
    this.closed = true;
    const prepared = [...this.prepared.values()];
    this.prepared.clear();
    await Promise.all([this.empty.close(), ...prepared.map((terminal) => terminal.close())]);
  }
}
