import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { connect, type Db, POOL_SIZES } from "../../../db/client";
import { AppError } from "../../base/errors";
import { isLoopback, type Settings, urlOf } from "../../base/settings";
import { ensureBuilt } from "../../base/system/build";
import { ensureKustomize } from "../../base/system/kustomize";
import { ensureTools } from "../../base/system/packages";
import { SERVER_TOOLS } from "../../base/system/tools";
import { packWarnings } from "../../engine/content/disk-packs";
import { readPacks } from "../../engine/content/packs";
import type { SandboxHost } from "../../engine/sandbox/host";
import { openHost } from "../../engine/sandbox/open-host";
import { createInspector } from "../../learning/terminal/inspector";
import { issueClaim } from "../../people/auth/claim";
import { ensureSecret } from "../../people/auth/secrets";
import { startJobs } from "../jobs/schedule";
import { startEmbeddedPostgres } from "../postgres/embedded";
import { migrateDatabase } from "../postgres/migrate";
import { announcePresence, SERVER_CONNECTION_NAME } from "../postgres/presence";
import { findRoute } from "../postgres/session";
import { lockDataFolder } from "./data-folder";
import { gitRoute } from "./git-route";
import { listen } from "./http";
import { serveMetrics } from "./metrics-server";
import { openCatalogue } from "./open-catalogue";
import { refuse } from "./refusals";
import { RelayProcess } from "./relay-process";
import { kindOf } from "./request-log";
import { terminalSocket } from "./terminal-socket";
import { loadWebApp } from "./web-app";

type Startup = {
  say: (text: string) => void;
  /** Registers something to undo when the server stops. The last registered is undone first. */
  defer: (undo: () => unknown) => void;
  signal: AbortSignal;
};

export type RunningServer = { url: string; claimUrl?: string; db: Db; host: SandboxHost };

const SERVER_NICENESS = 5;
const NO_RELAY = new AppError("unavailable", "The process that runs terminals is not running.");

/** Without isolation the server runs in personal mode, and listens only on loopback whatever the settings say. */
function confine(settings: Settings, { isolation }: SandboxHost, say: Startup["say"]): Settings {
  if (isolation.isolated) return { ...settings, ISOLATION: "on" };
  say(`Personal mode, because there is no isolation: ${isolation.reason.replace(/\.$/, "")}.`);
  say('Only this machine can connect, and only the administrator gets a terminal. "gitproof doctor" says more.');
  return {
    ...settings,
    ISOLATION: "off",
    HOST: isLoopback(settings.HOST) ? settings.HOST : "127.0.0.1",
    PUBLIC_URL: undefined,
  };
}

async function openDatabase(
  settings: Settings,
  { say, defer }: Startup,
): Promise<{ url: string; db: Db; connectionName?: string }> {
  let url = settings.DATABASE_URL;
  if (!url) {
    say(`Starting Postgres in ${settings.DATA_DIR}…`);
    const embedded = await startEmbeddedPostgres(settings.DATA_DIR, say);
    defer(embedded.stop);
    url = embedded.url;
  }
  say("Migrating the database…");
  const route = await findRoute(url);
  if (route.tlsRefused) say("Postgres refused TLS, so this server connects without it. sslmode=require forbids that.");
  await migrateDatabase(route.url);
  // A pooler would keep the name on its own connections after this server has stopped.
  const connectionName = route.pooled ? undefined : SERVER_CONNECTION_NAME;
  const { db, close } = connect(route.url, { name: connectionName, max: POOL_SIZES.server });
  defer(close);
  if (settings.DATABASE_URL) defer(announcePresence(db));
  return { url: route.url, db, connectionName };
}

/** When the processors are full, pages and grading wait for terminals. The relay and Postgres have started by now. */
function yieldToTerminals(): void {
  os.setPriority(Math.max(os.getPriority(), SERVER_NICENESS));
}

/** Brings up everything that the app needs, in order. */
export async function startServer(requested: Settings, startup: Startup): Promise<RunningServer> {
  const { say, defer, signal } = startup;
  if (!requested.DATABASE_URL) defer(await lockDataFolder(requested.DATA_DIR));
  for (const warning of packWarnings(readPacks(requested), requested)) say(warning);
  ensureTools(SERVER_TOOLS, say);
  await ensureKustomize(say);
  const host = await openHost(requested, { spares: 2 });
  defer(() => host.close());
  const confined = confine(requested, host, say);
  const server = await listen(confined);
  defer(server.close);
  await ensureBuilt(say, signal);
  signal.throwIfAborted();

  const { url, db, connectionName } = await openDatabase(confined, startup);
  const secret = requested.AUTH_SECRET ?? (await ensureSecret(db, "auth"));
  const settings = { ...confined, PORT: server.port, DATABASE_URL: url, AUTH_SECRET: secret };
  const git = gitRoute({ db, host });
  // Ignore warnings here. The web app has its own catalogue, which reports them.
  const catalogue = openCatalogue(db, settings, () => {});
  const relay = new RelayProcess({ settings, connectionName }, createInspector({ db, host, catalogue }));
  defer(() => relay.close());
  const [, webApp] = await Promise.all([relay.start(), loadWebApp(settings)]);
  yieldToTerminals();
  const stopJobs = startJobs({ db, host, settings, catalogue, say });
  // Stop these in parallel, so that a slow request or slow grading does not delay saving the workspaces.
  defer(() => Promise.all([server.close(), relay.close(), stopJobs()]));
  if (settings.METRICS_PORT) defer(await serveMetrics(db, { host: settings.HOST, port: settings.METRICS_PORT }, relay));
  const claim = await issueClaim(db);
  signal.throwIfAborted();

  server.open({
    async request(request, response) {
      // A load balancer should not send learners to a server that cannot give them a terminal.
      if (request.url === "/api/health" && !relay.isReady) return refuse(response, NO_RELAY);
      return (kindOf(request) === "git" ? git : webApp)(request, response);
    },
    upgrade: terminalSocket({ db, host, settings, catalogue }, relay),
  });
  defer(() => {
    server.drain();
    return sleep(settings.DRAIN_SECONDS * 1000);
  });
  return { db, host, url: urlOf(settings), claimUrl: claim && `${urlOf(settings)}/claim?token=${claim}` };
}
