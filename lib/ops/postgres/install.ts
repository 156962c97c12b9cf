import path from "node:path";
import { AppError, messageOf } from "../../base/errors";
import { type CondaPackage, condaArguments, installFromConda } from "../../base/system/conda";
import { installLine, installTools } from "../../base/system/packages";
import { findCommand, type Tool } from "../../base/system/tools";
import { quote } from "../../engine/sandbox/shell-files";
import { findInstallations, type Installation, MIN_MAJOR, machinePlaces, type Places } from "./installations";

/** A data folder that exists, and the one major version that can open it. */
export type Cluster = { folder: string; major: number };

type Need = { cluster?: Cluster; places?: Places };
type Say = (text: string) => void;

function toolFor(major: number | undefined): Tool {
  const base = { purpose: "the embedded database", commands: ["postgres"] };
  if (!major) return { ...base, name: "postgresql", packages: { dnf: "postgresql-server", brew: "postgresql@18" } };
  const packages = { dnf: `postgresql${major}-server`, pacman: "postgresql", brew: `postgresql@${major}` };
  return { ...base, name: `postgresql-${major}`, packages };
}

function condaPackage(major: number | undefined, places: Places): CondaPackage {
  const prefix = path.join(places.own, String(major ?? "default"));
  const wanted = major ? `postgresql=${major}` : `postgresql>=${MIN_MAJOR}`;
  return { wanted, prefix };
}

export function findPostgres({ cluster, places }: Need): Installation | undefined {
  return findInstallations(places).find(({ major }) => !cluster || major === cluster.major);
}

/** What is missing, and what installs it. */
export function missingPostgres({ cluster, places = machinePlaces() }: Need): { detail: string; fix: string } {
  const line = installLine([toolFor(cluster?.major)]);
  if (!cluster) return { detail: `Postgres ${MIN_MAJOR} or later is not installed.`, fix: line };
  const quoted = condaArguments(condaPackage(cluster.major, places)).map((word) =>
    /^[\w./=-]+$/.test(word) ? word : quote(word),
  );
  return {
    detail: `${cluster.folder} can be opened only by Postgres ${cluster.major}, which is not installed. Your data is untouched.`,
    // A system's own repository seldom has more than one major version.
    fix: `${line}\n  or, where the system has no such package: micromamba ${quoted.join(" ")}`,
  };
}

async function tryConda({ cluster, places }: Need & { places: Places }, say: Say): Promise<void> {
  const micromamba = findCommand("micromamba", places.path.split(path.delimiter).filter(Boolean));
  if (!micromamba) return;
  say(`Installing Postgres from conda-forge into ${places.own}…`);
  const isInstalled = (): boolean => findPostgres({ cluster, places }) !== undefined;
  await installFromConda(micromamba, condaPackage(cluster?.major, places), isInstalled);
}

/** Finds Postgres. On a machine with none it installs one: from the system's packages, or else from conda-forge. */
export async function ensurePostgres(
  say: Say,
  { cluster, places = machinePlaces() }: Need = {},
): Promise<Installation> {
  const need = { cluster, places };
  const present = findPostgres(need);
  if (present) return present;
  if (findInstallations(places).length === 0) {
    installTools([toolFor(cluster?.major)], say);
    if (!findPostgres(need))
      await tryConda(need, say).catch((error: unknown) => say(`That failed: ${messageOf(error)}`));
    const installed = findPostgres(need);
    if (installed) return installed;
  }
  const { detail, fix } = missingPostgres(need);
  throw new AppError("unavailable", `${detail} To install it:\n  ${fix}`);
}
