import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { hashFiles } from "../../base/hash-files";
import { INSTALLED, ROOT } from "../../base/paths";

/** Everything that the parsed built-in pack depends on. */
const INPUTS = ["content", "lib/base", "lib/engine", "package-lock.json"];

function ignoringErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * Parsing the built-in pack takes over a second, so a checkout keeps the result on disk until an input changes.
 * A cache that cannot be read or written only costs that second.
 */
export function withPackCache<T>(load: () => T, root = ROOT): T {
  const file = path.join(root, "node_modules", ".cache", "gitproof-pack");
  const key = INSTALLED ? undefined : ignoringErrors(() => `${process.version} ${hashFiles(root, INPUTS)}`);
  if (!key) return load();
  const cached: { key: string; pack: T } | undefined = ignoringErrors(() => v8.deserialize(fs.readFileSync(file)));
  if (cached?.key === key) return cached.pack;

  const pack = load();
  ignoringErrors(() => {
    // Renamed into place, so that another process never reads half a file.
    const draft = `${file}.${randomUUID()}`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(draft, v8.serialize({ key, pack }));
    fs.renameSync(draft, file);
  });
  return pack;
}
