import fs from "node:fs";
import os from "node:os";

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
