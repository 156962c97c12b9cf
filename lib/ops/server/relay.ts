import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import type { Settings } from "../../base/settings";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Size } from "../../engine/sandbox/pty";
import type { Inspector } from "../../learning/terminal/inspector";
import type { ServerMessage } from "../../learning/terminal/protocol";
import { type Opening, Sessions } from "../../learning/terminal/sessions";
import { validSignIns } from "../../people/auth/sign-ins";
import { SocketClient } from "./socket-client";

/** A socket that has been authorised. It is JSON, because it goes to another process. */
export type Ticket = {
  request: Pick<IncomingMessage, "method" | "url" | "headers">;
  /** A candidate has no sign-in: revoking their link ends their attempts instead. */
  viewer: { id: string; signInId?: string; candidate: boolean };
  size: Size;
  /** A refusal is sent once the socket is open, so that the browser can show it. */
  opened: Opening | { refusal: ServerMessage };
};

/** What takes a socket over from the HTTP server. */
export type SocketTaker = { take(ticket: Ticket, stream: Duplex): void };

type Parts = { db: Db; host: SandboxHost; settings: Settings; inspector: Inspector };

/** Room for the largest file that the editor opens, as JSON. */
const MAX_FRAME = 2 * 1024 * 1024;
const RECHECK_MS = 1000;
const PROBE_MS = 30_000;
const TRY_LATER = 1013;

export function refusalFor(error: unknown): ServerMessage {
  return error instanceof AppError
    ? { type: "stopped", message: error.message }
    : { type: "retrying", message: describeError(error, "A terminal could not be opened").message };
}

/** Joins browsers' sockets to their shells, and saves their work. It renders no page and grades nothing. */
export class Relay implements SocketTaker {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME });
  /** Maps each client to the id of its sign-in, if it has one. */
  private readonly clients = new Map<SocketClient, string | undefined>();
  private readonly sessions: Sessions;
  private readonly timers = [
    setInterval(() => void this.recheck(), RECHECK_MS),
    setInterval(() => {
      for (const client of this.clients.keys()) client.probe();
    }, PROBE_MS),
  ];
  private rechecking = false;

  constructor(private readonly parts: Parts) {
    this.sessions = new Sessions({ ...parts, capacity: parts.settings.MAX_TERMINALS });
  }

  take(ticket: Ticket, stream: Duplex): void {
    const request = ticket.request as IncomingMessage;
    this.server.handleUpgrade(request, stream, Buffer.alloc(0), (socket) => void this.serve(socket, stream, ticket));
  }

  async close(): Promise<void> {
    for (const timer of this.timers) clearInterval(timer);
    await this.sessions.close();
    for (const socket of this.server.clients) socket.terminate();
  }

  private async serve(socket: WebSocket, stream: Duplex, { viewer, size, opened }: Ticket): Promise<void> {
    const client = new SocketClient(socket, stream, viewer.id);
    const refuse = (message: ServerMessage): void => {
      client.send(message);
      client.close(TRY_LATER);
    };
    if ("refusal" in opened) return refuse(opened.refusal);
    this.clients.set(client, viewer.signInId);
    socket.on("close", () => this.clients.delete(client));
    try {
      const { signal } = client;
      client.relayTo(await this.sessions.join({ ...opened, client, size, signal, candidate: viewer.candidate }));
    } catch (error) {
      if (!client.signal.aborted) refuse(refusalFor(error));
    }
  }

  private async recheck(): Promise<void> {
    // If the database hangs, do not pile up a new check every second.
    if (this.rechecking) return;
    this.rechecking = true;
    this.sessions.evictIdle();
    for (const result of await Promise.allSettled([this.dropSignedOut(), this.sessions.stopRevoked()]))
      if (result.status === "rejected") describeError(result.reason, "The open terminals could not be checked");
    this.rechecking = false;
  }

  /** Closes the open terminals of users who have signed out. If the database query fails, none is closed. */
  private async dropSignedOut(): Promise<void> {
    const signedIn = [...this.clients].flatMap(([client, id]) => (id ? { client, id } : []));
    if (signedIn.length === 0) return;
    const ids = signedIn.map(({ id }) => id);
    const validIds = await validSignIns(this.parts.db, ids, this.parts.settings);
    for (const { client, id } of signedIn)
      if (!validIds.has(id)) client.stop("You have been signed out. Your last snapshot is kept.");
  }
}
