import type { Db } from "../../../db/client";
import { KeyedMutex } from "../../base/keyed-mutex";
import { isHosted, learnerPart } from "../../engine/hosting/layout";
import { ServerLink } from "../../engine/hosting/link";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Size } from "../../engine/sandbox/pty";
import { SpareTerminals } from "../../engine/sandbox/spare-terminals";
import { refuseClosed } from "../answers/reserved";
import { type Attempt, type Lease, ownAttempt, takeLease } from "../attempts/attempts";
import { latestSnapshot } from "../attempts/snapshots";
import { loadFolder } from "../attempts/variant-files";
import { startOf } from "../attempts/workspaces";
import type { Inspector } from "./inspector";
import { TerminalQueue, type TerminalSlot } from "./queue";
import { recorderFor } from "./recorder";
import { revokedSessions } from "./revoked-sessions";
import { type Client, Session } from "./session";
import { recallHistory } from "./shell-history";

type OpenAttempt = Pick<Attempt, "id" | "userId" | "scenarioId" | "variantId" | "sittingId">;

/** `lease` is set only for an attempt that has just been created with it. */
export type Opening = { attempt: OpenAttempt; lease?: Lease };

/**
 * `signal` aborts when the browser disconnects. A `candidate` gets no help even in their warm-up, which must be like the
 * take-home.
 */
type JoinRequest = Opening & { client: Client; size: Size; signal: AbortSignal; candidate?: boolean };

type Entry = { session: Session; attempt: OpenAttempt; slot?: TerminalSlot };

type Parts = { db: Db; host: SandboxHost; inspector: Inspector; capacity: number };

const PER_USER = 4;
/** While people are queueing, a terminal is closed once its page has been gone this long. */
const DETACHED_MS = 5000;
/** While people are queueing, a practice terminal whose page is open is closed once it has been unused this long. */
const UNUSED_MS = 5 * 60_000;

/** The sessions on this server. Each attempt has at most one. */
export class Sessions {
  private readonly open = new Map<string, Entry>();
  private readonly userLocks = new KeyedMutex();
  private readonly spares: SpareTerminals;
  private readonly queue: TerminalQueue;
  private readonly db: Db;
  private readonly host: SandboxHost;
  private readonly inspector: Inspector;
  private closed = false;

  constructor({ db, host, inspector, capacity }: Parts) {
    this.db = db;
    this.host = host;
    this.inspector = inspector;
    this.spares = new SpareTerminals(host);
    this.queue = new TerminalQueue(capacity);
  }

  /**
   * Joins the attempt's shell, or opens one on its last snapshot. One user's requests run one at a time, but the lock
   * is not held while they wait in the queue.
   */
  async join(request: JoinRequest): Promise<Session> {
    const { attempt, client, signal } = request;
    const { userId } = attempt;
    const found = await this.userLocks.run(userId, () => this.find(request));
    if (found instanceof Session) return found;
    const onPosition = (position: number): void => client.send({ type: "queued", position });
    const waits = !found && this.queue.full;
    const slot = found ?? (await this.queue.take({ userId, urgent: attempt.sittingId !== null, signal, onPosition }));
    try {
      return await this.userLocks.run(userId, async () => {
        const meanwhile = await this.find(request, { hasSlot: true });
        if (!(meanwhile instanceof Session)) {
          meanwhile?.release();
          // After waiting in the queue, the lease may be out of date: the attempt may have been opened elsewhere.
          return this.start(waits ? { ...request, lease: undefined } : request, slot);
        }
        slot.release();
        return meanwhile;
      });
    } catch (error) {
      slot.release();
      throw error;
    }
  }

  /** Stops the shells of attempts that have ended, were changed elsewhere, or are now embargoed or reserved. */
  async stopRevoked(): Promise<void> {
    const sessions = new Map([...this.open].map(([id, { session }]) => [id, session]));
    const leases = new Map([...sessions].map(([id, { lease }]) => [id, lease]));
    for (const [id, reason] of await revokedSessions(this.db, leases)) void sessions.get(id)?.stop(reason);
  }

  /** Closes terminals that nobody is using, as many as there are people waiting. */
  evictIdle(): void {
    if (this.queue.length === 0) return;
    const unused = this.inEvictionOrder().filter(
      ({ session, attempt }) =>
        performance.now() - session.lastUsed > (session.hasClient ? UNUSED_MS : DETACHED_MS) &&
        !(session.hasClient && attempt.sittingId),
    );
    for (const { session } of unused.slice(0, this.queue.length))
      void session.stop("The terminal was idle while others waited for one, so it was closed.");
  }

  /** Saves every workspace and ends every shell. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.spares.close(), ...[...this.open.values()].map(({ session }) => session.stop())]);
  }

  private inEvictionOrder(): Entry[] {
    return [...this.open.values()]
      .filter(({ session }) => session.alive)
      .sort(({ session: a }, { session: b }) => Number(a.hasClient) - Number(b.hasClient) || a.lastUsed - b.lastUsed);
  }

  /** Stops a session and returns its slot, so that someone who rewinds or changes task does not have to queue again. */
  private async stopAndKeepSlot(entry: Entry, message?: string): Promise<TerminalSlot | undefined> {
    const { slot } = entry;
    entry.slot = undefined;
    await entry.session.stop(message);
    return slot;
  }

  /**
   * Joins and returns the attempt's running session. Otherwise returns a slot freed from one of the user's own, if any.
   */
  private async find(
    { attempt, client, size }: JoinRequest,
    { hasSlot = false } = {},
  ): Promise<Session | TerminalSlot | undefined> {
    const running = this.open.get(attempt.id);
    if (running) {
      // A session without the lease is out of date, as after a rewind. One that is stopping must finish its last save.
      const { lease } = await ownAttempt(this.db, { userId: attempt.userId, attemptId: attempt.id });
      if (lease !== running.session.lease)
        return this.stopAndKeepSlot(running, "This attempt was reopened somewhere else.");
      if (!running.session.alive) return this.stopAndKeepSlot(running);
      running.session.attach(client, size);
      return running.session;
    }
    const own = this.inEvictionOrder().filter((entry) => entry.attempt.userId === attempt.userId);
    const [least] = own;
    if (least && own.length >= PER_USER)
      return this.stopAndKeepSlot(least, `You can have ${PER_USER} terminals open, so this one was closed.`);
    return least && !least.session.hasClient && this.queue.full && !hasSlot ? this.stopAndKeepSlot(least) : undefined;
  }

  private async start(
    { attempt, lease: first, client, size, candidate }: JoinRequest,
    slot: TerminalSlot,
  ): Promise<Session> {
    const { db, inspector } = this;
    const { variantId } = attempt;
    if (!first && !attempt.sittingId) await refuseClosed(db, attempt.userId, attempt.scenarioId);
    const lease = first ?? (await takeLease(db, { userId: attempt.userId, attemptId: attempt.id }));
    const [start, folder, last, history, recorder] = await Promise.all([
      startOf(db, variantId),
      loadFolder(db, variantId),
      first ? undefined : latestSnapshot(db, attempt.id),
      first ? "" : recallHistory(db, attempt.id),
      recorderFor(db, attempt),
    ]);
    if (this.closed) throw new Error("The server is stopping.");

    const terminal = this.spares.take(start.data, { untouched: !last });
    const current = last?.data ?? start.data;
    // The start decides, because in any other scenario a learner could make a folder that looks like a server.
    const link = isHosted(start.data) ? ServerLink.open(this.host, terminal.sandbox, current) : undefined;
    // Everyone's first attempt at a scenario has the same start, whereas a sitting's is drawn at random.
    if (!last && !attempt.sittingId) this.spares.prepareNext(start.data, folder);
    const shell = { size, history, folder: last?.folder ?? folder };
    const started = terminal.start(link ? learnerPart(current) : current, { ...shell, editor: "browser" });
    const rules = { sitting: attempt.sittingId !== null, explains: !candidate };
    const session = new Session({
      db,
      inspector,
      terminal,
      link,
      lease,
      variantId,
      folder,
      start,
      last,
      history,
      recorder,
      ...rules,
    });
    const entry: Entry = { session, attempt, slot };
    this.open.set(attempt.id, entry);
    void session.ended.then(() => {
      if (this.open.get(attempt.id) === entry) this.open.delete(attempt.id);
      entry.slot?.release();
      entry.slot = undefined;
    });
    session.attach(client, size);
    try {
      await started;
    } catch (error) {
      session.detach(client);
      await terminal.close();
      throw error;
    }
    return session;
  }
}
