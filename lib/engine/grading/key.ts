import { deflateSync } from "node:zlib";
import type { Archive, MutableArchive } from "../sandbox/archive";
import { Links } from "./links";
import { findObjectFiles } from "./object-files";
import { looseHeader, ObjectStore } from "./objects";
import { type ListedTrees, Repository } from "./repository";

/** The commits that set-up recorded, under `refs/marks`. `files` has them in a folder `objects`, as Git stores them. */
export type Key = { refs: Record<string, string>; files: Archive };

const BATCH_HEADER = /^([0-9a-f]{40}) (blob|tree|commit|tag) (\d+)( large)?\n/;

/** A key never changes, so every grading can use the lists of its marks' files. */
const listedTrees = new WeakMap<Archive, ListedTrees>();

export function openKey({ refs, files }: Key): Repository {
  const objects = new ObjectStore(findObjectFiles(new Links(files), ""));
  const listed = listedTrees.get(files) ?? new Map();
  listedTrees.set(files, listed);
  return new Repository({ refs: new Map(Object.entries(refs)), objects, listed });
}

/**
 * A variant in snapshot format 1 has its key as the output of `git cat-file --batch`. An object that was too large to
 * read has only a header there, and its size is all that a check uses.
 */
export function keyFilesFromBatch(batch: Buffer): Archive {
  const files: MutableArchive = new Map();
  for (let at = 0; ; ) {
    const [line, id = "", type = "", size, large] = BATCH_HEADER.exec(batch.toString("latin1", at, at + 80)) ?? [];
    if (!line) return files;
    const data = batch.subarray(at + line.length, at + line.length + (large ? 0 : Number(size)));
    const header = large ? `${type} ${size}\0` : looseHeader({ type, data });
    const loose = deflateSync(Buffer.concat([Buffer.from(header), data]), { level: 0 });
    files.set(`objects/${id.slice(0, 2)}/${id.slice(2)}`, { type: "file", mode: 0o444, data: Buffer.from(loose) });
    at += line.length + (large ? 0 : data.length + 1);
  }
}
