import type { Db } from "../../../db/client";
import { describeError } from "../../base/faults";
import { log, scrub } from "../../base/log";
import { metrics } from "../../base/metrics";
import type { Grade } from "../../engine/grading/verdict";
import type { ServerLink } from "../../engine/hosting/link";
import { Editor } from "../../engine/sandbox/editor";
import type { Size } from "../../engine/sandbox/pty";
import type { Terminal } from "../../engine/sandbox/terminal";
import type { Lease } from "../attempts/attempts";
import type { SavedSnapshot } from "../attempts/snapshots";
import type { Workspace } from "../attempts/workspaces";
import { AFTER_PROMPT_MS, Autosave } from "./autosave";
import { ErrorWatch } from "./error-watch";
import type { Inspector } from "./inspector";
import { LiveView, type Work } from "./live-view";
import type { ClientMessage, ServerMessage } from "./protocol";
import type { Recorder } from "./recorder";
import { Scrollback } from "./scrollback";

/** A browser tab that is showing the session. */
export type Client = {
  userId: string;
  send(message: ServerMessage | Buffer): void;
  /** Gathers what is sent into one write, until `release` or for a few milliseconds. */
  hold?(): void;
  release?(): void;
  close(): void;
};

type Options = {
  db: Db;
  inspector: Inspector;
  terminal: Terminal;
  /** To an incident's server. */
  link?: ServerLink;
  lease: Lease;
  variantId: string;
  /** The folder of the learner's repository. */
  folder: string;
  start: Workspace;
  last?: SavedSnapshot;
  history: string;
  /** In a sitting nothing tells the learner how they are doing. */
  sitting: boolean;
  /** Whether Git's errors are explained. */
  explains: boolean;
  recorder?: Recorder;
};

const ENTER = 13;
const RESTORED = Buffer.from("\x1b[90mRestored from a snapshot.\x1b[0m\r\n");

/** An attempt's running shell. It survives a dropped socket, and ends when it is idle. */
export class Session {
  readonly ended: Promise<unknown>;
  lastUsed = performance.now();
  private readonly autosave: Autosave;
  private readonly scrollback = new Scrollback();
  private readonly live: LiveView;
  private readonly editor: Editor;
  private readonly idle: NodeJS.Timeout;
  private client: Client | undefined;
  private checking = false;
  private stopping: Promise<void> | undefined;

  constructor(private readonly options: Options) {
    const { inspector, terminal, lease, last, folder, sitting } = options;
    const { sandbox } = terminal;
    if (last) this.scrollback.push(RESTORED);
    this.live = new LiveView(
      {
        inspector,
        sandbox,
        folder,
        sitting,
        isSettled: () => !this.autosave.running,
        send: (message) => this.client?.send(message),
      },
      this.workOf(last),
    );
    this.editor = new Editor(terminal).on("change", (file) => this.client?.send({ type: "editor", file }));
    this.autosave = new Autosave(options);
    this.autosave.on("state", (state) => this.client?.send({ type: "save", ...state }));
    this.autosave.on("saved", (saved) => {
      this.client?.send({ type: "changed" });
      if (this.alive) this.live.redraw(this.workOf(saved));
    });
    this.autosave.on("superseded", ({ message }) => void this.stop(message));
    terminal.on("data", (data) => {
      this.scrollback.push(data);
      options.recorder?.output(data);
      this.client?.send(data);
    });
    if (options.explains && !sitting) this.explainErrors();
    terminal.once("prompt", () => setTimeout(() => this.live.redraw(), AFTER_PROMPT_MS));
    terminal.on("prompted", () => this.client?.release?.());
    terminal.on("exit", () => void this.stop("The shell has exited."));
    this.idle = setTimeout(() => void this.stop("The terminal was closed because it was idle."), sandbox.limits.idleMs);
    this.ended = sandbox.ended.then(({ code, message }) => {
      if (code === "limit") metrics.limitStops.inc();
      if (!this.stopping) log.event({ attempt: lease.attemptId, reason: message }, "terminal stopped");
      clearTimeout(this.idle);
      void options.recorder?.flush();
      if (!this.stopping) this.disconnectClient(`${message} It was stopped, and your last snapshot is kept.`);
    });
  }

  get alive(): boolean {
    return this.options.terminal.alive && !this.stopping;
  }

  get lease(): string {
    return this.options.lease.lease;
  }

  get hasClient(): boolean {
    return this.client !== undefined;
  }

  attach(client: Client, size: Size): void {
    this.client?.send({ type: "stopped", message: "This attempt is now open in another tab.", elsewhere: true });
    this.client?.close();
    this.client = client;
    this.touch();
    client.send(this.scrollback.replay());
    client.send({ type: "save", ...this.autosave.state });
    client.send({ type: "editor", file: this.editor.file });
    if (this.live.view) client.send({ type: "view", view: this.live.view });
    client.send({ type: "ready", attemptId: this.options.lease.attemptId });
    // A full-screen program redraws only when the size changes.
    if (this.autosave.running) this.options.terminal.resize({ ...size, rows: size.rows + 1 });
    this.resize(size);
  }

  detach(client: Client): void {
    if (this.client !== client) return;
    this.client = undefined;
    this.lastUsed = performance.now();
  }

  type(client: Client, keys: Buffer): void {
    if (client !== this.client || !this.alive) return;
    const written = this.options.terminal.write(keys);
    this.touch();
    // A quick command prints in many small pieces, and sending each one would slow it down.
    if (keys.includes(ENTER)) client.hold?.();
    this.autosave.keysTyped({ enter: keys.includes(ENTER) });
    if (!written)
      client.send({ type: "notice", message: "That was too much to paste at once, so part of it was dropped." });
  }

  async receive(client: Client, message: ClientMessage): Promise<void> {
    if (client !== this.client) return;
    if (message.type === "resize") return this.resize(message);
    this.touch();
    if (message.type === "diff") this.live.showCommit(message.id);
    if (message.type === "graph") this.live.expandGraph(message.id, message.request);
    if (message.type === "check") await this.check(client.userId);
    if (message.type === "edited") {
      await this.editor.finish(message.id, message.text).catch((error: unknown) =>
        client.send({
          type: "editor",
          file: this.editor.file,
          error: describeError(error, "An edit could not be finished").message,
        }),
      );
    }
  }

  /** Saves and ends the shell. With no message, the browser reconnects by itself, as it does after a restart. */
  stop(message?: string): Promise<void> {
    this.stopping ??= (async () => {
      if (this.autosave.state.state !== "saved") await this.autosave.save();
      await Promise.all([this.options.terminal.close(), this.options.recorder?.flush()]);
      this.disconnectClient(message && `${message} Your last snapshot is kept.`);
    })();
    return this.stopping;
  }

  private workOf(saved: SavedSnapshot | undefined): Work {
    const { lease, variantId, start } = this.options;
    const { workspace = start, data = start.data } = saved ?? {};
    const wholeSnapshotId = data === workspace.data ? undefined : saved?.id;
    return { data, at: { attemptId: lease.attemptId, variantId, workspaceId: workspace.id, wholeSnapshotId } };
  }

  private explainErrors(): void {
    const watch = new ErrorWatch(this.options.inspector, (explanation) =>
      this.client?.send({ type: "explanation", explanation }),
    );
    this.options.terminal
      .on("data", (data) => watch.output(data))
      .on("command", () => watch.commandBegan())
      .on("finished", (status) => watch.commandFinished(status));
    this.autosave.on("commands", (typed, count) => watch.saved(typed, count).catch(() => {}));
  }

  private async check(userId: string): Promise<void> {
    if (this.checking || this.options.sitting) return;
    this.checking = true;
    const stopTimer = metrics.checks.startTimer();
    const result = await this.gradeAndLog(userId);
    this.checking = false;
    if (!result) return;
    stopTimer({ verdict: result.verdict });
    if (result.error)
      log.warn({ attempt: this.options.lease.attemptId }, `A check gave no verdict: ${scrub(result.error)}`);
    this.client?.send({ type: "verdict", grade: result });
  }

  private async gradeAndLog(userId: string): Promise<Grade | undefined> {
    try {
      const saved = await this.autosave.saveForVerdict();
      return await this.options.inspector.check({ at: this.workOf(saved).at, snapshotId: saved.id, userId });
    } catch (error) {
      return {
        verdict: "error",
        goals: [],
        error: describeError(error, "A check failed").message,
      };
    }
  }

  private resize(size: Size): void {
    this.options.terminal.resize(size);
    this.options.recorder?.resize(size);
  }

  private touch(): void {
    this.lastUsed = performance.now();
    if (this.alive) this.idle.refresh();
  }

  private disconnectClient(message: string | undefined): void {
    if (message) this.client?.send({ type: "stopped", message });
    this.client?.close();
    this.client = undefined;
  }
}
