import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { stringify } from "yaml";
import { z } from "zod";
import { groupBy } from "../../../../base/group-by";
import type { Entry } from "../../../sandbox/archive";
import type { SandboxHost } from "../../../sandbox/host";
import { MB } from "../../../sandbox/limits";
import { quote } from "../../../sandbox/shell-files";
import { writeArchive } from "../../../sandbox/write-tar";
import { answerLimits, runLearnerCode, throwIfSignalled } from "../../learner-code";
import { codeUpTo } from "../../wording";
import { MAX_DOCUMENT_BYTES, readYaml } from "../../yaml";
import { type Resource, resourcesOf } from "../manifest";
import type { Reader } from "../reader";
import { inputsOf } from "./inputs";
import { findKustomization, type KustomizationFile, type Replacement } from "./kustomization";

// Builds a kustomization with the real program, in a sandbox that holds only the files which it names.

type Inputs = Map<string, Buffer>;
type Run = { built: boolean; text: string };

const MAX_OUTPUT = 8 * MAX_DOCUMENT_BYTES;
const MAX_REASON = 240;

/** Goals are graded after every command, and most commands change none of these files. */
const runs = new LRUCache<string, Run>({ maxSize: 4 * MB, sizeCalculation: ({ text }) => 200 + text.length });

const withTransformers = z.looseObject({ transformers: z.array(z.string()).nullish() });

function transformerFor({ kind, name, positions, value }: Replacement): string {
  const pointer = positions.map((step) => `/${step.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
  return stringify({
    apiVersion: "builtin",
    kind: "PatchTransformer",
    metadata: { name: value },
    target: { kind, name: name.replace(/[^\w-]/g, "\\$&") },
    patch: JSON.stringify([{ op: "replace", path: pointer, value }]),
  });
}

/** Entries of `transformers` run after everything else in their kustomization, so nothing there can undo the changes. */
function withReplacements(reader: Reader, inputs: Inputs, replacements: Replacement[]): Inputs {
  const changed = new Map(inputs);
  for (const [folder, own] of groupBy(replacements, ({ from }) => from)) {
    const file = findKustomization(reader, folder)?.file ?? "";
    if (!inputs.has(file)) continue;
    const fields = reader.parse(withTransformers, reader.document(file), file);
    const transformers = [...(fields.transformers ?? []), ...own.map(transformerFor)];
    changed.set(file, Buffer.from(JSON.stringify({ ...fields, transformers })));
  }
  return changed;
}

/** Kustomize wraps the cause in a layer for each folder, and gives paths in full. */
function reasonIn(stderr: string): string {
  const error = stderr.slice(Math.max(0, stderr.search(/^(Error|panic): /m)));
  return error
    .replace(/^Error: /, "")
    .replace(/^.*recursed accumulation of path '[^']*': /s, "")
    .replace(/^accumulating resources: (accumulation err=')?/, "")
    .replace(/^trouble configuring builtin \w+ with config: `.*`: /s, "")
    .replace(/\[patch: ".*"\]/s, "an inline patch")
    .replace(/\s+/g, " ")
    .trim();
}

async function runProgram(host: SandboxHost, inputs: Inputs, folder: string): Promise<Run> {
  const entries = [...inputs].map(([name, data]): [string, Entry] => [name, { type: "file", mode: 0o644, data }]);
  const input = writeArchive(new Map(entries));
  return host.use(async (sandbox) => {
    const unpacked = await sandbox.exec("tar -xf -", { input });
    if (unpacked.status !== 0) return { built: false, text: unpacked.stderr };
    // Go starts a thread for each processor, and threads count towards the limit on processes.
    const { status, stdout, stderr, truncated } = await sandbox.exec(
      `GOMAXPROCS=2 kustomize build ${quote(`./${folder}`)}`,
      { ...answerLimits(host), maxOutput: MAX_OUTPUT },
    );
    if (truncated) return { built: false, text: `It produces more than ${MAX_OUTPUT / 1024} KB.` };
    if (status === 0) return { built: true, text: stdout.toString() };
    // The status alone, because Kustomize's errors quote the learner's text.
    throwIfSignalled({ status, output: "" });
    if (status === 126 || status === 127) throw new Error(`Kustomize could not be run: ${stderr}`);
    return { built: false, text: reasonIn(stderr.replaceAll(`${sandbox.home}/`, "")) };
  });
}

async function cachedRun(host: SandboxHost, inputs: Inputs, folder: string): Promise<Run> {
  const hash = createHash("sha256").update(`${folder}\0`);
  for (const [name, data] of inputs) hash.update(`${name}\0${data.length}\0`).update(data);
  const key = hash.digest("hex");
  const run =
    runs.get(key) ??
    (await runLearnerCode(
      () => runProgram(host, inputs, folder),
      (reason): Run => ({ built: false, text: reason }),
    ));
  runs.set(key, run);
  return run;
}

export async function buildWithProgram(
  host: SandboxHost,
  reader: Reader,
  top: KustomizationFile,
  replacements: Replacement[],
): Promise<Resource[]> {
  const inputs = withReplacements(reader, inputsOf(reader, top), replacements);
  const { built, text } = await cachedRun(host, inputs, top.folder);
  if (!built) {
    // For broken YAML, the reader names the file and the line, which Kustomize often does not.
    for (const file of inputs.keys()) if (/\.ya?ml$/.test(file)) reader.documents(file);
    throw reader.fault(top.folder, `is refused by Kustomize: ${codeUpTo(MAX_REASON, text)}`);
  }
  // One document at a time, because the limit on a file's size applies to each.
  return text.split(/^---\n/m).flatMap((part) => {
    const { documents, fault } = readYaml(part);
    if (!documents) throw reader.fault(top.folder, `produces a manifest that ${fault}`);
    return resourcesOf(reader, reader.charge(documents), top.file);
  });
}
