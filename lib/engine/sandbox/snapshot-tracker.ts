import {
  checkFileCount,
  checkPathLength,
  contentBytes,
  type Entry,
  type MutableArchive,
  shareUnchanged,
} from "./archive";
import { MB } from "./limits";
import { type Listed, parseListing, parseShellState, parseStamp, type ShellState, type Stamp } from "./listing";
import { encodeName } from "./names";
import type { Sandbox } from "./sandbox";
import { quote } from "./shell-files";
import { checkSize, MAKE_READABLE, readTar, type Snapshot, takeSnapshot, unreadableError } from "./snapshot";

export type Capture = { snapshot: Snapshot; shell: ShellState };

const LIST_OPTIONS = { timeoutMs: 30_000, maxOutput: 16 * MB };
const TRIES = 3;
/** File times advance in steps of up to 10 ms, so a file that was read this soon after a write may change unseen. */
const RECENT_MS = 20;
/** A longer list of names is sent as input, which costs one more process. */
const MAX_ARGUMENT_BYTES = 2000;
const TAR = "LC_ALL=C exec tar -cf - --numeric-owner --no-recursion --no-unquote --ignore-failed-read";
const LISTED = Buffer.from("listed");

function isUnreadable({ type, mode }: Stamp): boolean {
  const needed = type === "d" ? 0o500 : type === "f" ? 0o400 : 0;
  return (mode & needed) !== needed;
}

/** Whether a file that has just been unpacked is still as the snapshot has it. A write would have set its time to now. */
function isAsUnpacked({ type, mode, size, modifiedMs }: Stamp, entry: Entry | undefined): boolean {
  if (entry?.type === "symlink") return type === "l" && modifiedMs === 0;
  if (entry?.type !== "file" || type !== "f") return false;
  return mode === entry.mode && size === entry.data.length && modifiedMs === Number(entry.mtime ?? 0);
}

/**
 * Takes one snapshot after another of a sandbox, and reads only the files that have changed. Like Git, it tells those by
 * their times, sizes and inodes. Where `find` cannot list them, as on macOS, it reads everything each time.
 */
export class SnapshotTracker {
  private snapshot: Snapshot = new Map();
  private canList = false;
  private history: Buffer = Buffer.alloc(0);
  /** The content of files, by stamp. */
  private known = new Map<string, Entry>();
  /** The listing of `snapshot`, if every file in it is known. */
  private listing: Buffer | undefined;

  constructor(private readonly sandbox: Sandbox) {}

  /** Call this once the snapshot has been unpacked. `before` is a script to run first, which must print nothing. */
  async begin(snapshot: Snapshot, { before = ":" } = {}): Promise<void> {
    const script = `${before}\n(list_files)&&printf ${LISTED}`;
    const { stdout: output } = await this.sandbox.exec(script, { maxOutput: LIST_OPTIONS.maxOutput });
    this.snapshot = snapshot;
    this.canList = output.subarray(-LISTED.length).equals(LISTED);
    for (const { name, stamp } of parseListing(output)) {
      const entry = snapshot.get(name);
      if (entry && isAsUnpacked(parseStamp(stamp), entry)) this.known.set(stamp, entry);
    }
  }

  /** Gives the very same snapshot as last time if nothing has changed. Call it once at a time. */
  async take(): Promise<Capture> {
    if (!this.canList) {
      const { shell } = this.readShell((await this.sandbox.exec("shell_state 0", LIST_OPTIONS)).stdout);
      this.snapshot = await takeSnapshot(this.sandbox, this.snapshot);
      return { snapshot: this.snapshot, shell };
    }
    // A try fails if a file may not be read, or if something goes between being listed and being read.
    for (let tries = 0; tries < TRIES; tries++) {
      const script = `${tries > 0 ? `${MAKE_READABLE};` : ""}shell_state ${this.history.length};list_files`;
      const { status, stdout, truncated } = await this.sandbox.exec(script, LIST_OPTIONS);
      const { shell, rest: listing } = this.readShell(stdout);
      if (truncated) checkFileCount(Number.POSITIVE_INFINITY);
      const lastTry = tries === TRIES - 1;
      if (status === 0 && (this.listing?.equals(listing) || (await this.update(listing, { lastTry }))))
        return { snapshot: this.snapshot, shell };
    }
    throw unreadableError();
  }

  private readShell(output: Buffer): { shell: ShellState; rest: Buffer } {
    const read = parseShellState(output, this.history);
    this.history = read.history;
    return read;
  }

  /** Returns false if the files could not be read. */
  private async update(listing: Buffer, { lastTry }: { lastTry: boolean }): Promise<boolean> {
    const listed = parseListing(listing);
    checkFileCount(listed.length);
    const archive: MutableArchive = new Map();
    const unread = new Map<string, Stamp & { names: string[] }>();
    for (const { name, stamp } of listed) {
      checkPathLength(`./${name}`);
      const known = this.known.get(stamp);
      if (known) archive.set(name, known);
      else {
        const file = unread.get(stamp) ?? { ...parseStamp(stamp), names: [] };
        if (isUnreadable(file)) return false;
        if (file.type === "d") archive.set(name, { type: "directory", mode: file.mode });
        else if (file.type === "f" || file.type === "l") unread.set(stamp, file).get(stamp)?.names.push(name);
      }
    }
    const files = [...unread.values()];
    const newBytes = files.reduce((sum, { type, size }) => sum + (type === "f" ? size : 0), 0);
    checkSize(contentBytes(archive.values()) + newBytes, this.sandbox.limits);

    const readAt = Date.now();
    const read = await this.read(files.map(({ names }) => names[0] ?? ""));
    // A file that has gone since it was listed may have been renamed. It is left out only if that keeps happening.
    if (!read || (!lastTry && !files.every(({ names }) => read.has(names[0] ?? "")))) return false;
    for (const { names } of files) {
      const entry = read.get(names[0] ?? "");
      for (const name of names) if (entry) archive.set(name, entry);
    }
    checkSize(contentBytes(archive.values()), this.sandbox.limits);
    this.snapshot = shareUnchanged(archive, this.snapshot);
    const isUnsure = ({ names, changedMs }: Stamp & { names: string[] }): boolean =>
      !read.has(names[0] ?? "") || changedMs > readAt - RECENT_MS;
    const unsure = new Set([...unread].flatMap(([stamp, file]) => (isUnsure(file) ? stamp : [])));
    this.remember(listed, unsure);
    this.listing = unsure.size === 0 ? listing : undefined;
    return true;
  }

  private remember(listed: Listed[], unsure: Set<string>): void {
    this.known = new Map();
    for (const { name, stamp } of listed) {
      const entry = this.snapshot.get(name);
      if (entry && entry.type !== "directory" && !unsure.has(stamp)) this.known.set(stamp, entry);
    }
  }

  private async read(names: string[]): Promise<MutableArchive | undefined> {
    if (names.length === 0) return new Map();
    const paths = names.map((name) => `./${name}`);
    const words = paths.map(quote).join(" ");
    if (words.length <= MAX_ARGUMENT_BYTES && words.isWellFormed()) return readTar(this.sandbox, `${TAR} ${words}`);
    return readTar(
      this.sandbox,
      `${TAR} --null -T -`,
      Buffer.concat(paths.map((path) => encodeName(path)).flatMap((path) => [path, Buffer.alloc(1)])),
    );
  }
}
