import { AppError } from "../../base/errors";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Limits } from "../../engine/sandbox/limits";
import type { Sandbox } from "../../engine/sandbox/sandbox";
import { quote } from "../../engine/sandbox/shell-files";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "../../engine/sandbox/snapshot";

export const SERVICES = ["git-upload-pack", "git-receive-pack"] as const;

/** With no `body` it is a request for the list of refs. `protocol` is the `Git-Protocol` header. */
export type GitRequest = { service: (typeof SERVICES)[number]; protocol: string; body?: Buffer };
export type RemoteRepository = { snapshot: Snapshot; folder: string; limits: Limits };

const TIMEOUT_MS = 60_000;

const SETTINGS = [
  // A push stays packed, so that a small push cannot fill the disk by inflating.
  "receive.unpackLimit=1",
  "receive.autoGc=false",
  "receive.advertisePushOptions=true",
  "uploadpack.allowFilter=true",
  // A partial clone asks for missing objects by id. Protocol 2 always allows that, and protocol 0 only with this.
  "uploadpack.allowAnySHA1InWant=true",
]
  .map((setting) => `-c ${setting}`)
  .join(" ");

async function run(
  sandbox: Sandbox,
  { snapshot, folder }: RemoteRepository,
  { service, protocol, body }: GitRequest,
): Promise<Buffer> {
  await restoreSnapshot(sandbox, snapshot);
  const git = `git ${SETTINGS} ${service.slice("git-".length)} --stateless-rpc ${body ? "" : "--advertise-refs"} ${quote(`./${folder}`)}`;
  const { stdout, stderr, truncated } = await sandbox.exec(
    `cat >"$TMPDIR/request"; GIT_PROTOCOL=${quote(protocol)} exec ${git} <"$TMPDIR/request"`,
    { input: body, timeoutMs: TIMEOUT_MS, maxOutput: 2 * sandbox.limits.snapshotBytes },
  );
  if (truncated) throw new AppError("limit", "The repository is too large to send.");
  if (stdout.length === 0 && stderr) throw new AppError("invalid", `Git refused that: ${stderr.trim().slice(0, 300)}`);
  return stdout;
}

/** Runs real Git in a throwaway sandbox to answer a request that changes nothing. */
export function answerFetch(host: SandboxHost, remote: RemoteRepository, call: GitRequest): Promise<Buffer> {
  return host.use((sandbox) => run(sandbox, remote, call), remote.limits);
}

/**
 * Applies a push with real Git, and returns Git's reply and the new workspace. The push has not happened until the
 * caller stores that workspace.
 */
export function applyPush(
  host: SandboxHost,
  remote: RemoteRepository,
  call: GitRequest,
): Promise<{ reply: Buffer; snapshot: Snapshot }> {
  return host.use(
    async (sandbox) => ({
      reply: await run(sandbox, remote, call),
      snapshot: await takeSnapshot(sandbox, remote.snapshot),
    }),
    remote.limits,
  );
}
