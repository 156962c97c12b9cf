import type { Sandbox } from "../sandbox/sandbox";
import { quote } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";

export type FileChange = { path: string; change: string };

/** How the working tree differs from the index, and the index from HEAD. */
export type Status = { unstaged: FileChange[]; staged: FileChange[]; conflicted: FileChange[]; omitted: number };

const MAX_FILES = 100;
const TIMEOUT_SECONDS = 5;
const MAX_CONFIG_BYTES = 64 * 1024;
const CONFIG_FILE = /(^|\/)\.gitconfig$|git\/(.*\/)?config(\.worktree)?$/;
/** A filter runs a program, a partial clone fetches, and an included file may do either. */
const SIDE_EFFECTS = /filter|promisor|partialclone|include/i;

const CHANGES: Record<string, string | undefined> = {
  M: "modified",
  T: "type changed",
  A: "new",
  D: "deleted",
  R: "renamed",
  C: "copied",
};
const CONFLICTS: Record<string, string | undefined> = {
  UU: "both modified",
  AA: "both added",
  DD: "both deleted",
  AU: "added by us",
  UA: "added by them",
  DU: "deleted by us",
  UD: "deleted by them",
};

/** Reads `git status --porcelain -z`. */
function parseStatus(output: string): Status {
  const status: Status = { unstaged: [], staged: [], conflicted: [], omitted: 0 };
  const records = output.split("\0").slice(0, -1).values();
  let seen = 0;
  for (const record of records) {
    const state = record.slice(0, 2);
    const path = record.slice(3, 300);
    // A rename is followed by the name that it came from.
    if (/[RC]/.test(state)) records.next();
    const conflict = CONFLICTS[state];
    const staged = CHANGES[state.charAt(0)];
    const unstaged = CHANGES[state.charAt(1)];
    if (++seen > MAX_FILES) status.omitted++;
    else if (conflict) status.conflicted.push({ path, change: conflict });
    else {
      if (staged) status.staged.push({ path, change: staged });
      if (unstaged || state === "??") status.unstaged.push({ path, change: unstaged ?? "untracked" });
    }
  }
  return status;
}

/** Whether `git status` can only look, with the settings that a snapshot has. */
export function isStatusHarmless(snapshot: Snapshot): boolean {
  for (const name of snapshot.keys()) {
    if (!(name.endsWith("config") || name.endsWith(".worktree")) || !CONFIG_FILE.test(name)) continue;
    const entry = snapshot.get(name);
    if (entry?.type !== "file" || entry.data.length > MAX_CONFIG_BYTES || SIDE_EFFECTS.test(String(entry.data)))
      return false;
  }
  return true;
}

/** Runs `git status` with the learner's own settings, so that it agrees with their terminal. It writes nothing. */
export async function readStatus(sandbox: Sandbox, folder: string): Promise<Status | undefined> {
  const git = `git -C ${quote(folder)} --no-optional-locks -c core.fsmonitor=false status -z -unormal`;
  // A script that runs out of time closes its sandbox, which may be the learner's. macOS has no `timeout`.
  const { status, stdout } = await (sandbox.isolated
    ? sandbox.exec(`exec timeout -s9 ${TIMEOUT_SECONDS} ${git}`)
    : sandbox.exec(`exec ${git}`, { timeoutMs: TIMEOUT_SECONDS * 1000 }));
  return status === 0 ? parseStatus(stdout.toString()) : undefined;
}
