import { type Archive, contentBytes, folderOf, MAX_PATH, type MutableArchive } from "../sandbox/archive";
import { DEFAULT_LIMITS, LARGE_LIMITS, megabytes } from "../sandbox/limits";
import { decodeName } from "../sandbox/names";
import type { FileSource } from "./file-source";
import { yieldToEventLoop } from "./limits";
import { AbsentError } from "./outcome";
import { SUBMODULE_MODE } from "./tree-entries";

const LINK_MODE = "120000";
const UNSAFE_NAME = /^(\.{0,2}|\.git)$|\0/i;
const MAX_NAME_BYTES = 255;
/** A checkout may have this many times the bytes of its workspace. A small pack can inflate a thousandfold. */
const MAX_GROWTH = 4;

function isUnsafe(path: string): boolean {
  return path.split("/").some((name) => UNSAFE_NAME.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES);
}

/** The files of a commit that is in `workspace`, as a checkout in `folder` would have them, with no `.git`. */
export async function checkoutOf(source: FileSource, folder: string, workspace: Archive): Promise<Archive> {
  const grown = Math.max(DEFAULT_LIMITS.snapshotBytes, MAX_GROWTH * contentBytes(workspace.values()));
  const maxBytes = Math.min(grown, LARGE_LIMITS.snapshotBytes);
  const refuse = (reason: string): AbsentError => new AbsentError(`${source.label} cannot be checked out: ${reason}.`);
  const files: MutableArchive = new Map();
  const addFolder = (name: string): void => {
    const type = name === "" ? "directory" : files.get(name)?.type;
    if (type === "directory") return;
    if (type) throw refuse("it has a file below a link or another file");
    files.set(name, { type: "directory", mode: 0o755 });
    addFolder(folderOf(name));
  };
  addFolder(folder);
  let bytes = 0;
  for (const [path, file] of source.files) {
    const name = `${folder}/${path}`;
    await yieldToEventLoop();
    if (isUnsafe(path) || name.length > MAX_PATH / 4 || files.has(name)) throw refuse("Git refuses one of its paths");
    addFolder(folderOf(name));
    const data = source.read(file);
    bytes += data.length;
    if (file.mode === SUBMODULE_MODE) addFolder(name);
    else if (file.mode !== LINK_MODE)
      files.set(name, { type: "file", mode: file.mode === "100755" ? 0o755 : 0o644, data });
    else if (data.length > 0 && data.length < MAX_PATH && !data.includes(0))
      files.set(name, { type: "symlink", target: decodeName(data) });
    if (bytes > maxBytes) throw refuse(`it has more than ${megabytes(maxBytes)} of files`);
    if (files.size > DEFAULT_LIMITS.files) throw refuse("it has too many files");
  }
  return files;
}
