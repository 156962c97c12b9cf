import type { SandboxHost } from "../sandbox/host";
import type { Sandbox } from "../sandbox/sandbox";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "../sandbox/snapshot";
import { learnerPart } from "./layout";
import { ServerLink } from "./link";

/** A snapshot as a learner has it. `take` gives the whole snapshot as it is now, with the server if there is one. */
export type Unpacked = { link: ServerLink | undefined; take(): Promise<Snapshot> };

/** Unpacks the learner's files, and connects their Git to the incident's server if the snapshot has one. */
export async function unpackForLearner(host: SandboxHost, sandbox: Sandbox, snapshot: Snapshot): Promise<Unpacked> {
  const link = ServerLink.open(host, sandbox, snapshot);
  let files = learnerPart(snapshot);
  await Promise.all([link?.ready, restoreSnapshot(sandbox, files)]);
  return {
    link,
    async take() {
      files = await takeSnapshot(sandbox, files);
      return link?.complete(files) ?? files;
    },
  };
}
