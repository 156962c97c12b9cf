import { createHash } from "node:crypto";
import path from "node:path";
import { LOCAL } from "../content/checks/fields";
import { repositoriesOf } from "../content/scenario";
import { type Location, locateAll } from "../grading/location";
import type { Repository } from "../grading/repository";
import type { Variant } from "../grading/variant";
import { readRepositories } from "../grading/workspace";
import { SERVER_FOLDER } from "../hosting/layout";
import type { Archive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";

/** A snapshot as findings read it. The maps are keyed by repository name. */
export type WorkspaceState = {
  archive: Archive;
  locations: Map<string, Location>;
  repositories: Map<string, Repository>;
  fingerprints: Map<string, string>;
};

const REMOTE_FOLDER = new RegExp(`^(remotes|${SERVER_FOLDER})/[^/]+$`);

/** The folders of the shared remotes, by name: the bare repositories that the start has in `~/remotes` or on a server, or that checks name. */
export function remotesOf({ definition, start: archive }: Variant): Map<string, string> {
  const named = new Map(Object.entries(repositoriesOf(definition)).map(([name, folder]) => [folder, name]));
  const folders = new Set([...named.keys(), ...[...archive.keys()].filter((name) => REMOTE_FOLDER.test(name))]);
  const remotes = new Map<string, string>();
  for (const folder of folders) {
    const short = path.posix.basename(folder, ".git");
    const name = named.get(folder) ?? ([...named.values()].includes(short) ? folder : short);
    if (name !== LOCAL && archive.has(`${folder}/HEAD`) && archive.has(`${folder}/objects`)) remotes.set(name, folder);
  }
  return remotes;
}

const REF_FILES = /^(HEAD$|packed-refs$|refs\/|reftable\/|logs\/refs\/stash$)/;

/** Changes whenever the refs or objects do. An object's file is named after its content, so the name is enough. */
function fingerprintOf(archive: Archive, { gitDir, common }: Location): string {
  const parts: string[] = [];
  for (const [name, entry] of archive) {
    const root = [gitDir, common].find((folder) => name.startsWith(`${folder}/`));
    if (root === undefined || entry.type !== "file") continue;
    const inner = name.slice(root.length + 1);
    if (inner.startsWith("objects/")) parts.push(name);
    else if (REF_FILES.test(inner)) parts.push(`${name} ${entry.data.toString("latin1")}`);
  }
  return createHash("sha1").update(parts.sort().join("\0")).digest("hex");
}

/**
 * Reads every repository of a snapshot. One whose refs and objects are as in `previous` is taken from there, so what
 * was worked out from it still holds. Without `previous`, the repositories can also be used for grading.
 */
export async function readState(
  host: SandboxHost,
  variant: Variant,
  snapshot: Snapshot,
  previous?: WorkspaceState,
): Promise<WorkspaceState> {
  const folders = new Map([...Object.entries(repositoriesOf(variant.definition)), ...remotesOf(variant)]);
  const workspace = locateAll(snapshot, [...folders]);
  const { locations } = workspace;
  const fingerprints = new Map([...locations].map(([name, location]) => [name, fingerprintOf(snapshot, location)]));
  const kept = new Map(
    [...(previous?.repositories ?? [])].filter(([name]) => previous?.fingerprints.get(name) === fingerprints.get(name)),
  );
  const changed = new Map([...locations].filter(([name]) => !kept.has(name)));
  const read = await readRepositories(host, variant.definition, { ...workspace, locations: changed });
  return { archive: snapshot, locations, fingerprints, repositories: new Map([...kept, ...read]) };
}
