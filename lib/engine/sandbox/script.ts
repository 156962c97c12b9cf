import type { Sandbox } from "./sandbox";
import { quote } from "./shell-files";

export type ScriptResult = { status: number; output: string };

export type ScriptOptions = {
  script: string;
  /** Relative to the home folder. */
  folder?: string;
  env?: Record<string, string>;
  /** False for a commit's bare files. Git must not be run on those, which could be laid out as a repository. */
  hasIndex?: boolean;
  timeoutMs?: number;
  cpuMs?: number;
};

/**
 * Runs a bash script from a file, as a person would, and returns both output streams in order. There is no terminal, so
 * the editor accepts Git's text unchanged. Processes that the script leaves running are killed when it ends.
 */
export async function runScript(sandbox: Sandbox, options: ScriptOptions): Promise<ScriptResult> {
  const { script, folder = ".", env = {}, hasIndex = true, timeoutMs, cpuMs } = options;
  const exports = Object.entries({ EDITOR: "true", ...env }).map(([name, value]) => `${name}=${quote(value)}`);
  const { status, stdout, truncated } = await sandbox.exec(
    `cat >"$GITPROOF_RUN/script"
    export ${exports.join(" ")}
    cd ${quote(`./${folder}`)} || exit
    ${hasIndex ? "git update-index -q --refresh >/dev/null 2>&1" : ""}
    {
      set -m
      bash "$GITPROOF_RUN/script" </dev/null 2>&1 &
      trap "kill -KILL -- -$!" EXIT
      wait $!
    } 2>/dev/null | cat
    exit "\${PIPESTATUS[0]}"`,
    { input: Buffer.from(`${script}\n`), timeoutMs, cpuMs },
  );
  return { status, output: stdout.toString() + (truncated ? "\n[the rest of the output was left out]\n" : "") };
}
