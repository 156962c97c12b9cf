import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import path from "node:path";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AppError } from "../../base/errors";
import { noteDatabaseFull } from "../../base/faults";
import { log } from "../../base/log";
import { ROOT } from "../../base/paths";
import { type Caller, connectCalls } from "../../base/system/calls";
import type { Inspector } from "../../learning/terminal/inspector";
import { refuseUpgrade } from "./refusals";
import type { SocketTaker, Ticket } from "./relay";
import type { RelayMethods, RelayOptions, ServerMethods } from "./relay-main";

type Running = { child: ChildProcess; call: Caller<RelayMethods>; exited: Promise<string> };

/** The build is current by the time that a server starts its relay. */
const ENTRY = path.join(ROOT, ".next", "cli", "relay.mjs");
const RESTART_MS = 1000;

/**
 * Runs the relay in a process of its own, so that no page, export or grading ever delays a key. Each socket is handed
 * over once, and its traffic never passes through this process. If the relay dies, it is started again, and browsers
 * reconnect to their last snapshots.
 */
export class RelayProcess implements SocketTaker {
  private running: Running | undefined;
  /** Sockets that wait for the relay to take the one before. If it dies first, Node neither sends nor closes them. */
  private readonly unsent = new Set<Duplex>();
  private ready = false;
  private closed = false;

  constructor(
    private readonly options: RelayOptions,
    private readonly inspector: Inspector,
  ) {}

  async start(): Promise<void> {
    const child = fork(ENTRY, { execArgv: [], stdio: ["ignore", "ignore", "inherit", "ipc"] });
    const own: ServerMethods = { ...this.inspector, databaseFull: async () => noteDatabaseFull() };
    const exited = new Promise<string>((resolve) => {
      child.once("exit", (status, signal) => resolve(signal ?? `status ${status}`));
      child.on("error", (error) => resolve(error.message));
    });
    this.running = { child, call: connectCalls<RelayMethods>(child, own), exited };
    await this.running.call("start", this.options).catch(async (error: unknown) => {
      // A relay that is still connected has given its own reason.
      if (child.connected) throw error;
      throw new AppError("unavailable", `The process that runs terminals ended while starting (${await exited}).`);
    });
    this.ready = true;
    void exited.then((reason) => this.restart(reason));
  }

  get isReady(): boolean {
    return this.ready;
  }

  take(ticket: Ticket, stream: Duplex): void {
    if (!this.ready) {
      refuseUpgrade(stream, 503);
      return;
    }
    this.unsent.add(stream);
    this.running?.child.send({ ticket }, stream as Socket, (error) => {
      this.unsent.delete(stream);
      if (error) stream.destroy();
    });
  }

  /** None while the relay is not running. */
  async metrics(): ReturnType<RelayMethods["metrics"]> {
    return (await this.running?.call("metrics", null).catch(() => [])) ?? [];
  }

  /** Resolves once every workspace is saved and every shell has ended. */
  async close(): Promise<void> {
    this.closed = true;
    this.ready = false;
    if (this.running?.child.connected) this.running.child.disconnect();
    await this.running?.exited;
  }

  private async restart(reason: string): Promise<void> {
    this.ready = false;
    for (const stream of this.unsent) stream.destroy();
    this.unsent.clear();
    if (!this.closed) log.error(`The process that runs terminals ended (${reason}), and will be started again.`);
    while (!this.closed && !this.ready) {
      await this.start().catch(async (error: unknown) => {
        if (this.closed) return;
        log.error({ err: error }, "The process that runs terminals could not be started");
        this.running?.child.kill("SIGKILL");
        await sleep(RESTART_MS);
      });
    }
  }
}
