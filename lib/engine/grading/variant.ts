import { AppError } from "../../base/errors";
import { missingRequirement } from "../../base/system/requirements";
import { lastLines, runAuthorScript } from "../content/author-script";
import { marksOf, simpleChecks } from "../content/check";
import { forSeed } from "../content/for-seed";
import { conditionsOf, hintsOf } from "../content/hint";
import { checksOf, type Definition, definitionOf, definitionSchema, type Scenario } from "../content/scenario";
import { fillValues, type Values } from "../content/values";
import { startRefLogs } from "../findings/ref-log";
import { sendSource } from "../incidents/source-files";
import { contentBytes, fileIn } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { MAX_START_BYTES, megabytes } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { quote } from "../sandbox/shell-files";
import { readTar, type Snapshot, takeSnapshot } from "../sandbox/snapshot";
import { grade } from "./grade";
import type { Key } from "./key";
import { lacksRoles, withRoles } from "./score";
import { throwIfError } from "./verdict";

/** A scenario built for one seed: all that is needed to start it and to grade it. */
export type Variant = {
  /** With this seed's values filled in. */
  definition: Definition;
  values: Values;
  start: Snapshot;
  /** It never leaves the server. */
  key: Key;
};

async function readKey(sandbox: Sandbox): Promise<Key> {
  const files = await readTar(sandbox, 'exec tar -C "$TMPDIR/key.git" -cf - objects refs');
  if (!files) throw new AppError("unavailable", "The scenario's marks could not be read.");
  const marks = [...files.keys()].filter((name) => name.startsWith("refs/marks/"));
  return { refs: Object.fromEntries(marks.sort().map((name) => [name, String(fileIn(files, name)).trim()])), files };
}

function parseValues(output: Buffer): Values {
  const pairs = output.toString().matchAll(/([^\0]*)\0([^\0]*)\0/g);
  return Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
}

async function runSetup(host: SandboxHost, scenario: Scenario, seed: number): Promise<Variant> {
  const definition = definitionOf(scenario);
  const lacking = missingRequirement(definition.requires);
  if (lacking) throw new AppError("unavailable", lacking);
  return host.use(async (sandbox) => {
    const { plan } = scenario;
    if (plan) await sendSource(sandbox, { base: plan.base, plan, seed });
    const run = await runAuthorScript(sandbox, {
      kind: plan ? "incident" : "setup",
      script: plan ? "__set_up_incident" : scenario.setup,
      env: { SEED: String(seed) },
    });
    if (run.status !== 0) throw new AppError("content", `setup.sh failed:\n${lastLines(run.output)}`);

    const folder = quote(definition.folder);
    const listed = await sandbox.exec(`${startRefLogs(definition)}[[ -d ${folder} ]] && exec cat "$TMPDIR/values"`);
    if (listed.status !== 0) throw new AppError("content", `setup.sh did not make the folder ${definition.folder}`);
    const values = parseValues(listed.stdout);
    const start = await takeSnapshot(sandbox);
    if (contentBytes(start.values()) > MAX_START_BYTES)
      throw new AppError(
        "content",
        `setup.sh made more than ${megabytes(MAX_START_BYTES)} of files, with .git and the remotes.`,
      );

    const key = await readKey(sandbox);
    const marks = [...checksOf(definition), ...simpleChecks(hintsOf(definition).flatMap(conditionsOf))].flatMap(
      marksOf,
    );
    const missingMark = marks.find((mark) => !key.refs[`refs/marks/${mark}`]);
    if (missingMark) throw new AppError("content", `setup.sh did not record the mark "${missingMark}"`);
    return { definition: definitionSchema.parse(fillValues(definition, values)), values, start, key };
  }, host.largeLimits);
}

/** Gives each goal a role, by grading the start if any has none. */
export async function ensureRoles<V extends Variant>(host: SandboxHost, variant: V): Promise<V> {
  if (!lacksRoles(variant.definition)) return variant;
  const atStart = await grade(host, variant, variant.start);
  throwIfError(atStart);
  return { ...variant, definition: withRoles(variant.definition, atStart.goals) };
}

export async function buildVariant(host: SandboxHost, scenario: Scenario, seed: number): Promise<Variant> {
  return ensureRoles(host, await runSetup(host, forSeed(scenario, seed), seed));
}
