import fs from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { AppError, messageOf } from "../../base/errors";
import { loadScenario } from "../../engine/content/pack";
import { packFolders } from "../../engine/content/packs";
import { grade } from "../../engine/grading/grade";
import { runOnSnapshot } from "../../engine/grading/run-on-snapshot";
import { isGuard } from "../../engine/grading/score";
import { buildVariant, type Variant } from "../../engine/grading/variant";
import type { Grade, Verdict } from "../../engine/grading/verdict";
import { commandHost } from "./host";
import { note, print, printJson, tick } from "./output";
import { packsNamed, userPath } from "./paths";
import { decodeScript } from "./script-text";

type TryOptions = { seed: number; script?: string; pack?: string; json?: boolean };
type Result = Grade & { output: string; variant?: Variant };

const EXIT_STATUS: Record<Verdict, number> = { passed: 0, failed: 1, error: 2 };

/** The script to run: the named file, or standard input when that is not a terminal. */
async function readScript(file: string | undefined): Promise<string | undefined> {
  if (file === undefined || file === "-") {
    return file === undefined && process.stdin.isTTY ? undefined : decodeScript(await buffer(process.stdin));
  }
  const bytes = await fs.readFile(userPath(file)).catch((error: unknown) => {
    throw new AppError("invalid", `The script cannot be read: ${messageOf(error)}`);
  });
  return decodeScript(bytes);
}

async function attempt(id: string, options: TryOptions): Promise<Result> {
  const scenario = loadScenario(id, packFolders(packsNamed(options)));
  const script = await readScript(options.script);
  const host = await commandHost();
  const variant = await buildVariant(host, scenario, options.seed);
  const { title, story, goals, folder } = variant.definition;
  if (script !== undefined) {
    const { snapshot, output } = await runOnSnapshot(host, variant.start, { script, folder });
    return { ...(await grade(host, variant, snapshot)), output, variant };
  }
  note(
    `${title}\n\n${story}\n\nGoals\n${goals.map((goal) => `  - ${isGuard(goal) ? "Keep: " : ""}${goal.text}`).join("\n")}\n\nType "exit" to be graded.\n`,
  );
  const { runShell } = await import("./try-shell");
  const snapshot = await runShell(host, variant, options.json ? process.stderr : process.stdout);
  return { ...(await grade(host, variant, snapshot)), output: "", variant };
}

export async function tryScenario(id: string, options: TryOptions): Promise<number> {
  const { variant, ...result } = await attempt(id, options).catch(
    (error: unknown): Result => ({ verdict: "error", goals: [], output: "", error: messageOf(error) }),
  );
  if (options.json) printJson(result);
  else {
    if (result.output) print(result.output);
    for (const [index, goal] of result.goals.entries()) {
      print(
        `${tick(goal.met)} ${isGuard(goal) ? "Keep: " : ""}${variant?.definition.goals[index]?.text}\n    ${goal.message}`,
      );
    }
    if (result.score !== undefined) print(`Score: ${Math.round(result.score * 100)}%`);
    print(`Verdict: ${result.verdict}`);
  }
  if (result.error) note(result.error);
  return EXIT_STATUS[result.verdict];
}
