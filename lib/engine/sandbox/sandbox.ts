import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import { text } from "node:stream/consumers";
import pLimit from "p-limit";
import { z } from "zod";
import { AppError } from "../../base/errors";
import { SANDBOX_HOME, SANDBOX_RUN } from "./bubblewrap";
import { Cgroup } from "./cgroup";
import { InterruptedError } from "./interrupted";
import { CHANNEL_FD, INFO_FD, INPUT_FD, type Isolation, launch } from "./launch";
import { type Limits, MB } from "./limits";
import { ReplyCollector } from "./reply";
import { shellFile, writeRunFile } from "./shell-files";
import { Watchdog } from "./watchdog";

/** `timeoutMs` is by the clock. `cpuMs` limits processor time, but only where there is isolation. */
type ExecOptions = { input?: Buffer | Buffer[]; timeoutMs?: number; cpuMs?: number; maxOutput?: number };
type ExecResult = { status: number; stdout: Buffer; stderr: string; truncated: boolean };
type SandboxOptions = { isolation: Isolation; limits: Limits; tty?: string };

type Pending = { out: ReplyCollector; err: ReplyCollector; progress: () => void; fail: (reason: AppError) => void };

const MAX_STDERR = 16 * 1024;
const infoSchema = z.object({ "child-pid": z.number() });

function systemFiles(): string {
  return [
    writeRunFile("gitconfig", shellFile("sandbox/shell/gitconfig")),
    writeRunFile("passwd", `learner:x:1000:1000:Alex Learner:${SANDBOX_HOME}:/bin/bash\n`),
    writeRunFile("group", "learner:x:1000:\n"),
    writeRunFile("hosts", "127.0.0.1 localhost sandbox\n"),
  ].join("");
}

/** A disposable process tree with an empty home folder, in which the server can run shell scripts. */
export class Sandbox {
  readonly home: string;
  readonly limits: Limits;
  readonly isolated: boolean;
  /** Resolves when the sandbox can run scripts, and rejects with the reason when it could not start. */
  readonly ready: Promise<void>;
  /** Resolves, with the reason, once the sandbox has ended. */
  readonly ended: Promise<AppError>;
  private readonly child: ChildProcess;
  private readonly cgroup: Cgroup | undefined;
  private readonly mutex = pLimit(1);
  private reason: AppError | undefined;
  private pid: number | undefined;
  private watchdog: Watchdog | undefined;
  private pending: Pending | undefined;

  constructor(options: SandboxOptions) {
    const { child, home } = launch(options);
    this.child = child;
    this.home = home;
    this.limits = options.limits;
    const { isolation } = options;
    this.isolated = isolation.isolated;
    this.cgroup = isolation.isolated && isolation.cgroups ? new Cgroup(isolation.cgroups) : undefined;
    // A broken pipe means that the sandbox has ended, which the exit event reports.
    for (const stream of child.stdio ?? []) stream?.on("error", () => {});
    child.stdout?.on("data", (chunk: Buffer) => this.receive("out", chunk));
    child.stderr?.on("data", (chunk: Buffer) => this.receive("err", chunk));
    this.ended = new Promise((resolve) => {
      const end = (detail: string): void => {
        this.watchdog?.stop();
        this.reason ??= new InterruptedError(`The sandbox stopped unexpectedly (${detail}).`);
        for (const stream of child.stdio ?? []) stream?.destroy();
        this.pending?.fail(this.reason);
        resolve(this.reason);
      };
      child.once("error", (error) => end(error.message));
      child.once("exit", (code, signal) =>
        // Yield once, so that the error output of a failed start can still arrive.
        setImmediate(() => end(this.pending?.err.bytes().toString().trim() || signal || `status ${code}`)),
      );
    });
    const confined = this.confine();
    this.ready = Promise.all([this.send(systemFiles(), {}), confined]).then(() => {});
    this.ready.catch(() => this.close());
    void Promise.allSettled([confined, this.ended]).then(() => this.cgroup?.remove());
  }

  get alive(): boolean {
    return this.reason === undefined;
  }

  /** The server's end of what `startOnChannel` has as descriptor 6. Unlike `exec`, it works while a script is running. */
  get channel(): Socket {
    return this.child.stdio.at(CHANNEL_FD) as Socket;
  }

  /** Starts a script that runs on in the background. */
  async startOnChannel(script: string): Promise<void> {
    await this.exec(`#channel\n${script}`);
    this.watchdog?.expectOneMoreProcess();
  }

  /** Runs a script in the home folder. If the script times out, the sandbox is closed. */
  async exec(script: string, options: ExecOptions = {}): Promise<ExecResult> {
    await this.ready;
    return this.send(script, options);
  }

  /** Makes the watchdog poll often, because a command may be about to run. */
  wake(): void {
    this.watchdog?.wake();
  }

  async close(reason = new AppError("unavailable", "The sandbox was closed.")): Promise<void> {
    if (this.alive && this.child.pid !== undefined) {
      this.reason = reason;
      try {
        // Killing process 1 ends its whole tree. In personal mode, SIGTERM lets the supervisor remove its folder.
        process.kill(this.pid ?? -this.child.pid, this.isolated ? "SIGKILL" : "SIGTERM");
      } catch {
        // It ended by itself just now.
      }
    }
    await this.ended;
  }

  private receive(stream: "out" | "err", chunk: Buffer): void {
    this.pending?.[stream].push(chunk);
    this.pending?.progress();
  }

  private async confine(): Promise<void> {
    if (!this.isolated) return;
    const info = await text(this.child.stdio[INFO_FD] as Socket).catch(() => "");
    if (info === "") throw await this.ended;
    const pid = infoSchema.parse(JSON.parse(info))["child-pid"];
    const { limits, cgroup } = this;
    this.pid = pid;
    await cgroup?.addProcess(pid, limits);
    const onBreach = (breach: AppError): void => void this.close(breach);
    const folders = [SANDBOX_HOME, "/tmp", SANDBOX_RUN];
    if (this.alive) this.watchdog = new Watchdog({ pid, limits, cgroup, folders, onBreach });
  }

  private send(script: string, options: ExecOptions): Promise<ExecResult> {
    const { timeoutMs = this.limits.scriptMs, maxOutput = MB } = options;
    const input = [options.input ?? []].flat();
    const inputBytes = input.reduce((sum, chunk) => sum + chunk.length, 0);
    if (script.includes("\0")) return Promise.reject(new AppError("invalid", "A script cannot hold a NUL byte."));
    return this.mutex(async () => {
      if (this.reason) throw this.reason;
      const boundary = randomUUID();
      const out = new ReplyCollector(boundary, 3, maxOutput);
      const err = new ReplyCollector(boundary, 0, MAX_STDERR);
      const timer = setTimeout(() => {
        const waiting = this.watchdog?.scriptIsWaiting;
        void this.close(new InterruptedError(`A script ran for more than ${timeoutMs / 1000} seconds.`, { waiting }));
      }, timeoutMs);
      this.wake();
      this.watchdog?.watchScript(options.cpuMs);
      try {
        await new Promise<void>((resolve, reject) => {
          const progress = (): void => void (out.trailer !== undefined && err.trailer !== undefined && resolve());
          this.pending = { out, err, progress, fail: reject };
          this.child.stdin?.write(`${boundary}\0${inputBytes}\0${script}\0`);
          for (const chunk of input) (this.child.stdio[INPUT_FD] as Socket).write(chunk);
        });
      } finally {
        clearTimeout(timer);
        this.watchdog?.watchScript(undefined);
        this.pending = undefined;
      }
      return {
        status: Number(out.trailer),
        stdout: out.bytes(),
        stderr: String(err.bytes()),
        truncated: out.truncated,
      };
    });
  }
}
