import type { Duplex } from "node:stream";
import type { RawData, WebSocket } from "ws";
import { parseJson } from "../../base/json";
import { TokenBucket } from "../../base/token-bucket";
import { MB } from "../../engine/sandbox/limits";
import { type ClientMessage, clientMessageSchema, type ServerMessage } from "../../learning/terminal/protocol";
import type { Client, Session } from "../../learning/terminal/session";

/** A browser with more unsent output than this is disconnected. It reconnects and gets the latest output. */
const MAX_UNSENT = MB;
/** How many bytes of input are buffered while the shell is starting. */
const MAX_EARLY = 64 * 1024;
/** The rate limit: a browser may send this much in each window. Holding a key down sends 30 messages a second. */
const RATE_LIMIT_BYTES = 8 * MB;
const RATE_WINDOW_MS = 10_000;
/** Each message counts as at least this size, so that tiny messages are limited too. */
const MIN_MESSAGE_BYTES = 1024;
/** Less than one frame of a screen. */
const HOLD_MS = 12;
const BAD_MESSAGE = 1008;

/** A browser's end of the terminal socket. */
export class SocketClient implements Client {
  private readonly closed = new AbortController();
  /** Aborted when the socket closes. */
  readonly signal: AbortSignal = this.closed.signal;
  private readonly rateLimit = new TokenBucket(RATE_LIMIT_BYTES, RATE_WINDOW_MS);
  private session: Session | undefined;
  private early: (Buffer | ClientMessage)[] = [];
  private earlyBytes = 0;
  private answered = true;
  private held: { messages: (ServerMessage | Buffer)[]; timer: NodeJS.Timeout } | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly stream: Duplex,
    readonly userId: string,
  ) {
    socket.on("error", () => socket.terminate());
    socket.on("message", (data: RawData, binary) => this.receive(data as Buffer, binary));
    socket.on("pong", () => {
      this.answered = true;
    });
    socket.on("close", () => {
      this.closed.abort();
      this.session?.detach(this);
    });
  }

  send(message: ServerMessage | Buffer): void {
    if (this.held) this.held.messages.push(message);
    else if (this.socket.bufferedAmount > MAX_UNSENT) this.socket.terminate();
    else this.socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message));
  }

  hold(): void {
    this.held ??= { messages: [], timer: setTimeout(() => this.release(), HOLD_MS) };
  }

  release(): void {
    if (!this.held) return;
    const { messages, timer } = this.held;
    this.held = undefined;
    const output: Buffer[] = [];
    this.stream.cork();
    for (const [nth, message] of messages.entries()) {
      if (!Buffer.isBuffer(message)) this.send(message);
      else if (output.push(message) && !Buffer.isBuffer(messages[nth + 1])) this.send(Buffer.concat(output.splice(0)));
    }
    this.stream.uncork();
    clearTimeout(timer);
  }

  close(code?: number): void {
    this.release();
    this.socket.close(code);
  }

  /** Closes the socket, and tells the browser not to reconnect automatically. */
  stop(message: string): void {
    this.send({ type: "stopped", message });
    this.close();
  }

  /** Pings the browser, and disconnects it if it did not answer the last ping. Otherwise it would keep its terminal. */
  probe(): void {
    if (!this.answered) this.socket.terminate();
    this.answered = false;
    this.socket.ping();
  }

  /** From now on, what the browser sends goes to this session. */
  relayTo(session: Session): void {
    this.session = session;
    if (this.signal.aborted) session.detach(this);
    for (const message of this.early.splice(0)) this.pass(session, message);
  }

  private receive(data: Buffer, binary: boolean): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    const message = binary ? data : clientMessageSchema.safeParse(parseJson(String(data))).data;
    if (!this.rateLimit.spend(Math.max(data.length, MIN_MESSAGE_BYTES)))
      this.stop("The browser sent more than a terminal can take. Your last snapshot is kept.");
    else if (!message) this.socket.close(BAD_MESSAGE, "That is not a message of this protocol.");
    else if ("type" in message && message.type === "ping") this.send({ type: "pong" });
    else if (this.session) this.pass(this.session, message);
    else if (this.earlyBytes < MAX_EARLY) {
      this.earlyBytes += data.length + 1;
      this.early.push(message);
    }
  }

  private pass(session: Session, message: Buffer | ClientMessage): void {
    if (Buffer.isBuffer(message)) session.type(this, message);
    else void session.receive(this, message);
  }
}
