import { AppError } from "../../base/errors";
import { MB } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { quote } from "../sandbox/shell-files";

export const SERVICES = ["git-upload-pack", "git-receive-pack"] as const;

/** One step of Git's stateless protocol. With no `body` it asks for the list of refs. `protocol` is as in `GIT_PROTOCOL`. */
export type GitRequest = { service: (typeof SERVICES)[number]; protocol: string; body?: Buffer };

export const MAX_PUSH = 8 * MB;
const TIMEOUT_MS = 60_000;

const SETTINGS = {
  "git-receive-pack": [
    // A push stays packed, so that a small push cannot fill the disk by inflating.
    "receive.unpackLimit=1",
    "receive.autoGc=false",
    "receive.advertisePushOptions=true",
  ],
  "git-upload-pack": [
    "uploadpack.allowFilter=true",
    // A partial clone asks for missing objects by id. Protocol 2 always allows that, and protocol 0 only with this.
    "uploadpack.allowAnySHA1InWant=true",
  ],
};

/** The command with which real Git answers a request, whose body must be in `$TMPDIR/request`. */
export function answerCommand(folder: string, { service, protocol, body }: GitRequest, more: string[] = []): string {
  const settings = [...SETTINGS[service], ...more].map((setting) => `-c ${setting}`).join(" ");
  const program = `git ${settings} ${service.slice("git-".length)} --stateless-rpc ${body ? "" : "--advertise-refs"}`;
  return `GIT_PROTOCOL=${quote(protocol)} ${program} ${quote(`./${folder}`)} <"$TMPDIR/request"`;
}

export function answerLimitsOf({ limits }: Sandbox): { timeoutMs: number; maxOutput: number } {
  return { timeoutMs: TIMEOUT_MS, maxOutput: 2 * limits.snapshotBytes };
}

export function checkedReply(reply: Buffer, { stderr, truncated }: { stderr: string; truncated: boolean }): Buffer {
  if (truncated) throw new AppError("limit", "The repository is too large to send.");
  if (reply.length === 0 && stderr) throw new AppError("invalid", `Git refused that: ${stderr.trim().slice(0, 300)}`);
  return reply;
}

/** A shell line that puts the request's body, which is the script's input, where `answerCommand` reads it. */
export function keepBody({ body }: GitRequest): string {
  return `${body ? "cat" : ":"} >"$TMPDIR/request"`;
}

/** Answers a request in a sandbox that has the repository unpacked, with no events. */
export async function answerPlainly(
  sandbox: Sandbox,
  folder: string,
  request: GitRequest,
  settings?: string[],
): Promise<Buffer> {
  const result = await sandbox.exec(`${keepBody(request)}; ${answerCommand(folder, request, settings)}`, {
    input: request.body,
    ...answerLimitsOf(sandbox),
  });
  return checkedReply(result.stdout, result);
}
