import { isHosted, isOnServer } from "../hosting/layout";
import { type Archive, folderOf } from "../sandbox/archive";
import { SANDBOX_HOME } from "../sandbox/bubblewrap";
import { Budget } from "./limits";

/** The same limit as Linux. */
const MAX_HOPS = 40;
const MAX_STEPS = 1_000_000;

/** Follows paths through an archive's symbolic links, as the kernel would once it is unpacked. */
export class Links {
  private readonly budget = new Budget("Your links lead through too many other links to be graded.", MAX_STEPS);

  constructor(readonly archive: Archive) {}

  /** Resolves `path`, relative to the folder `from`, to an entry name. Undefined if it leaves the home folder or loops. */
  resolve(from: string, path: string): string | undefined {
    return this.walk(from, path, isOnServer(from || path));
  }

  /** As `resolve`, for a path that a file or a link gives. Nothing of the learner's leads into an incident's server. */
  resolveWritten(from: string, path: string): string | undefined {
    return this.walk(from, path, isOnServer(from));
  }

  private walk(from: string, path: string, mayEnterServer: boolean): string | undefined {
    const avoidsServer = isHosted(this.archive) && !mayEnterServer;
    let at = from;
    const waiting: string[] = [];
    const follow = (target: string): boolean => {
      this.budget.spend(target.length / 2);
      const absolute = target.startsWith("/");
      if (target.includes("\0") || (absolute && !`${target}/`.startsWith(`${SANDBOX_HOME}/`))) return false;
      if (absolute) at = "";
      const steps = target.slice(absolute ? SANDBOX_HOME.length : 0).split("/");
      for (const step of steps.reverse()) if (step !== "" && step !== ".") waiting.push(step);
      return true;
    };
    if (!follow(path)) return undefined;
    for (let hops = 0, step = waiting.pop(); step !== undefined; step = waiting.pop()) {
      this.budget.spend(1 + at.length / 64);
      if (step === ".." && at === "") return undefined;
      const next = step === ".." ? folderOf(at) : at === "" ? step : `${at}/${step}`;
      if (avoidsServer && isOnServer(next)) return undefined;
      const entry = this.archive.get(next);
      if (entry?.type !== "symlink") at = next;
      else if (++hops > MAX_HOPS || !follow(entry.target)) return undefined;
    }
    return at;
  }

  has(from: string, path: string): boolean {
    return this.archive.has(this.resolve(from, path) ?? "");
  }

  /** The files in a folder and its subfolders, by their paths from it. A link to a folder is followed only once. */
  filesBelow(folder: string, { deep = true } = {}): { files: Map<string, Buffer>; hasLinks: boolean } {
    const prefix = folder && `${folder}/`;
    const files = new Map<string, Buffer>();
    let hasLinks = false;
    for (const name of this.archive.keys()) {
      if (!name.startsWith(prefix)) continue;
      const path = name.slice(prefix.length);
      const isLink = this.archive.get(name)?.type === "symlink";
      const target = isLink ? (this.resolve("", name) ?? "") : name;
      const entry = this.archive.get(target);
      hasLinks ||= isLink;
      if (entry?.type === "file") files.set(path, entry.data);
      if (!(isLink && deep && entry?.type === "directory")) continue;
      this.budget.spend(this.archive.size);
      for (const [inner, data] of this.filesBelow(target, { deep: false }).files) files.set(`${path}/${inner}`, data);
    }
    return { files, hasLinks };
  }

  read(from: string, path: string): Buffer | undefined {
    const entry = this.archive.get(this.resolve(from, path) ?? "");
    return entry?.type === "file" ? entry.data : undefined;
  }
}
