import { createHash } from "node:crypto";
import { AppError } from "../../base/errors";
import { withoutStatData } from "../git/index-file";
import { type Archive, contentBytes, type Entry, type MutableArchive, parseArchive, shareUnchanged } from "./archive";
import { SANDBOX_HOME } from "./bubblewrap";
import { type Limits, MB, megabytes } from "./limits";
import type { Sandbox } from "./sandbox";
import { tarChunks } from "./write-tar";

/**
 * A learner's home folder at one moment. It is untrusted, and only a sandbox unpacks it. It never changes, and shares
 * its unchanged entries with the snapshot before it.
 */
export type Snapshot = Archive;

const TAR_TIMEOUT_MS = 60_000;
/** A header, and padding to the next block. */
const TAR_BYTES_PER_FILE = 1024;
const KEPT_TAR_BYTES = MB;

/** The files in which Git keeps absolute paths. */
const HOLDS_PATHS = /(^|\/)(\.git|\.gitconfig)$|\.git\/(.*\/)?(config|gitdir|commondir|alternates)$/;
const GIT_INDEX = /(^|\/)\.git\/((modules|worktrees)\/.+\/)?index$/;

/** It leaves the other files alone, because Git takes a file whose mode has been set again for an edited one. */
export const MAKE_READABLE =
  "find . '(' -type d ! -perm -500 -o -type f ! -perm -400 ')' -prune -exec chmod -R u+rX {} +";

/** A variant's start is unpacked again and again. */
const smallTars = new WeakMap<Snapshot, Buffer[]>();
const entryDigests = new WeakMap<Entry, string>();

/**
 * Rewrites absolute paths. Personal mode has a new home folder each time, but a stored snapshot always uses
 * `SANDBOX_HOME`.
 */
function relocate(archive: MutableArchive, from: string, to: string): MutableArchive {
  for (const [name, entry] of from === to ? [] : archive) {
    if (entry.type === "symlink") archive.set(name, { ...entry, target: entry.target.replace(from, () => to) });
    if (entry.type !== "file" || !HOLDS_PATHS.test(name) || !entry.data.includes(from)) continue;
    archive.set(name, { ...entry, data: Buffer.from(entry.data.toString().split(from).join(to)) });
  }
  return archive;
}

/** What `tar -xpof -` must be given to unpack a snapshot in this sandbox. */
export async function tarFor(sandbox: Sandbox, snapshot: Snapshot): Promise<Buffer[]> {
  if (sandbox.home !== SANDBOX_HOME) return tarChunks(relocate(new Map(snapshot), SANDBOX_HOME, sandbox.home));
  const chunks = smallTars.get(snapshot) ?? (await tarChunks(snapshot));
  if (chunks.reduce((sum, chunk) => sum + chunk.length, 0) <= KEPT_TAR_BYTES) smallTars.set(snapshot, chunks);
  return chunks;
}

/** `after` is a script to run after unpacking, in the same round trip. */
export async function restoreSnapshot(sandbox: Sandbox, snapshot: Snapshot, { after = "" } = {}): Promise<void> {
  const { status, stderr } = await sandbox.exec(after ? `tar -xpof - || exit;${after}` : "exec tar -xpof -", {
    input: await tarFor(sandbox, snapshot),
    timeoutMs: TAR_TIMEOUT_MS,
  });
  if (status !== 0) throw new AppError("unavailable", `The workspace could not be unpacked: ${stderr.trim()}`);
}

export function checkSize(bytes: number, { snapshotBytes }: Limits): void {
  if (bytes > snapshotBytes)
    throw new AppError(
      "limit",
      `Your files take more than ${megabytes(snapshotBytes)}. That includes .git, which keeps a copy of every file that was added, even after git rm.`,
    );
}

export function unreadableError(): AppError {
  return new AppError("unavailable", "Your files could not be read.");
}

export function maxTarBytes({ snapshotBytes, files }: Limits): number {
  return snapshotBytes + files * TAR_BYTES_PER_FILE;
}

/** Runs a script that prints a tar archive, and gives its files as a snapshot holds them. Undefined if tar fails. */
export async function readTar(sandbox: Sandbox, script: string, input?: Buffer): Promise<MutableArchive | undefined> {
  const { limits } = sandbox;
  const options = { input, maxOutput: maxTarBytes(limits), timeoutMs: TAR_TIMEOUT_MS };
  const { status, stdout, truncated } = await sandbox.exec(script, options);
  if (truncated) checkSize(Number.POSITIVE_INFINITY, limits);
  // Status 1 only means that a file changed while tar read it. A higher one means that a file was left out.
  if (status > 1) return undefined;
  const archive = relocate(parseArchive(stdout, { copy: true }), sandbox.home, SANDBOX_HOME);
  for (const [name, entry] of archive) {
    if (entry.type !== "file" || !name.endsWith("/index") || !GIT_INDEX.test(name)) continue;
    archive.set(name, { ...entry, data: withoutStatData(entry.data), mtime: new Date(0) });
  }
  return archive;
}

/** Reads the whole home folder. The result shares its unchanged entries with `base`. */
export async function takeSnapshot(sandbox: Sandbox, base: Snapshot = new Map()): Promise<Snapshot> {
  // A sparse file can be far larger than its disk, so the archive is truncated inside the sandbox.
  const script = `tar -cf - . | head -c ${maxTarBytes(sandbox.limits) + 1}; exit "\${PIPESTATUS[0]}"`;
  const archive = (await readTar(sandbox, script)) ?? (await readTar(sandbox, `${MAKE_READABLE};${script}`));
  if (!archive) throw unreadableError();
  checkSize(contentBytes(archive.values()), sandbox.limits);
  return shareUnchanged(archive, base);
}

/** Whether Git was in the middle of an operation: holding a lock, or waiting for the todo list of a new rebase. */
export function isMidOperation(snapshot: Snapshot): boolean {
  return [...snapshot.keys()].some(
    (name) =>
      /\.git\/.*\.lock$/.test(name) || (/\.git\/(.*\/)?rebase-merge$/.test(name) && !snapshot.has(`${name}/done`)),
  );
}

function digestOfEntry(entry: Entry): string {
  if (entry.type !== "file") return JSON.stringify(entry.type === "symlink" ? entry.target : entry.mode);
  const digest =
    entryDigests.get(entry) ??
    `${entry.mode} ${Number(entry.mtime ?? 0)} ${createHash("sha1").update(entry.data).digest("base64")}`;
  entryDigests.set(entry, digest);
  return digest;
}

/** The same for two snapshots that hold the same, however each was read. */
export function digestOf(snapshot: Snapshot): string {
  const lines = [...snapshot].map(([name, entry]) => `${name}\0${digestOfEntry(entry)}`);
  return createHash("sha1").update(lines.sort().join("\0")).digest("hex");
}
