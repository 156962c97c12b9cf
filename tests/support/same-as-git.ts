import { expect } from "vitest";
import { askGit } from "../../lib/engine/grading/ask-git";
import { locateAll } from "../../lib/engine/grading/location";
import { findObjectFiles } from "../../lib/engine/grading/object-files";
import { ObjectStore } from "../../lib/engine/grading/objects";
import { plainConfig } from "../../lib/engine/grading/plain-config";
import { readPlainIndex, readPlainRefs } from "../../lib/engine/grading/plain-state";

const listed = (index) => index && (index.conflicted ? "conflicted" : index.entries());

/** Whatever is read straight from a repository's files must be what real Git says. Gives the parts that were read so. */
export async function expectSameAsGit(host, snapshot, folder) {
  const workspace = locateAll(snapshot, [["local", folder]]);
  const location = workspace.locations.get("local");
  const objects = location && new ObjectStore(findObjectFiles(workspace.links, location.common));
  const plain = location && readPlainRefs(workspace.links, location, objects);
  if (!plain) return [];
  const index = readPlainIndex(workspace.links, location);
  const config = await plainConfig(host, workspace, location)?.();
  const [git] = await askGit(host, workspace, [{ location, index: Boolean(index), config: Boolean(config) }]);
  expect({ ...plain, refs: [...plain.refs], index: listed(index), config: config ?? new Map() }).toEqual({
    ...git,
    refs: [...(git?.refs ?? [])],
    index: listed(git?.index),
  });
  return ["refs", ...(index ? ["index"] : []), ...(config ? ["config"] : [])];
}
