import { AppError } from "../../base/errors";
import { helpersFor } from "../content/author-script";
import type { Sandbox } from "../sandbox/sandbox";
import { runScript, type ScriptResult } from "../sandbox/script";
import { sendTexts } from "../sandbox/send-texts";
import { quote } from "../sandbox/shell-files";
import { answerCommand, answerLimitsOf, checkedReply, type GitRequest, keepBody } from "./git-request";

// Runs a step of a push on an incident's server, with its events. `content/shell/server.sh` is the other end.

type Options = {
  folder: string;
  request: GitRequest;
  settings: string[];
  /** Gives an empty sandbox, which is closed after use. */
  newSandbox: () => Sandbox;
};

const MAX_CHECK_OUTPUT = 4000;
/** Each push adds a pack, and the grader reads at most 200. */
const MAX_PACKS = 50;

/** An event checks out what the learner pushed, where a link could lead it to the server's own files. */
const SERVER_CONFIG = `[core]
symlinks = false
[receive]
autoGc = false
[maintenance]
auto = false
[repack]
writeBitmaps = false
updateServerInfo = false`;

const OPEN_PIPES = 'exec 7<>"$GITPROOF_RUN/go" 8<>"$GITPROOF_RUN/paused"';
/** Prints why the push has paused, a NUL, and then either a command and the files to run it on, or Git's reply. */
const REPORT = `read -r state <&8; printf '%s\\0' "$state"; cd "$TMPDIR"
if [[ $state == check ]]; then exec cat check; fi
[[ ! -s errors ]] || cat errors >&2; printf '%s\\0' "$(<broken)"; exec cat reply`;

const prepared = new WeakSet<Sandbox>();

async function prepare(sandbox: Sandbox): Promise<void> {
  if (prepared.has(sandbox)) return;
  const after = `echo ${quote(SERVER_CONFIG)} >>gitconfig; exec mkfifo go paused`;
  await sendTexts(sandbox, [["hook", helpersFor("server")]], { below: "GITPROOF_RUN", after });
  prepared.add(sandbox);
}

function splitAtNul(bytes: Buffer): [text: string, rest: Buffer] {
  const end = Math.max(0, bytes.indexOf(0));
  return [bytes.toString("utf8", 0, end), bytes.subarray(end + 1)];
}

/** The server's checks run code that the learner pushed, so they get a sandbox in which the server's files are not. */
async function runCheck(sandbox: Sandbox, check: Buffer): Promise<ScriptResult> {
  const [script, files] = splitAtNul(check);
  const { answerMs: timeoutMs, answerCpuMs: cpuMs } = sandbox.limits;
  try {
    const unpacked = await sandbox.exec("mkdir checkout && exec tar -C checkout -xf -", { input: files });
    if (unpacked.status !== 0) return { status: 1, output: "The commit's files could not be checked out." };
    return await runScript(sandbox, { script, folder: "checkout", hasIndex: false, timeoutMs, cpuMs });
  } catch (error) {
    // Any other interruption may be our fault. It fails the push, which can be made again, and not the check.
    if (error instanceof AppError && error.code === "limit") return { status: 1, output: error.message };
    throw error;
  } finally {
    void sandbox.close();
  }
}

/** The push has the number of the first line that it adds to the log. A replace ref must not change what a rule sees. */
function pushScript({ folder, request, settings }: Options): string {
  const repository = quote(folder);
  return `${keepBody(request)}; : >"$TMPDIR/broken"; ${OPEN_PIPES}
export GITPROOF_HOOK=$GITPROOF_RUN/hook GIT_NO_REPLACE_OBJECTS=1
{
${request.body ? `export GITPROOF_PUSH=$(($(wc -l <${repository}/ref-updates.log) + 1))` : `(cd ${repository} && exec hooks/begin) >/dev/null 2>&1`}
${answerCommand(folder, request, settings)}
set -- ${repository}/objects/pack/*.pack
(($# <= ${MAX_PACKS})) || git -C ${repository} repack -adkq >/dev/null 2>&1
echo done >&8
} </dev/null >"$TMPDIR/reply" 2>"$TMPDIR/errors" &
${REPORT}`;
}

/** `broken` has the output of each event's script that failed. */
export async function answerWithEvents(sandbox: Sandbox, options: Options): Promise<{ reply: Buffer; broken: string }> {
  const limits = answerLimitsOf(sandbox);
  const deadline = performance.now() + sandbox.limits.scriptMs;
  await prepare(sandbox);
  let result = await sandbox.exec(pushScript(options), { ...limits, input: options.request.body });
  for (;;) {
    const [state, rest] = splitAtNul(result.stdout);
    if (state !== "check") {
      const [broken, reply] = splitAtNul(rest);
      return { reply: checkedReply(reply, result), broken };
    }
    // A push of many branches could otherwise keep the server for hours.
    if (performance.now() > deadline)
      throw new AppError("limit", "The server's checks took too long. Push fewer branches at once.");
    const { status, output } = result.truncated
      ? { status: 1, output: "The commit's files are too large to check." }
      : await runCheck(options.newSandbox(), rest);
    result = await sandbox.exec(`cat >"$TMPDIR/check-output"; ${OPEN_PIPES}; echo ${status} >&7; ${REPORT}`, {
      ...limits,
      input: Buffer.from(output.slice(-MAX_CHECK_OUTPUT).replaceAll("\0", "")),
    });
  }
}
