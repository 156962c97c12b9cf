import { createHash } from "node:crypto";
import { memoizeAsync } from "../../base/memoize-async";
import type { MutableArchive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { askGit } from "./ask-git";
import { type Location, locateAll, type Workspace } from "./location";

type Config = Map<string, string>;

const MAX_BYTES = 32 * 1024;

/** Most commands change no setting, so Git is asked once for each content of these files. */
const cachedConfig = memoizeAsync<Config>(500);

/** The only files that Git reads settings from, with their folders. Undefined if they lead to others, or may. */
function configFiles({ links }: Workspace, { gitDir }: Location): MutableArchive | undefined {
  const files: MutableArchive = new Map([
    [`${gitDir}/HEAD`, { type: "file", mode: 0o644, data: Buffer.from("ref: refs/heads/main\n") }],
    [`${gitDir}/objects`, { type: "directory", mode: 0o755 }],
    [`${gitDir}/refs`, { type: "directory", mode: 0o755 }],
  ]);
  for (const name of [`${gitDir}/config`, `${gitDir}/config.worktree`, ".gitconfig", ".config/git/config"]) {
    const entry = links.archive.get(name);
    if (links.resolve("", name) !== name) return undefined;
    if (!entry) continue;
    if (entry.type !== "file" || entry.data.length > MAX_BYTES || /include|worktree\s*=/i.test(String(entry.data)))
      return undefined;
    files.set(name, { type: "file", mode: 0o644, data: entry.data });
  }
  return files;
}

/** A function that gives a repository's settings, or undefined if Git needs the whole workspace to read them. */
export function plainConfig(
  host: SandboxHost,
  workspace: Workspace,
  location: Location,
): (() => Promise<Config>) | undefined {
  const { folder, gitDir } = location;
  const files = [folder, `${folder}/.git`].includes(gitDir) && configFiles(workspace, location);
  if (!files) return undefined;
  const hash = createHash("sha256").update(`${host.isolation.isolated} ${folder}\0`);
  for (const [name, entry] of files)
    if (entry.type === "file") hash.update(`${name}\0${entry.data.length}\0`).update(entry.data);
  return () =>
    cachedConfig(hash.digest("hex"), async () => {
      const small = locateAll(files, [[folder, folder]]);
      const [answer] = await askGit(host, small, [{ location: { ...location, mayHaveStash: false }, config: true }]);
      return answer?.config ?? new Map();
    });
}
