import path from "node:path";
import { code } from "../../wording";
import type { Reader } from "../reader";

const NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];

/** `folder` ends in a slash, or is empty for the root of the repository. */
export type KustomizationFile = { folder: string; file: string };

/** Changes one value of one resource, in what the folder `from` yields and before an overlay on it sees that. */
export type Replacement = { from: string; kind: string; name: string; positions: string[]; value: string };

export function findKustomization(reader: Reader, folder: string): KustomizationFile | undefined {
  const [file, second] = NAMES.map((name) => folder + name).filter((name) => reader.source.files.has(name));
  if (second) throw reader.fault(folder, "has more than one kustomization file");
  return file === undefined ? undefined : { folder, file };
}

export function resolve({ folder }: KustomizationFile, entry: string): string {
  return entry.startsWith("/") ? entry : path.posix.join(folder, entry).replace(/^\.\/$/, "");
}

/** Kustomize loads other folders from anywhere, but files only from its own folder or below. */
export function resolveFile(reader: Reader, kustomization: KustomizationFile, entry: string): string {
  const file = resolve(kustomization, entry);
  const fault = (why: string): Error => reader.fault(kustomization.file, `names ${code(entry)}, which ${why}`);
  if (!reader.source.files.has(file)) throw fault("is neither a file nor a folder with a kustomization");
  if (!file.startsWith(kustomization.folder)) throw fault("is a file outside its folder, and Kustomize refuses those");
  return file;
}

/** The kustomization that an entry names, if it names a folder with one. `above` lists the folders that led here. */
export function resolveBase(
  reader: Reader,
  kustomization: KustomizationFile,
  entry: string,
  above: string[],
): KustomizationFile | undefined {
  const base = findKustomization(reader, resolve(kustomization, `${entry}/`));
  if (base && above.some((each) => each.startsWith(base.folder)))
    throw reader.fault(kustomization.file, `names ${code(entry)}, which leads back to itself`);
  return base;
}
