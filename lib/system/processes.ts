import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 25;

function fromProc(pid: number, file: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function fromPs(pid: number, field: string): string {
  return spawnSync("ps", ["-ww", "-o", `${field}=`, "-p", String(pid)], { encoding: "utf8" }).stdout?.trim() ?? "";
}

/** Empty when the process has ended. */
export function commandLineOf(pid: number): string {
  return process.platform === "linux" ? fromProc(pid, "cmdline").replaceAll("\0", " ") : fromPs(pid, "command");
}

/** The fields of its `stat` that follow its name. */
function statOf(pid: number): string[] {
  const stat = fromProc(pid, "stat");
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

/** Linux only. It is 0 when the process has ended. */
export function parentOf(pid: number): number {
  return Number(statOf(pid)[1] ?? 0);
}

/** Tells a process from a later one that was given the same id. Empty when it has ended. */
export function startTimeOf(pid: number): string {
  if (process.platform !== "linux") return fromPs(pid, "lstart");
  const fields = statOf(pid);
  return fields[0] === "Z" ? "" : (fields[19] ?? "");
}

/** Gives false if the time runs out first. */
export async function waitUntil(condition: () => boolean, timeoutMs: number, signal?: AbortSignal): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(POLL_MS, undefined, { signal });
  }
  return true;
}
