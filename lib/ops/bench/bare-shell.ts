import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { spawn } from "@lydell/node-pty";
import type { Variant } from "../../engine/grading/variant";
import { writeArchive } from "../../engine/sandbox/write-tar";
import { pause, timed, Watcher } from "./timing";

export const BARE_PROMPT = "bare> ";
export const BARE_SHELL = ["bash", "--norc", "-i"] as const;

export type Folders = { home: string; cwd: string };
export type ShellTimes = { open: number; command: number };

export function bareEnvironment(home: string): Record<string, string | undefined> {
  return { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", PS1: BARE_PROMPT };
}

/** A copy of a scenario's own starting repository, in a new folder below `parent`. */
export function unpackStart(variant: Variant, parent: string): Folders {
  const home = fs.mkdtempSync(path.join(parent, "bare-"));
  execFileSync("tar", ["-xpof", "-"], { cwd: home, input: writeArchive(variant.start) });
  return { home, cwd: path.join(home, variant.definition.folder) };
}

/** The baselines: bash in a pty with no sandbox and no start-up files. */
export async function timeBareShell({ home, cwd }: Folders): Promise<ShellTimes> {
  const [program, ...args] = BARE_SHELL;
  await pause();
  const watcher = new Watcher();
  const prompt = watcher.next(BARE_PROMPT);
  const start = performance.now();
  const shell = spawn(program, args, { cwd, env: bareEnvironment(home) });
  shell.onData((data) => watcher.push(data));
  await prompt;
  const open = performance.now() - start;
  const status = (): Promise<void> => {
    shell.write("git status\r");
    return watcher.next(BARE_PROMPT);
  };
  // The first one refreshes the index.
  await status();
  const command = await pause().then(() => timed(status));
  shell.kill("SIGKILL");
  return { open, command };
}
