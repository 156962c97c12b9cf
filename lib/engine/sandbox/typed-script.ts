import { changedSince, contentBytes } from "./archive";
import { MB } from "./limits";
import type { Sandbox } from "./sandbox";
import type { ScriptResult } from "./script";
import { quote, shellFile } from "./shell-files";
import { restoreSnapshot, type Snapshot } from "./snapshot";
import { SnapshotTracker } from "./snapshot-tracker";

/** The workspace after one command, which begins on `line`. `afterGap` means that commands before it got no snapshot. */
type TypedStep = { line: number; commands: string; snapshot: Snapshot; afterGap: boolean };
export type TypedRun = ScriptResult & { steps: TypedStep[]; snapshot: Snapshot };

type TypedOptions = { start: Snapshot; script: string; folder: string; complete?: (files: Snapshot) => Snapshot };

type Command = { line: number; text: string; malformed: boolean };

/** Past either limit, the remaining commands share one snapshot. */
const MAX_STEPS = 500;
const MAX_BYTES = 512 * MB;
const MAX_OUTPUT = MB / 2;

/** `__pause` tells the server that a command is done, and waits for it. It keeps `$?`, and stays out of `set -x`. */
const PRELUDE = `shopt -s expand_aliases; __pause() { builtin echo paused 1<>"$GITPROOF_RUN/done"; IFS= builtin read -rt 600 _ <>"$GITPROOF_RUN/go" || exit; return "$1"; };`;
const PAUSE = "{ __pause $? && :; } 2>/dev/null";

/** The whole commands of a script, without the comments between them. */
export async function splitCommands(sandbox: Sandbox, script: string): Promise<Command[]> {
  const { stdout } = await sandbox.exec(shellFile("sandbox/shell/split-commands.sh"), {
    input: Buffer.from(`${script}\n`),
  });
  const lines = script.split("\n");
  let from = 0;
  return [...String(stdout).matchAll(/(\d+) ([01])/g)].map(([, last, malformed]) => {
    const own = lines.slice(from, Number(last));
    const skipped = Math.max(
      0,
      own.findIndex((line) => !/^\s*(#|$)/.test(line)),
    );
    const command = { line: from + skipped + 1, text: own.slice(skipped).join("\n"), malformed: malformed === "1" };
    from = Number(last);
    return command;
  });
}

/**
 * Unpacks `start`, runs a script in one shell as if it were typed, and takes a snapshot wherever the prompt would return. As at a prompt,
 * aliases work and a syntax error ends only its own command. As in `runScript`, there is no terminal and no input.
 * `complete` adds to each snapshot whatever is kept outside the sandbox.
 */
export async function runTyped(
  sandbox: Sandbox,
  { start, script, folder, complete = (files) => files }: TypedOptions,
): Promise<TypedRun> {
  const tracker = new SnapshotTracker(sandbox);
  await restoreSnapshot(sandbox, start);
  await tracker.begin(start);
  const commands = await splitCommands(sandbox, script);
  const body = commands.map(({ text, malformed }) => (malformed ? `eval ${quote(text)}` : text)).join(`\n${PAUSE}\n`);
  const open = 'exec 7<>"$GITPROOF_RUN/go" 8<>"$GITPROOF_RUN/done"';
  const wait = 'read -r state <&8; echo "$state"';
  let request = sandbox.exec(
    `cat >"$GITPROOF_RUN/script"; mkfifo "$GITPROOF_RUN"/{go,done}; ${open}
    export EDITOR=true
    cd ${quote(`./${folder}`)} || exit
    git update-index -q --refresh >/dev/null 2>&1
    {
      {
        set -m
        bash "$GITPROOF_RUN/script" 2>&1 7>&- 8>&- &
        trap "kill -KILL -- -$!" EXIT
        wait $!
      } | { head -c ${MAX_OUTPUT + 1} >"$GITPROOF_RUN/output"; cat; }
      echo "\${PIPESTATUS[0]}" >&8
    } </dev/null >/dev/null 2>&1 &
    ${wait}`,
    { input: Buffer.from(`${PRELUDE}\n${body}\n`) },
  );
  const steps: TypedStep[] = [];
  let bytes = 0;
  let unsaved: Command[] = [];
  for (let nth = 0; ; nth++) {
    const state = String((await request).stdout).trim();
    const ended = state !== "paused";
    unsaved.push(...commands.slice(nth, nth + 1));
    if (ended || (steps.length < MAX_STEPS && bytes < MAX_BYTES)) {
      const snapshot = complete((await tracker.take()).snapshot);
      bytes += contentBytes(changedSince(steps.at(-1)?.snapshot ?? start, snapshot));
      const texts = unsaved.map(({ text }) => text);
      steps.push({ line: unsaved.at(-1)?.line ?? 1, commands: texts.join("\n"), snapshot, afterGap: texts.length > 1 });
      unsaved = [];
      if (ended) {
        const { stdout } = await sandbox.exec('exec cat "$GITPROOF_RUN/output"');
        const rest = stdout.length > MAX_OUTPUT ? "\n[the rest of the output was left out]\n" : "";
        return { status: Number(state || 1), output: stdout.toString("utf8", 0, MAX_OUTPUT) + rest, steps, snapshot };
      }
    }
    request = sandbox.exec(`${open}; echo >&7; ${wait}`);
  }
}
