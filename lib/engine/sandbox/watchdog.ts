import fs from "node:fs";
import { AppError } from "../../base/errors";
import { fromProc, statOf } from "../../base/system/processes";
import { TokenBucket } from "../../base/token-bucket";
import type { Cgroup } from "./cgroup";
import { type Limits, megabytes } from "./limits";
import { watchSleepers } from "./sleepers";

type Options = {
  pid: number;
  folders: string[];
  limits: Limits;
  cgroup?: Cgroup;
  onBreach: (breach: AppError) => void;
};

const POLL_MS = 400;
/** The supervisor, the shell, and the process that reports the shell's exit. */
const IDLE_PROCESSES = 3;
/** The sandbox's own run folder has a few files. A snapshot with the most files allowed must still open beside them. */
const OWN_FILES = 50;
/** A script counts as waiting if nothing in its sandbox wanted the processor in at least this share of the polls. */
const WAITING_SHARE = 0.75;
const TICK_MS = 10;
/** The processor budget refills at this fraction of real time. */
const CPU_REFILL_RATE = 0.25;

/** S is asleep, and Z has ended. See proc_pid_stat(5), field 3. */
const isAsleep = ([state = ""]: string[]): boolean => /^[SZ]/.test(state);

function memoryOf(pid: number, proc: string): number {
  const fields = fromProc(pid, "status", proc).matchAll(/^(?:RssAnon|RssShmem|VmSwap):\s+(\d+)/gm);
  return [...fields].reduce((sum, [, kilobytes]) => sum + Number(kilobytes) * 1024, 0);
}

/** The processor time of a process and of the children it has waited for. See proc_pid_stat(5), fields 14 to 17. */
function cpuMsOf(stat: string[]): number {
  return stat.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * TICK_MS, 0);
}

/**
 * Reports when a sandbox exceeds a limit. An rlimit applies to one process only, and neither an rlimit nor a cgroup
 * gives the learner a reason. So this polls the sandbox's own `/proc` and adds up what its processes use. Every path
 * that it reads is a mount point, which the learner cannot replace. While the sandbox sleeps, it only watches for that to end.
 */
export class Watchdog {
  private readonly cpu: TokenBucket;
  private readonly root: string;
  private timer: NodeJS.Timeout | undefined;
  private cpuMs = 0;
  private script: { cpuLimitMs: number; cpuAtStartMs: number; polls: number; asleep: number } | undefined;
  private stopWatchingSleepers: (() => void) | undefined;
  private stopped = false;
  private idleProcesses = IDLE_PROCESSES;

  constructor(private readonly options: Options) {
    this.cpu = new TokenBucket(options.limits.cpuMs, options.limits.cpuMs / CPU_REFILL_RATE);
    this.root = `/proc/${options.pid}/root`;
  }

  /** Starts polling, because a command may be about to run. */
  wake(): void {
    this.stopResting();
    if (!this.stopped) this.timer ??= setTimeout(() => this.poll(), POLL_MS);
  }

  /** A process of our own stays for as long as the sandbox does, and must not keep this from resting. */
  expectOneMoreProcess(): void {
    this.idleProcesses++;
  }

  /** Starts to watch one script, or with no limit, stops doing so. */
  watchScript(cpuLimitMs: number | undefined): void {
    this.script = cpuLimitMs === undefined ? undefined : { cpuLimitMs, cpuAtStartMs: this.cpuMs, polls: 0, asleep: 0 };
  }

  /** Whether the watched script has mostly slept. One that is stopped, or queued for the processor or the disk, has not. */
  get scriptIsWaiting(): boolean {
    return this.script !== undefined && this.script.asleep > this.script.polls * WAITING_SHARE;
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.stopResting();
  }

  private stopResting(): void {
    this.stopWatchingSleepers?.();
    this.stopWatchingSleepers = undefined;
  }

  private poll(): void {
    this.stopResting();
    this.timer = undefined;
    try {
      const proc = `${this.root}/proc`;
      const processes = this.list(proc);
      // Begin to watch before measuring, so that whatever happens after the measuring is noticed.
      const mayRest = !this.script && processes.length <= this.idleProcesses;
      if (mayRest) this.stopWatchingSleepers = watchSleepers(proc, processes, () => this.poll());
      const stats = processes.slice(0, this.options.limits.processes + 1).map((pid) => statOf(pid, proc));
      const breach = this.findBreach(proc, processes, stats);
      if (breach) this.options.onBreach(new AppError("limit", breach));
      else if (mayRest && stats.every(isAsleep) && this.list(proc).join() === processes.join()) return;
    } catch (error) {
      const code = (error as NodeJS.ErrnoException).code;
      // These two codes mean that the sandbox has just ended. Any other means that its limits are not being enforced.
      if (code !== "ENOENT" && code !== "ESRCH")
        this.options.onBreach(new AppError("unavailable", "The sandbox could no longer be watched."));
    }
    this.wake();
  }

  private list(proc: string): number[] {
    return fs.readdirSync(proc).flatMap((id) => (/^\d+$/.test(id) ? Number(id) : []));
  }

  private findBreach(proc: string, processes: number[], stats: string[][]): string | undefined {
    const { folders, limits, cgroup } = this.options;
    if (processes.length > limits.processes) return `The sandbox ran more than ${limits.processes} processes.`;

    const before = this.cpuMs;
    this.cpuMs = stats.reduce((sum, stat) => sum + cpuMsOf(stat), 0);
    const { script } = this;
    if (script) {
      script.polls++;
      if (stats.every(isAsleep)) script.asleep++;
      if (this.cpuMs - script.cpuAtStartMs > script.cpuLimitMs)
        return `It used more than ${script.cpuLimitMs / 1000} seconds of processor time.`;
    }
    if (!this.cpu.spend(Math.max(0, this.cpuMs - before)))
      return `The sandbox kept the processor busy for more than ${limits.cpuMs / 1000} seconds.`;

    if (processes.reduce((sum, pid) => sum + memoryOf(pid, proc), 0) > limits.memoryBytes || cgroup?.ranOutOfMemory())
      return `The sandbox used more than ${megabytes(limits.memoryBytes)} of memory.`;
    const files = folders.map((folder) => fs.statfsSync(this.root + folder)).reduce((n, s) => n + s.files - s.ffree, 0);
    return files > limits.files + OWN_FILES
      ? `The sandbox held more than ${limits.files.toLocaleString("en")} files.`
      : undefined;
  }
}
