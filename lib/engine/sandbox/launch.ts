import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import os from "node:os";
import path from "node:path";
import { findKustomize } from "../../base/system/kustomize";
import { bubblewrapArgs, SANDBOX_HOME, SANDBOX_RUN, SANDBOX_TOOLS, UNPRIVILEGED_ID } from "./bubblewrap";
import type { CgroupTree } from "./cgroup-tree";
import { kernelLimits, type Limits } from "./limits";
import { SECCOMP_FILTER } from "./seccomp";
import { shellFile } from "./shell-files";

export type Isolation =
  { isolated: true; mounts: string[]; cgroups?: CgroupTree } | { isolated: false; reason: string };

type Launched = { child: ChildProcess; home: string };

export const INPUT_FD = 3;
export const INFO_FD = 4;
const SECCOMP_FD = 5;
export const CHANNEL_FD = 6;

/** The whole environment of a sandbox. Nothing of the server's is inherited. */
function environment(folders: { home: string; tmp: string; run: string; path: string }): Record<string, string> {
  return {
    HOME: folders.home,
    TMPDIR: folders.tmp,
    PATH: folders.path,
    USER: "learner",
    SHELL: "/bin/bash",
    // Only the encoding matters. With LANG, every process would load a dozen locale files.
    LC_CTYPE: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
    TZ: "UTC",
    TERM: "xterm-256color",
    BASH_SILENCE_DEPRECATION_WARNING: "1",
    GITPROOF_RUN: folders.run,
    GIT_CONFIG_SYSTEM: `${folders.run}/gitconfig`,
    GIT_CEILING_DIRECTORIES: path.dirname(folders.home),
    GIT_DEFAULT_HASH: "sha1",
    GIT_DEFAULT_REF_FORMAT: "files",
  };
}

function supervisor(...args: string[]): string[] {
  // Without --norc, bash treats a socket on standard input as a remote login, and reads start-up files.
  return ["--norc", "-c", shellFile("sandbox/shell/supervisor.sh"), "supervisor", ...args];
}

function launchIsolated(mounts: string[], limits: Limits, tty?: string): Launched {
  const id = process.getuid?.() === 0 ? UNPRIVILEGED_ID : undefined;
  if (tty && id) fs.chownSync(tty, id, id);
  const env = environment({
    home: SANDBOX_HOME,
    tmp: "/tmp",
    run: SANDBOX_RUN,
    path: `${SANDBOX_TOOLS}:/usr/local/bin:/usr/bin:/bin`,
  });
  const { processes, processBytes } = kernelLimits(limits);
  const args = bubblewrapArgs({ mounts, limits, tty, infoFd: INFO_FD, seccompFd: SECCOMP_FILTER && SECCOMP_FD });
  const rlimits = [processes, Math.round(processBytes / 1024)].map(String);
  const child = spawn("bwrap", [...args, "bash", ...supervisor("isolated", ...rlimits)], {
    cwd: "/",
    env: { ...env, GITPROOF_TTY: tty ? "/dev/console" : "" } as unknown as NodeJS.ProcessEnv,
    stdio: ["pipe", "pipe", "pipe", "pipe", "pipe", "pipe", "pipe"],
    detached: true,
    uid: id,
    gid: id,
  });
  (child.stdio?.at(SECCOMP_FD) as Socket | undefined)?.resume().end(SECCOMP_FILTER ?? "");
  return { child, home: SANDBOX_HOME };
}

function launchPersonal(tty?: string): Launched {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-")));
  const folders = { home: `${base}/home`, tmp: `${base}/tmp`, run: `${base}/run` };
  for (const folder of Object.values(folders)) fs.mkdirSync(folder);
  const kustomize = findKustomize();
  const searched = [process.env.PATH ?? "/usr/bin:/bin", ...(kustomize ? [path.dirname(kustomize)] : [])];
  const env = environment({ ...folders, path: searched.join(path.delimiter) });
  const child = spawn("bash", supervisor("personal"), {
    cwd: base,
    // COPYFILE_DISABLE keeps macOS's tar from adding "._" files.
    env: { ...env, COPYFILE_DISABLE: "1", GITPROOF_TTY: tty ?? "" } as unknown as NodeJS.ProcessEnv,
    stdio: ["pipe", "pipe", "pipe", "pipe", "ignore", "ignore", "pipe"],
    detached: true,
  });
  return { child, home: folders.home };
}

export function launch(options: { isolation: Isolation; limits: Limits; tty?: string }): Launched {
  const { isolation, limits, tty } = options;
  return isolation.isolated ? launchIsolated(isolation.mounts, limits, tty) : launchPersonal(tty);
}
