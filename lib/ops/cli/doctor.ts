import { messageOf } from "../../base/errors";
import { describeModel, isUnencrypted, languageModelOf } from "../../base/language-model";
import { INSTALLED } from "../../base/paths";
import { readSettings, type Settings } from "../../base/settings";
import { isBuilt, REBUILD } from "../../base/system/build";
import { KUSTOMIZE } from "../../base/system/kustomize";
import { installAdvice } from "../../base/system/packages";
import { gitIsAtLeast, gitVersion } from "../../base/system/requirements";
import { CHROMIUM, findTool, SERVER_TOOLS, type Tool } from "../../base/system/tools";
import { incidentsOf, ordinaryScenarios } from "../../engine/content/item";
import { builtInPack } from "../../engine/content/pack";
import { probeIsolation } from "../../engine/sandbox/isolation";
import { clusterIn } from "../postgres/embedded";
import { embeddedPrograms } from "../postgres/embedded-programs";
import { findPostgres, missingPostgres } from "../postgres/install";
import { findRoute } from "../postgres/session";
import { print, printJson, tick } from "./output";

/** If a `required` check fails, the server cannot start. If any other fails, it runs with fewer features. */
type Diagnosis = { name: string; ok: boolean; required: boolean; detail: string; fix?: string };

/** Git reads `GIT_CONFIG_SYSTEM` from version 2.32, and signs with SSH keys from 2.34. */
const MIN_GIT = "2.34";

function toolDiagnosis(tool: Tool): Diagnosis {
  const { name, purpose } = tool;
  const required = tool.required === true && tool !== CHROMIUM;
  const found = findTool(tool);
  if (!found)
    return { name, required, ok: false, detail: `missing; needed for ${purpose}`, fix: installAdvice([tool]) };
  if (name !== "git") return { name, required, ok: true, detail: found };
  const detail = `version ${gitVersion()}`;
  const ok = gitIsAtLeast(MIN_GIT);
  return { name, required, ok, detail, fix: ok ? undefined : `install Git ${MIN_GIT} or later` };
}

function isolationFix(reason: string): string {
  if (reason.includes("ISOLATION")) return "unset ISOLATION";
  if (reason.includes("Linux")) return "run the server on Linux to let other people use terminals";
  if (/not installed|Unknown option/.test(reason))
    return "install bubblewrap 0.8 or later, and Git, from the system's packages";
  return "allow user namespaces; on Ubuntu 24.04: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0";
}

async function isolationDiagnosis({ ISOLATION, DATA_DIR }: Settings): Promise<Diagnosis> {
  const isolation = await probeIsolation({ setting: ISOLATION === "off" ? "off" : "auto", hidden: [DATA_DIR] });
  const base = { name: "isolation", required: ISOLATION === "on" };
  if (isolation.isolated) return { ...base, ok: true, detail: "a sandbox starts" };
  return { ...base, ok: false, detail: `personal mode: ${isolation.reason}`, fix: isolationFix(isolation.reason) };
}

function embeddedDiagnosis(dataDir: string): Pick<Diagnosis, "ok" | "detail" | "fix"> {
  const need = { cluster: clusterIn(dataDir) };
  const found = findPostgres(need);
  if (!found) return { ok: false, ...missingPostgres(need) };
  embeddedPrograms(found);
  return { ok: true, detail: `version ${found.major} from ${found.bin}, with its data in ${dataDir}` };
}

async function databaseDiagnosis({ DATABASE_URL, DATA_DIR }: Settings): Promise<Diagnosis> {
  const base = { name: "postgres", required: true };
  try {
    if (!DATABASE_URL) return { ...base, ...embeddedDiagnosis(DATA_DIR) };
    const { pooled } = await findRoute(DATABASE_URL);
    return { ...base, ok: true, detail: `DATABASE_URL answers${pooled ? ", through a pooler" : ""}` };
  } catch (error) {
    return {
      ...base,
      ok: false,
      detail: messageOf((error as Error).cause ?? error),
      fix: "set DATABASE_URL to a Postgres that is running",
    };
  }
}

/** It sends nothing, because a request may cost money. Admin, Settings has a button that does. */
function modelDiagnosis(settings: Settings): Diagnosis {
  const base = { name: "language model", required: false };
  const model = languageModelOf(settings);
  if (!model) return { ...base, ok: true, detail: "none, so no answer is sent anywhere" };
  const detail = `${describeModel(model)}, ${model.key ? "with a key" : "with no key"}`;
  if (!isUnencrypted(model)) return { ...base, ok: true, detail: `${detail}; test it under Admin, Settings` };
  return {
    ...base,
    ok: false,
    detail: `${detail}, unencrypted`,
    fix: "use https:// in LLM_BASE_URL, unless the network is private",
  };
}

function projectDiagnoses(): Diagnosis[] {
  const pack = builtInPack();
  const { questions, faults } = pack;
  const built = isBuilt();
  const faultless = faults.length === 0;
  const counts = `${questions.size} questions, ${ordinaryScenarios(pack).size} scenarios, ${incidentsOf(pack).length} incidents${faultless ? "" : `, ${faults.length} faults`}`;
  return [
    {
      name: "content",
      required: false,
      ok: faultless,
      detail: counts,
      fix: faultless ? undefined : "gitproof content verify",
    },
    {
      name: "web app",
      required: false,
      ok: built,
      detail: built ? "built" : "not built yet",
      fix: built ? undefined : REBUILD,
    },
  ];
}

export async function doctor(options: { json?: boolean }): Promise<number> {
  const settings = readSettings();
  const checks: Diagnosis[] = [
    { name: "node", required: true, ok: true, detail: process.version },
    ...[...SERVER_TOOLS, KUSTOMIZE, ...(INSTALLED ? [] : [CHROMIUM])].map(toolDiagnosis),
    await isolationDiagnosis(settings),
    await databaseDiagnosis(settings),
    modelDiagnosis(settings),
    ...projectDiagnoses(),
  ];
  const ok = checks.every((check) => check.ok || !check.required);
  if (options.json) printJson({ ok, checks });
  else {
    for (const check of checks) {
      print(`${tick(check.ok)} ${check.name.padEnd(16)} ${check.detail}`);
      if (check.fix) print(`    to fix: ${check.fix}`);
    }
    print(ok ? "\nGitproof can start." : "\nGitproof cannot start until the above is fixed.");
  }
  return ok ? 0 : 1;
}
