import fs from "node:fs";

// Hundreds of shells can be idle at a prompt, so one timer watches them all, with a single read for each process. A
// process that computes, takes memory or starts another changes its `stat` line: by its times, sizes or page faults.

type Sleeper = { fd: number; line: string };
type Group = { sleepers: Sleeper[]; onStir: () => void };

const SWEEP_MS = 2000;
/** The sandboxes are read a share at a time, so that no sweep holds up a key. */
const SHARES = 8;

const shares = Array.from({ length: SHARES }, () => new Set<Group>());
const buffer = Buffer.alloc(1024);
let turn = 0;
let added = 0;
let timer: NodeJS.Timeout | undefined;

/** Empty once the process has ended. */
function lineOf(fd: number): string {
  try {
    return buffer.toString("latin1", 0, fs.readSync(fd, buffer, 0, buffer.length, 0));
  } catch {
    return "";
  }
}

function sweep(): void {
  for (const { sleepers, onStir } of shares[turn++ % SHARES] ?? [])
    if (sleepers.some(({ fd, line }) => lineOf(fd) !== line)) onStir();
}

/**
 * Calls `onStir` within two seconds of any of these processes doing something, until the returned function is called.
 * Process 1 is left out, because it runs only what the server sends it.
 */
export function watchSleepers(proc: string, pids: number[], onStir: () => void): () => void {
  const group: Group = { sleepers: [], onStir };
  const share = shares[added++ % SHARES];
  const stop = (): void => {
    share?.delete(group);
    for (const { fd } of group.sleepers.splice(0)) fs.closeSync(fd);
    if (shares.some((each) => each.size > 0)) return;
    clearInterval(timer);
    timer = undefined;
  };
  try {
    for (const pid of pids.filter((each) => each !== 1)) {
      const fd = fs.openSync(`${proc}/${pid}/stat`, "r");
      group.sleepers.push({ fd, line: lineOf(fd) });
    }
  } catch (error) {
    stop();
    throw error;
  }
  share?.add(group);
  timer ??= setInterval(sweep, SWEEP_MS / SHARES).unref();
  return stop;
}
