import fs from "node:fs";
import path from "node:path";
import type { z } from "zod";
import { messageOf } from "../../base/errors";
import { decodeExactly } from "../../base/text";
import type { YamlFile } from "./yaml-file";
import { type Fault, parseYaml } from "./yaml-file";

/** Reads a pack's files. A faulty file is recorded in `faults`, and does not stop the others from loading. */
export class PackFolder {
  readonly faults: Fault[] = [];

  constructor(private readonly root: string) {}

  /** The names in a folder, sorted, without hidden ones. What is missing, or is not a folder, is empty. */
  list(folder: string, options: { recursive?: boolean } = {}): string[] {
    const full = path.join(this.root, folder);
    if (!fs.existsSync(full) || !fs.statSync(full).isDirectory()) return [];
    const names = fs.readdirSync(full, { ...options, encoding: "utf8" });
    return names.filter((name) => !path.basename(name).startsWith(".")).sort();
  }

  /**
   * Removes the byte-order marks and carriage returns that editors add, which would break scripts and change hashes.
   */
  text(id: string, file: string): string | undefined {
    try {
      const text = decodeExactly(fs.readFileSync(path.join(this.root, file)));
      if (text === undefined) throw new Error("the file is not UTF-8 text; save it as UTF-8");
      return text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n");
    } catch (error) {
      const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
      this.faults.push({ id, file, message: missing ? "the file is missing" : messageOf(error) });
      return undefined;
    }
  }

  /** Reads `NAME.yaml` at the top of the pack, if it is there. */
  optionalYaml<T>(name: string, schema: z.ZodType<T>): T | undefined {
    const file = `${name}.yaml`;
    return this.list(".").includes(file) ? this.yaml(name, file, schema)?.value : undefined;
  }

  yaml<T>(id: string, file: string, schema: z.ZodType<T>): YamlFile<T> | undefined {
    const text = this.text(id, file);
    if (text === undefined) return undefined;
    try {
      const parsed = parseYaml(text, schema);
      if ("value" in parsed) return parsed;
      this.faults.push(...parsed.problems.map((problem) => ({ id, file, ...problem })));
    } catch (error) {
      this.faults.push({ id, file, message: messageOf(error) });
    }
    return undefined;
  }
}
