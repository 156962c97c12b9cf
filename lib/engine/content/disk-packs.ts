import fs from "node:fs";
import path from "node:path";
import type { ContentSource, OfferedPack } from "./catalogue";
import { PackFolder } from "./pack-folder";
import { type ExtraPack, type Packs, packFolders, readPacks } from "./packs";

const FOLDERS = ["questions", "scenarios", "incidents", "bases", "faults", "events", "exams", "lessons"];

/** Changes whenever a file of an extra pack does. */
function signature(folders: string[]): string {
  const files = folders.flatMap((root) => {
    const folder = new PackFolder(root);
    const top = folder.list(".").filter((name) => name.endsWith(".yaml"));
    const items = FOLDERS.flatMap((part) => folder.list(part, { recursive: true }).map((name) => `${part}/${name}`));
    return [...top, ...items].map((name) => path.join(root, name));
  });
  return files.map((file) => `${file} ${fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs}`).join("\n");
}

type PackSettings = { PACKS?: string; ORGANISATIONS: "anyone" | "admins" };

/** If anyone can create an organisation, a pack for all organisations would show its answers to anyone. */
function isWithheld({ practice, organisation }: ExtraPack, { ORGANISATIONS }: PackSettings): boolean {
  return !practice && !organisation && ORGANISATIONS === "anyone";
}

/** Warnings about the packs, for the operator. */
export function packWarnings({ extras, faults }: Packs, settings: PackSettings): string[] {
  return [
    ...faults.map(({ file, message }) => `Left out ${file}: ${message}`),
    ...extras
      .filter((extra) => isWithheld(extra, settings))
      .map(
        ({ title }) =>
          `Nobody can use the pack "${title}". Give its pack.yaml an organisation, or set ORGANISATIONS=admins.`,
      ),
  ];
}

const RECHECK_MS = 2000;

/** The built-in pack, and the extra packs that `PACKS` names. An edit to an extra one is picked up within seconds. */
export class DiskPacks implements ContentSource {
  private loaded: { signature: string; packs: OfferedPack[] } | undefined;
  private checkedAt = 0;

  constructor(
    private readonly settings: PackSettings,
    private readonly warn: (text: string) => void,
  ) {}

  async packs(): Promise<OfferedPack[]> {
    if (this.loaded && performance.now() - this.checkedAt < RECHECK_MS) return this.loaded.packs;
    this.checkedAt = performance.now();
    const now = signature(packFolders(this.settings));
    if (this.loaded?.signature !== now) {
      const read = readPacks(this.settings);
      // The first load's warnings are given when the server starts.
      if (this.loaded) for (const warning of packWarnings(read, this.settings)) this.warn(warning);
      const extras = read.extras.filter((extra) => !isWithheld(extra, this.settings));
      this.loaded = { signature: now, packs: [{ ...read.builtIn, practice: true }, ...extras] };
    }
    return this.loaded.packs;
  }
}
