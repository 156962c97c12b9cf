import { answerPlainly, type GitRequest } from "../../engine/hosting/git-request";
import { GitServer } from "../../engine/hosting/git-server";
import { isOnServer, joinParts, learnerPart, serverPart } from "../../engine/hosting/layout";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Limits } from "../../engine/sandbox/limits";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "../../engine/sandbox/snapshot";

export type RemoteRepository = { snapshot: Snapshot; folder: string; limits: Limits };

/**
 * Has real Git answer a request in a throwaway sandbox. The `snapshot` is the same object if nothing changed. If it is
 * not, as after a push, nothing has happened until the caller stores it.
 */
export async function answerGit(
  host: SandboxHost,
  { snapshot, folder, limits }: RemoteRepository,
  request: GitRequest,
): Promise<{ reply: Buffer; snapshot: Snapshot }> {
  if (isOnServer(folder)) {
    const before = serverPart(snapshot);
    const gitServer = new GitServer(host, limits);
    const { reply, server } = await gitServer
      .serve({ server: before, folder }, request)
      .finally(() => gitServer.close());
    return { reply, snapshot: server === before ? snapshot : joinParts(learnerPart(snapshot), server) };
  }
  return host.use(async (sandbox) => {
    await restoreSnapshot(sandbox, snapshot);
    const reply = await answerPlainly(sandbox, folder, request);
    const isPush = request.service === "git-receive-pack" && request.body !== undefined;
    return { reply, snapshot: isPush ? await takeSnapshot(sandbox, snapshot) : snapshot };
  }, limits);
}
