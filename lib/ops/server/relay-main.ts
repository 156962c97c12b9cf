// The relay's own process, which the server starts. See relay-process.ts.

import type { Socket } from "node:net";
import { collectDefaultMetrics, type MetricObjectWithValues, type MetricValue, register } from "prom-client";
import { connect, POOL_SIZES } from "../../../db/client";
import { onDatabaseFull } from "../../base/faults";
import { captureConsole, log } from "../../base/log";
import type { Settings } from "../../base/settings";
import { connectCalls } from "../../base/system/calls";
import { openHost } from "../../engine/sandbox/open-host";
import type { Inspector } from "../../learning/terminal/inspector";
import { Relay, type Ticket } from "./relay";

export type RelayOptions = { settings: Settings & { DATABASE_URL: string }; connectionName?: string };

export type RelayMethods = {
  start(options: RelayOptions): Promise<void>;
  metrics(nothing: null): Promise<MetricObjectWithValues<MetricValue<string>>[]>;
};

export type ServerMethods = Inspector & { databaseFull(nothing: null): Promise<void> };

/** Enough for a last save of every workspace, unless the database hangs. */
const STOP_MS = 15_000;

let relay: Relay | undefined;

const call = connectCalls<ServerMethods>(process, {
  async start({ settings, connectionName }: RelayOptions) {
    const { db } = connect(settings.DATABASE_URL, { name: connectionName, max: POOL_SIZES.relay });
    if (settings.METRICS_PORT) collectDefaultMetrics();
    relay = new Relay({ db, host: await openHost(settings), settings, inspector });
  },
  metrics: () => register.getMetricsAsJSON(),
} satisfies RelayMethods);

const inspector: Inspector = {
  view: (request) => call("view", request),
  graph: (request) => call("graph", request),
  diff: (request) => call("diff", request),
  check: (request) => call("check", request),
  explain: (run) => call("explain", run),
};

captureConsole();
// As Next does in the server: a fault in one terminal must not end everyone's. This also takes unhandled rejections.
process.on("uncaughtException", (error) => log.error({ err: error }, "The process that runs terminals had an error"));
// If the reader of the log has gone, logging that would fail again, for ever.
process.stderr.on("error", () => {});
onDatabaseFull(() => void call("databaseFull", null).catch(() => {}));

process.on("message", ({ ticket }: { ticket?: Ticket }, handle) => {
  const socket = handle as Socket | undefined;
  if (ticket && socket)
    relay?.take(
      ticket,
      socket.on("error", () => socket.destroy()),
    );
});

// Ctrl-C reaches this process too, but the server decides when it stops, by closing the channel. So does its death.
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => {});
process.on("disconnect", () => {
  setTimeout(() => process.exit(1), STOP_MS);
  void Promise.resolve(relay?.close()).finally(() => process.exit(0));
});
