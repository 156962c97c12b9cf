import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { readSettings } from "../../lib/base/settings";
import { builtInPack } from "../../lib/engine/content/pack";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { createInspector } from "../../lib/learning/terminal/inspector";
import { gitRoute } from "../../lib/ops/server/git-route";
import { listen } from "../../lib/ops/server/http";
import { openCatalogue } from "../../lib/ops/server/open-catalogue";
import { Relay } from "../../lib/ops/server/relay";
import { terminalSocket } from "../../lib/ops/server/terminal-socket";
import { findViewer, issueCookie } from "../../lib/people/auth/sign-ins";
import { addUser } from "./database";
import { isolation, host as realHost } from "./sandbox";

export const settings = readSettings({ PORT: "0", AUTH_SECRET: "a secret for tests, long enough to pass" });

/** A signed-in user with an open attempt. */
export async function learner(db, { scenario = "committed-on-main", role = "member" } = {}) {
  const user = await addUser(db, role);
  const cookie = await issueCookie(db, settings, user.id);
  const { signInId } = await findViewer(db, settings, cookie);
  const attempt = await beginAttempt(db, { host: realHost, user, scenario: builtInPack().scenarios.get(scenario) });
  return { user, signInId, cookie, attempt };
}

class Tab {
  output = "";
  messages = [];

  constructor(socket) {
    this.socket = socket;
    socket.on("message", (data, binary) => {
      if (binary) this.output += data;
      else this.messages.push(JSON.parse(data));
    });
  }

  last(type) {
    return this.messages.findLast((message) => message.type === type);
  }

  async next(type) {
    await expect.poll(() => this.last(type)).toBeDefined();
    return this.last(type);
  }

  async sees(text) {
    await expect.poll(() => this.output).toContain(text);
  }

  type(keys) {
    this.socket.send(Buffer.from(keys));
  }

  /** Sends a message, and gives the next one of the type `answer`. */
  ask(message, answer) {
    this.messages = this.messages.filter(({ type }) => type !== answer);
    this.socket.send(JSON.stringify(message));
    return this.next(answer);
  }

  /** Runs a command until it is shown as saved, and gives what it printed. */
  async run(command) {
    this.output = "";
    this.messages = this.messages.filter(({ type }) => type !== "save");
    this.type(`${command}\r`);
    await this.sees("\x1b]133;A");
    await expect.poll(() => this.last("save")?.state).toBe("saved");
    const printed = this.output.split("\x1b]133;C\x07")[1].split("\x1b]133;D")[0];
    // Readline turns on bracketed paste just before it prints the prompt, which holds the status.
    return printed.replace("\x1b[?2004h", "").replaceAll("\r", "");
  }
}

/** The real HTTP server, with the terminal socket and Git's route but without Next. The relay is in this process. */
export async function socketServer(db, { settings: changes = {}, ...hostOptions } = {}) {
  const host = new SandboxHost({ isolation, ...hostOptions });
  const parts = { db, host, settings: { ...settings, ...changes }, catalogue: openCatalogue(db, settings, () => {}) };
  const sockets = new Relay({ ...parts, inspector: createInspector(parts) });
  const server = await listen(parts.settings);
  server.open({ request: gitRoute({ db, host: realHost }), upgrade: terminalSocket(parts, sockets) });
  onTestFinished(() => sockets.close().then(server.close));
  const origin = `http://127.0.0.1:${server.port}`;
  return { ...terminalsAt(origin), catalogue: parts.catalogue, stop: () => sockets.close() };
}

/** Opens terminals on a server. Each takes a `cookie`, and either an `attempt` or the `scenarioId` for a new attempt. */
export function terminalsAt(origin) {
  const dial = ({ attempt, scenarioId, cookie }, headers = {}) => {
    const all = Object.entries({ cookie, origin, ...headers }).filter(([, value]) => value !== undefined);
    const path = scenarioId ? `scenarios/${scenarioId}` : `attempts/${attempt.id}`;
    return new WebSocket(`${origin}/socket/${path}?cols=200&rows=50`, { headers: Object.fromEntries(all) });
  };
  return {
    origin,
    dial: (who) => new Tab(dial(who)),
    async open(who) {
      const tab = new Tab(dial(who));
      await tab.next("ready");
      await tab.sees("\x1b]133;A");
      return tab;
    },
    async refusal(who, headers = {}) {
      const socket = dial(who, headers);
      const [, response] = await Promise.race([once(socket, "unexpected-response"), once(socket, "open")]);
      if (!response) throw new Error("The socket was not refused.");
      response.destroy();
      return response.statusCode;
    },
  };
}
