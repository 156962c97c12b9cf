import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { WebSocket } from "ws";
import { messageOf } from "../../base/errors";
import { userFolder } from "../../base/paths";
import { installFromConda } from "../../base/system/conda";
import { freePort } from "../../base/system/ports";
import { spawnSupervised } from "../../base/system/spawn-supervised";
import { findCommand } from "../../base/system/tools";
import { randomToken } from "../../people/auth/secrets";
import { BARE_PROMPT, BARE_SHELL, bareEnvironment, type Folders, type ShellTimes } from "./bare-shell";
import { untilAnswers } from "./instance";
import { STATUS } from "./learner";
import { pause, timed, Watcher } from "./timing";

/** In ttyd's protocol, this is the first byte of both keystrokes and output. */
const DATA = "0";

/** Finds or installs conda-forge's ttyd. Another build could have other options, or be slower. */
export async function ensureTtyd(say: (text: string) => void): Promise<string | undefined> {
  const prefix = path.join(userFolder("tools"), "ttyd");
  const find = (): string | undefined => findCommand("ttyd", [path.join(prefix, "bin")]);
  const micromamba = findCommand("micromamba");
  if (!find() && micromamba) {
    say(`Installing ttyd from conda-forge into ${prefix}…`);
    await installFromConda(micromamba, { wanted: "ttyd>=1.7.4", prefix }, () => find() !== undefined).catch(
      (error: unknown) => say(`That failed: ${messageOf(error)}`),
    );
  }
  return find();
}

/** The peer: a browser terminal with no isolation, no saving and no grading. Each connection gets a new bash. */
export class Ttyd {
  private constructor(
    private readonly url: string,
    /** Links that are pointed at each repository in turn, so that one warm ttyd serves them all. */
    private readonly links: Folders,
    readonly stop: () => Promise<void>,
  ) {}

  static async start(program: string, parent: string): Promise<Ttyd> {
    const links = { home: path.join(parent, "ttyd-home"), cwd: path.join(parent, "ttyd-cwd") };
    const port = String(await freePort());
    // It hands out shells with no sign-in, so it listens on loopback, under a path that nobody can guess.
    const base = `/${randomToken()}`;
    const options = ["--interface", "127.0.0.1", "--port", port, "--base-path", base, "--check-origin"];
    const command = [program, ...options, "--writable", "--debug", "1", "--cwd", links.cwd, ...BARE_SHELL];
    // The `sh` that supervises it would drop PS1 from the environment.
    const settings = Object.entries(bareEnvironment(links.home)).map(([name, value]) => `${name}=${value}`);
    const { stop } = spawnSupervised(["env", "-i", ...settings, ...command], {
      env: process.env,
      output: 2,
      kill: "group",
    });
    const url = `http://127.0.0.1:${port}${base}`;
    try {
      await untilAnswers(`${url}/token`, "ttyd");
    } catch (error) {
      await stop();
      throw error;
    }
    return new Ttyd(url, links, stop);
  }

  /** The same steps and pauses as a learner's. */
  async time(folders: Folders): Promise<ShellTimes> {
    for (const name of ["home", "cwd"] as const) {
      fs.rmSync(this.links[name], { force: true });
      fs.symlinkSync(folders[name], this.links[name]);
    }
    await pause();
    const watcher = new Watcher();
    const start = performance.now();
    const socket = new WebSocket(`${this.url}/ws`, "tty", { origin: new URL(this.url).origin })
      .on("open", () => socket.send(JSON.stringify({ columns: 80, rows: 24 })))
      .on("message", (data: Buffer) => {
        const text = String(data);
        if (text.startsWith(DATA)) watcher.push(text.slice(1));
      })
      .on("error", (error) => watcher.fail(error));
    await watcher.next(BARE_PROMPT);
    const open = performance.now() - start;
    const status = (): Promise<void> => {
      socket.send(Buffer.from(`${DATA}${STATUS}\r`));
      return watcher.next(BARE_PROMPT);
    };
    await pause().then(status);
    const command = await pause().then(() => timed(status));
    if (watcher.seen.includes("fatal:")) throw new Error(`Git failed in ttyd: ${watcher.seen}`);
    socket.close();
    await once(socket, "close");
    return { open, command };
  }
}
