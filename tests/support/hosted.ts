import fs from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import { builtInPack, loadPack } from "../../lib/engine/content/pack";
import { unpackForLearner } from "../../lib/engine/hosting/unpack";
import { runScript } from "../../lib/engine/sandbox/script";
import { INCIDENT_PACK, temporaryFolder, writeFiles } from "./folders";
import { host as realHost } from "./sandbox";

export const tinyText = (file) => fs.readFileSync(path.join(INCIDENT_PACK, file), "utf8");

/** The small pack of incidents, with these files added or replaced. */
export function tinyPack(changes = {}) {
  const folder = temporaryFolder();
  fs.cpSync(INCIDENT_PACK, folder, { recursive: true });
  return loadPack(writeFiles(folder, changes), builtInPack());
}

/** `wrong-total` without its event, and with more set-up and its own server script. */
export function quietIncident({ setup = "", server = "" } = {}) {
  const folder = "incidents/wrong-total";
  return tinyPack({
    [`${folder}/incident.yaml`]: tinyText(`${folder}/incident.yaml`).replace("events: [rival]", "events: []"),
    [`${folder}/setup.sh`]: tinyText(`${folder}/setup.sh`) + setup,
    [`${folder}/server.sh`]: server,
  }).scenarios.get("wrong-total");
}

/** A learner's sandbox on a snapshot of an incident. `sh` runs a script in their clone, and throws if it fails. */
export async function atWork(snapshot, host = realHost) {
  const sandbox = host.open(host.limits);
  onTestFinished(() => sandbox.close());
  const { link, take } = await unpackForLearner(host, sandbox, snapshot);
  const attempt = (script) => runScript(sandbox, { script: `set -e\n${script}`, folder: "till" });
  async function sh(script) {
    const { status, output } = await attempt(script);
    if (status !== 0) throw new Error(`The script broke off:\n${output}`);
    return output;
  }
  return { sandbox, link, take, attempt, sh };
}
