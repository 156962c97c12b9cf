import { MB } from "../sandbox/limits";
import { quote } from "../sandbox/shell-files";

export const SERVICES = ["git-upload-pack", "git-receive-pack"] as const;

/** One step of Git's stateless protocol. With no `body` it asks for the list of refs. `protocol` is as in `GIT_PROTOCOL`. */
export type GitRequest = { service: (typeof SERVICES)[number]; protocol: string; body?: Buffer };

export const MAX_PUSH = 8 * MB;
export const REQUEST_TIMEOUT_MS = 60_000;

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

/** The command with which real Git answers a request, whose body must be in `$TMPDIR/request`. */
export function answerCommand(folder: string, { service, protocol, body }: GitRequest): string {
  const program = `git ${SETTINGS} ${service.slice("git-".length)} --stateless-rpc ${body ? "" : "--advertise-refs"}`;
  return `GIT_PROTOCOL=${quote(protocol)} ${program} ${quote(`./${folder}`)} <"$TMPDIR/request"`;
}
