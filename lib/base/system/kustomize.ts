import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../errors";
import { userFolder } from "../paths";
import { installFromConda } from "./conda";
import { installTools, isOffered, isRoot } from "./packages";
import { findCommand, type Tool } from "./tools";

// Kustomize differs from the other tools: some systems, such as Debian 12, lack it. It is one file, so a
// sandbox can be shown it from outside the system's folders.

const MIN_MAJOR = 5;

export const KUSTOMIZE: Tool = {
  name: "kustomize",
  purpose: "building overlays",
  commands: ["kustomize"],
  find: findKustomize,
  fix: `install micromamba and start again, or put Kustomize ${MIN_MAJOR} or later in /usr/local/bin`,
};

/** Root's sandboxes run as another user, who cannot enter root's home folder. */
function ownPrefix(): string {
  return path.join(isRoot() ? "/usr/local/lib/gitproof/tools" : userFolder("tools"), "kustomize");
}

function isOpenToAll(file: string): boolean {
  const parent = path.dirname(file);
  return (fs.statSync(file).mode & fs.constants.S_IXOTH) !== 0 && (parent === file || isOpenToAll(parent));
}

const majors = new Map<string, number>();

function majorOf(program: string): number {
  if (!majors.has(program)) {
    const { stdout } = spawnSync(program, ["version"], { encoding: "utf8", timeout: 30_000 });
    majors.set(program, Number(/(\d+)\.\d+\.\d+/.exec(stdout ?? "")?.[1] ?? 0));
  }
  return majors.get(program) ?? 0;
}

/** The real path of a Kustomize that is new enough, and that a sandbox can run. */
export function findKustomize(): string | undefined {
  const system = process.platform === "linux" ? "/usr/local/bin:/usr/bin" : (process.env.PATH ?? "");
  return [...system.split(path.delimiter), path.join(ownPrefix(), "bin")]
    .flatMap((folder) => findCommand("kustomize", [folder]) ?? [])
    .map((program) => fs.realpathSync(program))
    .find((program) => (!isRoot() || isOpenToAll(program)) && majorOf(program) >= MIN_MAJOR);
}

/** Installs Kustomize from the system's packages, or else from conda-forge. Without it, the grader has a fallback. */
export async function ensureKustomize(say: (text: string) => void): Promise<void> {
  const isInstalled = (): boolean => findKustomize() !== undefined;
  if (!isInstalled() && isOffered(KUSTOMIZE)) installTools([KUSTOMIZE], say);
  const micromamba = findCommand("micromamba");
  if (!isInstalled() && micromamba) {
    const prefix = ownPrefix();
    say(`Installing Kustomize from conda-forge into ${prefix}…`);
    await installFromConda(micromamba, { wanted: `kustomize>=${MIN_MAJOR}`, prefix }, isInstalled).catch(
      (error: unknown) => say(`That failed: ${messageOf(error)}`),
    );
  }
  if (!isInstalled())
    say(`Kustomize is missing, so overlays are graded with a subset of its fields. To fix: ${KUSTOMIZE.fix}.`);
}
