import fs from "node:fs";
import path from "node:path";
import { MB } from "../../engine/sandbox/limits";
import { availableMemory } from "./machine";

/**
 * `fixed` is for the server, Postgres and the benchmark. `each` is for a learner, with room for their commands: an idle
 * one takes 3 MB, 4 processes and 7 of the server's files.
 */
const NEEDS = {
  memory: { fixed: 1500 * MB, each: 5 * MB },
  processes: { fixed: 300, each: 5 },
  terminals: { fixed: 10, each: 1 },
  "open files": { fixed: 300, each: 10 },
};

/** How much of something is left under one limit, which `source` names. */
export type Room = { of: keyof typeof NEEDS; left: number; source: string };

/** Gives an empty text for a file that is missing. */
type Read = (file: string) => string;

function readOrEmpty(file: string): string {
  try {
    return fs.readFileSync(file, "latin1");
  } catch {
    return "";
  }
}

/** The folders of this process's cgroup and of all above it, in version 1 and in version 2. */
function cgroupFolders(read: Read, controller: string): string[] {
  return [...read("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(\/.*)$/gm)].flatMap(([, names = "", own = ""]) => {
    if (names !== "" && !names.split(",").includes(controller)) return [];
    const steps = own.split("/").filter(Boolean);
    const root = path.join("/sys/fs/cgroup", names);
    return [root, ...steps.map((_, at) => path.join(root, ...steps.slice(0, at + 1)))];
  });
}

/** Every limit that this machine sets. One that is missing or says "max" or "unlimited" is left out. */
export function readRoom(read: Read = readOrEmpty): Room[] {
  const numberIn = (file: string, pattern = /^(\d+)/): number => Number(pattern.exec(read(file))?.[1]);
  const running = numberIn("/proc/loadavg", /\/(\d+)/);
  const kernel = (name: string): number => numberIn(`/proc/sys/kernel/${name}`);
  const cgroupMemory = (folder: string, limit: string, usage: string, cache: RegExp): Room => ({
    of: "memory",
    // The kernel drops this part of the file cache before it ends any process.
    left:
      numberIn(`${folder}/${limit}`) - numberIn(`${folder}/${usage}`) + (numberIn(`${folder}/memory.stat`, cache) || 0),
    source: `${folder}/${limit}`,
  });
  const limits: Room[] = [
    { of: "memory", left: availableMemory(read("/proc/meminfo")), source: "MemAvailable" },
    ...cgroupFolders(read, "memory").flatMap((folder) => [
      cgroupMemory(folder, "memory.max", "memory.current", /^inactive_file (\d+)/m),
      cgroupMemory(folder, "memory.limit_in_bytes", "memory.usage_in_bytes", /^total_inactive_file (\d+)/m),
    ]),
    ...cgroupFolders(read, "pids").map(
      (folder): Room => ({
        of: "processes",
        left: numberIn(`${folder}/pids.max`) - numberIn(`${folder}/pids.current`),
        source: `${folder}/pids.max`,
      }),
    ),
    // This limit is for one user. Counting everyone's processes against it errs on the safe side.
    { of: "processes", left: numberIn("/proc/self/limits", /^Max processes +(\d+)/m) - running, source: "ulimit -u" },
    { of: "processes", left: kernel("threads-max") - running, source: "kernel.threads-max" },
    { of: "processes", left: kernel("pid_max") - running, source: "kernel.pid_max" },
    { of: "terminals", left: kernel("pty/max") - kernel("pty/nr"), source: "kernel.pty.max" },
    // Node raises its soft limit to the hard one.
    { of: "open files", left: numberIn("/proc/self/limits", /^Max open files +\S+ +(\d+)/m), source: "ulimit -Hn" },
  ];
  return limits.filter(({ left }) => !Number.isNaN(left));
}

/** Why the machine cannot hold so many learners, or undefined if it can. */
export function refusalOf(learners: number, room: Room[]): string | undefined {
  const reasons = room.flatMap(({ of, left, source }) => {
    const needed = NEEDS[of].fixed + learners * NEEDS[of].each;
    const amount = (count: number): string =>
      of === "memory" ? `${Math.round(Math.max(0, count) / MB)} MB` : String(Math.max(0, count));
    const what = of === "memory" ? "of memory" : of;
    return needed > left
      ? `${learners} learners need ${amount(needed)} ${what}, and ${source} leaves ${amount(left)}.`
      : [];
  });
  return reasons.length > 0 ? reasons.join(" ") : undefined;
}
