import { readsOf } from "../content/check";
import { checksOf, type Definition, repositoriesOf } from "../content/scenario";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";
import { askGit, type GitAnswer, type GitQuestion } from "./ask-git";
import { MAX, tooMany } from "./limits";
import { locateAll, type Workspace } from "./location";
import { findObjectFiles } from "./object-files";
import { ObjectStore } from "./objects";
import { plainConfig } from "./plain-config";
import { readPlainIndex, readPlainRefs } from "./plain-state";
import { Repository } from "./repository";

type Wanted = GitQuestion & { name: string; objects: ObjectStore };

/** What the checks read of one repository. */
function readsIn(definition: Definition, repository: string): { name: string; check: string }[] {
  return checksOf(definition)
    .flatMap((check) => readsOf(check).map((read) => ({ ...read, check: check.check })))
    .filter((read) => read.repository === repository && read.name !== "DISK");
}

/** Finds the repositories that the checks name, or `all` of them. */
export function workspaceOf(definition: Definition, snapshot: Snapshot, { all = false } = {}): Workspace {
  const folders = Object.entries(repositoriesOf(definition));
  return locateAll(snapshot, all ? folders : folders.filter(([name]) => readsIn(definition, name).length > 0));
}

/** What Git would answer, if the repository is stored in the ordinary way. */
async function readPlain(host: SandboxHost, workspace: Workspace, wanted: Wanted): Promise<GitAnswer | undefined> {
  const { location, objects } = wanted;
  const refs = readPlainRefs(workspace.links, location, objects);
  const index = wanted.index ? readPlainIndex(workspace.links, location) : undefined;
  const readConfig = wanted.config ? plainConfig(host, workspace, location) : undefined;
  if (!refs || (wanted.index && !index) || (wanted.config && !readConfig)) return undefined;
  return { ...refs, index, config: (await readConfig?.()) ?? new Map() };
}

function repositoryOf({ location, objects }: Wanted, { refs, ...state }: GitAnswer): Repository {
  if (refs.size > MAX.refs) throw tooMany("The repository", MAX.refs, "branches, tags and other refs");
  if (state.stashes.length > MAX.refs) throw tooMany("The stash", MAX.refs, "entries");
  const { operation, shallow = new Set<string>() } = location;
  return new Repository({ refs, objects, state: { ...state, operation, shallow } });
}

/**
 * Reads a workspace's repositories, and leaves out any that Git does not accept. Objects are always read from the
 * snapshot's files. So is the rest, unless it is stored in an unusual way: then real Git reads it, in a sandbox.
 */
export async function readRepositories(
  host: SandboxHost,
  definition: Definition,
  workspace: Workspace,
): Promise<Map<string, Repository>> {
  const wanted = [...workspace.locations].map(([name, location]): Wanted => {
    const reads = readsIn(definition, name);
    return {
      name,
      location,
      objects: new ObjectStore(findObjectFiles(workspace.links, location.common)),
      index: reads.some((read) => read.name === "INDEX" || read.check === "idle"),
      config: reads.some(({ check }) => check === "config" || check === "upstream"),
    };
  });
  const plain = await Promise.all(wanted.map((each) => readPlain(host, workspace, each)));
  const unusual = wanted.filter((_, nth) => !plain[nth]);
  const fromGit = await askGit(host, workspace, unusual);
  return new Map(
    wanted.flatMap((each, nth) => {
      const answer = plain[nth] ?? fromGit[unusual.indexOf(each)];
      return answer ? [[each.name, repositoryOf(each, answer)]] : [];
    }),
  );
}
