import { connect } from "../../../db/client";
import { AppError } from "../../base/errors";
import { type Settings, urlOf } from "../../base/settings";
import { ensureKustomize } from "../../base/system/kustomize";
import { ensureTools } from "../../base/system/packages";
import { SERVER_TOOLS } from "../../base/system/tools";
import { openHost } from "../../engine/sandbox/open-host";
import { appliedMigrations } from "../backup/database-schema";
import { readMigrations } from "../postgres/migrate";
import { announcePresence, SERVER_CONNECTION_NAME } from "../postgres/presence";
import { findRoute, withSession } from "../postgres/session";
import { serveMetrics } from "../server/metrics-server";
import { startJobs } from "./schedule";

type Startup = {
  say: (text: string) => void;
  /** Registers something to undo when the worker stops. The last registered is undone first. */
  defer: (undo: () => unknown) => void;
  signal: AbortSignal;
  /** Called if the worker must stop after it has started. */
  fail: (error: AppError) => void;
};

const SCHEMA_CHECK_MS = 60_000;

/** Only servers migrate, so that a new worker cannot change the schema under servers that are still running. */
async function checkSchema(url: string): Promise<void> {
  const known = readMigrations();
  const applied = await withSession(url, (sql) => sql.begin((tx) => appliedMigrations(tx, known)));
  if (applied.length === known.length) return;
  const state =
    applied.length === 0 ? "Gitproof has never run on this database" : "This database is from an older Gitproof";
  throw new AppError("conflict", `${state}. Start a server of this version first, which migrates it.`);
}

/**
 * Calls `fail` if the schema changes, because a worker is easily forgotten in an upgrade. The jobs report an outage, so
 * that is ignored here. Returns a function that stops watching.
 */
export function watchSchema(url: string, fail: Startup["fail"], everyMs: number = SCHEMA_CHECK_MS): () => void {
  const timer = setInterval(() => {
    checkSchema(url).catch((error: unknown) => error instanceof AppError && error.code === "conflict" && fail(error));
  }, everyMs);
  return () => clearInterval(timer);
}

/** Runs the background jobs and nothing else. It needs no web build, no packs and no port. */
export async function startWorker(settings: Settings, { say, defer, signal, fail }: Startup): Promise<void> {
  if (!settings.DATABASE_URL)
    throw new AppError(
      "invalid",
      "A worker needs DATABASE_URL, set to the Postgres that the servers use. It cannot share an embedded database.",
    );
  const route = await findRoute(settings.DATABASE_URL);
  if (route.tlsRefused) say("Postgres refused TLS, so this worker connects without it. sslmode=require forbids that.");
  await checkSchema(route.url);

  ensureTools(SERVER_TOOLS, say);
  await ensureKustomize(say);
  const host = await openHost(settings, { spares: 2 });
  defer(() => host.close());
  if (!host.isolation.isolated)
    throw new AppError(
      "unavailable",
      `A worker runs other people's commands, so it needs isolation: ${host.isolation.reason.replace(/\.$/, "")}. "gitproof doctor" says more.`,
    );
  if (!settings.PUBLIC_URL)
    say(`PUBLIC_URL is not set, so links in the emails written here lead to ${urlOf(settings)}.`);
  if (!settings.SMTP_URL)
    say("SMTP_URL is not set. If the servers have one, set it here too, or their mail will fail.");

  // With a server's name and lock, it keeps a restore from replacing the database under it.
  const { db, close } = connect(route.url, { name: route.pooled ? undefined : SERVER_CONNECTION_NAME });
  defer(close);
  defer(announcePresence(db));
  if (settings.METRICS_PORT) defer(await serveMetrics(db, { host: settings.HOST, port: settings.METRICS_PORT }));
  signal.throwIfAborted();

  defer(watchSchema(route.url, fail));
  // It may share its settings with servers that have JOBS off.
  defer(startJobs({ db, host, say, settings: { ...settings, JOBS: true } }));
}
