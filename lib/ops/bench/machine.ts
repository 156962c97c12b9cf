import fs from "node:fs";
import os from "node:os";
import { statOf } from "../../base/system/processes";

const TICK_MS = 10;

/** The memory that programs can still take without swapping. */
export function availableMemory(meminfo: string = fs.readFileSync("/proc/meminfo", "latin1")): number {
  return Number(/MemAvailable:\s+(\d+)/.exec(meminfo)?.[1]) * 1024;
}

function busyMs(): number {
  return os.cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0);
}

/** The processor time that passed during `work`, in milliseconds: the whole machine's, and this process's share. */
export async function processorTime(work: () => Promise<unknown>): Promise<{ machine: number; own: number }> {
  const busy = busyMs();
  const usage = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(usage);
  return { machine: busyMs() - busy, own: (user + system) / 1000 };
}

/** The processor time so far of all that this process has started: the server, its sandboxes and Postgres. */
export function descendantsTime(): number {
  const children = new Map<number, { pid: number; ms: number }[]>();
  for (const pid of fs.readdirSync("/proc").map(Number).filter(Number.isInteger)) {
    // See proc_pid_stat(5): field 4 is the parent, and 14 to 17 are the times of the process and of its ended children.
    const stat = statOf(pid);
    const ms = stat.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * TICK_MS, 0);
    const parent = Number(stat[1]);
    children.set(parent, [...(children.get(parent) ?? []), { pid, ms }]);
  }
  const below = (parent: number): number =>
    (children.get(parent) ?? []).reduce((sum, { pid, ms }) => sum + ms + below(pid), 0);
  return below(process.pid);
}
