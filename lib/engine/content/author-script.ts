import type { Sandbox } from "../sandbox/sandbox";
import { runScript, type ScriptOptions, type ScriptResult } from "../sandbox/script";
import { shellFile } from "../sandbox/shell-files";

/** The files in `shell/` that each kind of script gets, after the vocabulary that they all share. */
const HELPERS = {
  setup: ["setup"],
  incident: ["setup", "changes", "history", "incident"],
  server: ["changes", "server"],
  proof: ["claims", "proof"],
  probe: ["probe"],
  "walk-from-setup": ["setup", "claims", "walk"],
  "walk-from-proof": ["claims", "proof", "walk", "trace"],
};

/** Quotes any text as one shell word, with its newlines escaped. */
function quoteOnOneLine(text: string): string {
  return `$'${text.replace(/[\\']/g, "\\$&").replaceAll("\n", "\\n")}'`;
}

export function helpersFor(kind: keyof typeof HELPERS): string {
  return ["vocabulary", ...HELPERS[kind]].map((name) => shellFile(`content/shell/${name}.sh`)).join("");
}

/** Runs a set-up script, a proof, a probe or a walk-through with its helpers. It stops at the first command that fails. */
export function runAuthorScript(
  sandbox: Sandbox,
  { kind, script, ...options }: ScriptOptions & { kind: keyof typeof HELPERS },
): Promise<ScriptResult> {
  // The helpers are sent inside the script, which bash reads in blocks. It reads a request one byte at a time.
  const load = `printf %s ${quoteOnOneLine(helpersFor(kind))} >"$GITPROOF_RUN/helpers"; . "$GITPROOF_RUN/helpers"`;
  // A probe is read whole and then deleted, so that a learner's hook can neither read it nor rewrite the rest of it.
  const body = kind === "probe" ? `{ rm "$0"; ${script}\nexit; }` : script;
  // The helpers are loaded on the first line, so that line numbers in errors match the author's file.
  return runScript(sandbox, { ...options, script: `${load}; ${body}` });
}

/** The last lines of a script's output, to show below an error message. */
export function lastLines(output: string): string {
  return output.trimEnd().split("\n").slice(-8).join("\n");
}
