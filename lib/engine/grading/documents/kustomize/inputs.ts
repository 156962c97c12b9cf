import type { Reader } from "../reader";
import { valueAt } from "../values";
import { type KustomizationFile, resolve, resolveBase, resolveFile } from "./kustomization";

/** The fields whose entries are files, folders or addresses. The last three hold settings, which name further files. */
const SETTINGS_FIELDS = ["generators", "transformers", "validators"];
const ENTRY_FIELDS = ["resources", "bases", "components", ...SETTINGS_FIELDS];

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/**
 * The files that building a kustomization can read, by path. Any text in it that is the name of a file counts, so this
 * need not know each field that takes one. An entry that is not in the repository misses the goal here, which also
 * keeps Kustomize from fetching it.
 */
export function inputsOf(reader: Reader, top: KustomizationFile): Map<string, Buffer> {
  const inputs = new Map<string, Buffer>();
  const add = (file: string): void => void (inputs.has(file) || inputs.set(file, reader.bytes(file)));

  /** Gives the texts of settings files, because the files that they name lie in the folder that uses them. */
  function visit(kustomization: KustomizationFile, above: string[], holdsSettings: boolean): string[] {
    const document = reader.document(kustomization.file);
    add(kustomization.file);
    const fromSettings: string[] = [];
    for (const field of ENTRY_FIELDS) {
      const areSettings = holdsSettings || SETTINGS_FIELDS.includes(field);
      for (const entry of textsIn(valueAt(document, [field]))) {
        if (SETTINGS_FIELDS.includes(field) && entry.includes("\n")) {
          fromSettings.push(...entry.split(/[\s"',[\]{}]+/));
          continue;
        }
        const base = resolveBase(reader, kustomization, entry, above);
        if (base) fromSettings.push(...visit(base, [...above, base.folder], areSettings));
        else {
          const file = resolveFile(reader, kustomization, entry);
          add(file);
          if (areSettings) fromSettings.push(...textsIn(reader.documents(file)));
        }
      }
    }
    // A generator names a file as FILE or as KEY=FILE.
    for (const text of [...textsIn(document), ...fromSettings].flatMap((each) => [each, each.replace(/^[^=]*=/, "")])) {
      const file = resolve(kustomization, text);
      if (reader.source.files.has(file)) add(file);
    }
    return holdsSettings ? fromSettings : [];
  }

  visit(top, [top.folder], false);
  return inputs;
}
