import { unpackForLearner } from "../hosting/unpack";
import type { SandboxHost } from "../sandbox/host";
import { runScript, type ScriptOptions, type ScriptResult } from "../sandbox/script";
import type { Snapshot } from "../sandbox/snapshot";

type SnapshotRun = ScriptResult & { snapshot: Snapshot };

/** Runs a script on a copy of a snapshot, as a learner would type it, and gives the snapshot that results. */
export function runOnSnapshot(host: SandboxHost, start: Snapshot, script: ScriptOptions): Promise<SnapshotRun> {
  return host.use(async (sandbox) => {
    const { take } = await unpackForLearner(host, sandbox, start);
    const result = await runScript(sandbox, script);
    return { ...result, snapshot: await take() };
  }, host.limitsFor(start));
}
