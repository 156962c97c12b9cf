import path from "node:path";
import { Pack } from "../git/pack";
import { MAX_PATH } from "../sandbox/archive";
import { TooLargeError, tooMany } from "./limits";
import type { Links } from "./links";
import type { ObjectFiles } from "./objects";

/** An object that is not there is looked for in every pack. Git itself joins packs once there are 50. */
const MAX_PACKS = 200;
const MAX_STORES = 20;
const MAX_ALTERNATES_BYTES = 4 * MAX_PATH;
const LOOSE = /^[0-9a-f]{2}\/[0-9a-f]{38}$/;

/** By the pack's index. A pack remembers what has been read from it, for every snapshot that has the same two files. */
const opened = new WeakMap<Buffer, { file: Buffer; pack: Pack | undefined }>();

function openPack(index: Buffer, file: Buffer): Pack | undefined {
  const known = opened.get(index);
  if (known?.file === file) return known.pack;
  const pack = Pack.open({ index, pack: file });
  opened.set(index, { file, pack });
  return pack;
}

/** The lines of a store's list of alternates. `targets` is empty for one that leads outside the snapshot. */
export function alternatesOf(links: Links, store: string): { line: string; targets: string[] }[] {
  const list = links.read(store, "info/alternates") ?? Buffer.alloc(0);
  if (list.length > MAX_ALTERNATES_BYTES)
    throw new TooLargeError("The repository's list of alternate object stores is too long to grade.");
  return list
    .toString()
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      // Some versions of Git resolve `..` before following links and some after, so both results must stay inside. A
      // quoted line is dropped, because it can contain escapes.
      const targets = [line, path.posix.normalize(line)].map((each) => links.resolveWritten(store, each));
      return { line, targets: !line.startsWith('"') && targets.every((each) => each !== undefined) ? targets : [] };
    });
}

/** The folder of a repository's objects, and those that it borrows from. */
export function objectFolders(links: Links, common: string): Set<string> {
  const stores = new Set([links.resolve(common, "objects") ?? ""]);
  for (const store of stores) {
    for (const { targets } of alternatesOf(links, store))
      for (const target of targets) if (links.has("", target)) stores.add(target);
    if (stores.size > MAX_STORES) throw tooMany("The repository", MAX_STORES, "alternate object stores");
  }
  return stores;
}

export function findObjectFiles(links: Links, common: string): ObjectFiles {
  const found: ObjectFiles = { loose: new Map(), packs: [] };
  for (const store of objectFolders(links, common)) {
    const { files } = links.filesBelow(store);
    for (const [name, data] of files) {
      // Like Git, use the first store's copy, whether or not it is damaged.
      const id = LOOSE.test(name) && name.slice(0, 2) + name.slice(3);
      if (id && !found.loose.has(id)) found.loose.set(id, data);
      const file = /^pack\/[^/]+\.idx$/.test(name) && files.get(name.replace(/idx$/, "pack"));
      const pack = file && openPack(data, file);
      if (pack && found.packs.push(pack) > MAX_PACKS) throw tooMany("The repository", MAX_PACKS, "packs");
    }
  }
  // Most objects are in the largest.
  found.packs.sort((a, b) => b.count - a.count);
  return found;
}
