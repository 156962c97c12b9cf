import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { takeLock } from "./lock";

const OTHER_INSTALL_MS = 10 * 60_000;

/** `wanted` is a package with its versions, such as `postgresql>=14`. `prefix` is the folder that it goes into. */
export type CondaPackage = { wanted: string; prefix: string };

export function condaArguments({ wanted, prefix }: CondaPackage): string[] {
  return ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge", wanted];
}

/** Installs from conda-forge, unless another process has just done so. The caller checks whether it worked. */
export async function installFromConda(
  micromamba: string,
  condaPackage: CondaPackage,
  isInstalled: () => boolean,
): Promise<void> {
  const parent = path.dirname(condaPackage.prefix);
  fs.mkdirSync(parent, { recursive: true });
  const lock = await takeLock(`${parent}.lock`, OTHER_INSTALL_MS);
  if ("holder" in lock) throw new Error(`Process ${lock.holder} is still installing it.`);
  try {
    if (!isInstalled()) spawnSync(micromamba, condaArguments(condaPackage), { stdio: ["ignore", "ignore", 2] });
  } finally {
    lock.release();
  }
}
