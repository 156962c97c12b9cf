import { AppError } from "../../base/errors";
import { helpersFor } from "../content/author-script";
import type { Archive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import type { Limits } from "../sandbox/limits";
import { Sandbox } from "../sandbox/sandbox";
import { runScript, type ScriptResult } from "../sandbox/script";
import { quote } from "../sandbox/shell-files";
import { restoreSnapshot, takeSnapshot } from "../sandbox/snapshot";
import { answerCommand, type GitRequest, REQUEST_TIMEOUT_MS } from "./git-request";
import { serverPart } from "./layout";

/** `folder` is that of the repository which the request is for. */
export type HostedRepository = { server: Archive; folder: string; limits: Limits };

/** `server` is the same object if nothing changed. `broken` has the output of any event's script that failed. */
export type Served = { reply: Buffer; server: Archive; broken?: string };

const MAX_CHECK_OUTPUT = 4000;

const OPEN_PIPES = 'exec 7<>"$GITPROOF_RUN/go" 8<>"$GITPROOF_RUN/paused"';
/** Prints why the push has paused, a NUL, and then either a command and the files to run it on, or Git's reply. */
const REPORT = `read -r state <&8; printf '%s\\0' "$state"; cd "$TMPDIR"
  if [[ $state == check ]]; then exec cat check; fi
  cat errors >&2; printf '%s\\0' "$(<broken)"; exec cat reply`;

function splitAtNul(bytes: Buffer): [text: string, rest: Buffer] {
  const end = Math.max(0, bytes.indexOf(0));
  return [bytes.toString("utf8", 0, end), bytes.subarray(end + 1)];
}

function checkedReply(reply: Buffer, { stderr, truncated }: { stderr: string; truncated: boolean }): Buffer {
  if (truncated) throw new AppError("limit", "The repository is too large to send.");
  if (reply.length === 0 && stderr) throw new AppError("invalid", `Git refused that: ${stderr.trim().slice(0, 300)}`);
  return reply;
}

/** Answers a request in a sandbox that has the repository unpacked, with no events. */
export async function answerPlainly(sandbox: Sandbox, folder: string, request: GitRequest): Promise<Buffer> {
  const result = await sandbox.exec(`cat >"$TMPDIR/request"; ${answerCommand(folder, request)}`, {
    input: request.body,
    timeoutMs: REQUEST_TIMEOUT_MS,
    maxOutput: 2 * sandbox.limits.snapshotBytes,
  });
  return checkedReply(result.stdout, result);
}

/** The server's checks run code that the learner pushed, so they get a sandbox in which the server's files are not. */
async function runCheck(host: SandboxHost, limits: Limits, check: Buffer): Promise<ScriptResult> {
  const [script, files] = splitAtNul(check);
  const sandbox = new Sandbox({ isolation: host.isolation, limits });
  try {
    const unpacked = await sandbox.exec("mkdir checkout && exec tar -C checkout -xf -", { input: files });
    if (unpacked.status !== 0) return { status: 1, output: "The commit's files could not be checked out." };
    return await runScript(sandbox, {
      script,
      folder: "checkout",
      timeoutMs: limits.answerMs,
      cpuMs: limits.answerCpuMs,
    });
  } catch (error) {
    // Any other interruption may be our fault. It fails the push, which can be made again, and not the check.
    if (error instanceof AppError && error.code === "limit") return { status: 1, output: error.message };
    throw error;
  } finally {
    void sandbox.close();
  }
}

async function receive(
  host: SandboxHost,
  sandbox: Sandbox,
  { server, folder, limits }: HostedRepository,
  request: GitRequest,
): Promise<Served> {
  const options = { timeoutMs: REQUEST_TIMEOUT_MS, maxOutput: 2 * limits.snapshotBytes };
  await sandbox.exec('exec cat >"$GITPROOF_RUN/hook"', { input: Buffer.from(helpersFor("server")) });
  const hook = (stage: string): string => `(cd ${quote(folder)} && bash "$GITPROOF_RUN/hook" ${stage})`;
  let result = await sandbox.exec(
    `cat >"$TMPDIR/request"; : >"$TMPDIR/broken"; mkfifo "$GITPROOF_RUN"/{go,paused}; ${OPEN_PIPES}
    {
      ${request.body ? ":" : `${hook("begin")} >/dev/null 2>&1`}
      GITPROOF_HOOK=$GITPROOF_RUN/hook GITPROOF_PUSH=$(($(wc -l <${quote(folder)}/ref-updates.log) + 1)) ${answerCommand(folder, request)}
      echo done >&8
    } </dev/null >"$TMPDIR/reply" 2>"$TMPDIR/errors" &
    ${REPORT}`,
    { ...options, input: request.body },
  );
  for (;;) {
    const [state, rest] = splitAtNul(result.stdout);
    if (state !== "check") {
      const [broken, reply] = splitAtNul(rest);
      checkedReply(reply, result);
      const after = await takeSnapshot(sandbox, server);
      return { reply, server: after === server ? server : serverPart(after), ...(broken && { broken }) };
    }
    const { status, output } = result.truncated
      ? { status: 1, output: "The commit's files are too large to check." }
      : await runCheck(host, limits, rest);
    result = await sandbox.exec(`cat >"$TMPDIR/check-output"; ${OPEN_PIPES}; echo ${status} >&7; ${REPORT}`, {
      ...options,
      input: Buffer.from(output.slice(-MAX_CHECK_OUTPUT).replaceAll("\0", "")),
    });
  }
}

/**
 * Has real Git answer a request to an incident's server, in a throwaway sandbox. A push, and whatever it set off, has
 * not happened until the caller stores the new `server`.
 */
export function serveGit(host: SandboxHost, repository: HostedRepository, request: GitRequest): Promise<Served> {
  const { server, folder, limits } = repository;
  return host.asServer(async (sandbox) => {
    await restoreSnapshot(sandbox, server);
    if (request.service === "git-receive-pack") return receive(host, sandbox, repository, request);
    return { reply: await answerPlainly(sandbox, folder, request), server };
  }, limits);
}
