import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { hashFiles } from "../../lib/base/hash-files";
import { ROOT } from "../../lib/base/paths";
import { findKustomize, KUSTOMIZE } from "../../lib/base/system/kustomize";
import { findCommand, SERVER_TOOLS } from "../../lib/base/system/tools";

/** The code that runs and judges a proof. The shell helpers are below `lib/engine`. */
const SOURCES = [
  "lib/base",
  "lib/engine",
  "package-lock.json",
  "tsconfig.json",
  "tests/content",
  "tests/support/sandbox.ts",
];

/** What any item may run without saying so. `cat` stands for all of coreutils. */
const COMMON_TOOLS = [
  ...["git", "bash", "sh", "bwrap", "cat", "tar", "gzip", "sed", "grep", "awk", "find", "diff", "perl", "python3"],
  ...[...SERVER_TOOLS, KUSTOMIZE].flatMap(({ commands }) => commands),
];

const THIS_MACHINE = {
  root: ROOT,
  /** Where a sandbox looks for programs. */
  toolFolders: ["/usr/local/bin", "/usr/bin", "/bin", path.dirname(findKustomize() ?? "/bin/")],
  node: process.version,
  kernel: os.release(),
};

const sha256 = (data) => createHash("sha256").update(data).digest("hex");

/** Remembers passed proofs on disk, each under a hash of everything that it depends on. */
export class ProofCache {
  #machine;
  #folder;
  #shared;

  constructor(machine = {}) {
    this.#machine = { ...THIS_MACHINE, ...machine };
    const { root, node, kernel } = this.#machine;
    this.#folder = path.join(root, "node_modules", ".cache", "gitproof-proofs");
    const sources = hashFiles(root, SOURCES);
    this.#shared = [sources, COMMON_TOOLS.map((name) => this.#hashTool(name)), node, kernel];
  }

  /**
   * Gives what `prove` gives, and runs it only if it has not passed before. It fails by throwing.
   * `claim` is any JSON that tells this proof from the item's others, such as its seeds.
   */
  async run(item, claim, prove) {
    const key = this.#keyOf(item, claim);
    const file = path.join(this.#folder, `${key}.json`);
    if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, "utf8")).result;

    const result = await prove();
    // Renamed into place, so that another worker never reads half a file.
    const draft = `${file}.${randomUUID()}`;
    fs.mkdirSync(this.#folder, { recursive: true });
    fs.writeFileSync(draft, JSON.stringify({ result }));
    fs.renameSync(draft, file);
    return result;
  }

  #keyOf(item, claim) {
    // A question is one file. A scenario is a folder, with its set-up, solutions and mistakes.
    const files = hashFiles(path.join(this.#machine.root, "content"), [
      path.basename(item.file) === "scenario.yaml" ? path.dirname(item.file) : item.file,
    ]);
    const tools = (item.requires?.tools ?? []).map((name) => this.#hashTool(name));
    // The item as it was loaded counts too, in case its files have been edited since. That also covers a base's history
    // and the parts of an incident, which are loaded whole.
    return sha256(JSON.stringify([this.#shared, files, tools, item, claim]));
  }

  /** A program's bytes stand for its version: not every tool prints one, and a system's patches may not change it. */
  #hashTool(name) {
    const program = findCommand(name, this.#machine.toolFolders);
    return program ? hashFiles(path.dirname(program), [path.basename(program)]) : "missing";
  }
}
