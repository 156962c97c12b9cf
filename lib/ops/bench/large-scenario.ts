import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "../../base/paths";
import { loadScenario } from "../../engine/content/pack";
import type { Scenario } from "../../engine/content/scenario";
import { MB } from "../../engine/sandbox/limits";
import { quote } from "../../engine/sandbox/shell-files";

/** `bytes` is roughly the checked-out files and the packed history together. The origin shares that pack. */
export type Size = { commits: number; files: number; bytes: number };

export const LARGE: Size = { commits: 3_000, files: 2_000, bytes: 12 * MB };
export const FULL: Size = { commits: 20_000, files: 5_000, bytes: 100 * MB };

/** The built-in scenario whose story, goals and solutions a large one has. */
export const SMALL_SCENARIO = "rejected-push";

// Measured on the generated history.
const BYTES_PER_COMMIT = 1300;
const EDITS_PER_COMMIT = 1.3;
const COMPRESSED_SHARE = 0.28;
const MIN_FILE_BYTES = 200;

function meanFileBytes({ commits, files, bytes }: Size): number {
  const copies = files + (files + commits * EDITS_PER_COMMIT) * COMPRESSED_SHARE;
  return Math.max(MIN_FILE_BYTES, Math.round((bytes - commits * BYTES_PER_COMMIT) / copies));
}

function historyScript(size: Size): string {
  const read = (name: string): string => fs.readFileSync(path.join(ROOT, "lib", "ops", "bench", name), "utf8");
  const variables = `-v commits=${size.commits} -v files=${size.files} -v file_bytes=${meanFileBytes(size)}`;
  return `history_stream() { LC_ALL=C awk ${variables} ${quote(read("large-history.awk"))}; }\n\n${read("large-helpers.sh")}\n`;
}

export function largeScenarioId({ commits, files }: Size): string {
  return `large-${commits}-commits-${files}-files`;
}

/** Writes a pack for the `PACKS` setting, open to every learner, with a scenario of each size. */
export function writeLargePack(folder: string, sizes: Size[]): void {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "pack.yaml"), "format: 1\ntitle: Large repositories\npractice: true\n");
  for (const size of sizes) {
    const scenario = path.join(folder, "scenarios", largeScenarioId(size));
    fs.cpSync(path.join(ROOT, "content", "scenarios", SMALL_SCENARIO), scenario, { recursive: true });
    // Some of the mistakes depend on the short history.
    fs.rmSync(path.join(scenario, "mistakes"), { recursive: true });
    const setup = path.join(scenario, "setup.sh");
    fs.writeFileSync(setup, historyScript(size) + fs.readFileSync(setup, "utf8"));
  }
}

export function largeScenario(size: Size): Scenario {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-large-"));
  try {
    writeLargePack(folder, [size]);
    return loadScenario(largeScenarioId(size), [folder]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
