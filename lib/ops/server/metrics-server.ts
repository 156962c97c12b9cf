import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { AggregatorRegistry, collectDefaultMetrics, register } from "prom-client";
import type { Db } from "../../../db/client";
import { countPendingSittings } from "../../assessing/sittings/grading-queue";
import { AppError, messageOf } from "../../base/errors";
import { metrics } from "../../base/metrics";
import { countUndelivered } from "../../people/outbox";
import { jobsAreRunning } from "../jobs/heartbeat";
import type { RelayProcess } from "./relay-process";

/** How long a scrape waits for the database, and for the relay. */
const WAIT_MS = 2000;

/** Adding up would leave out `process_start_time_seconds`, so this process's value is kept. */
async function ownFigures(): Promise<object[]> {
  const figures = await register.getMetricsAsJSON();
  return figures.map((figure) => (figure.aggregator === "omit" ? { ...figure, aggregator: "first" } : figure));
}

async function readBacklog(db: Db): Promise<boolean> {
  const [pending, due, running] = await Promise.all([
    countPendingSittings(db),
    countUndelivered(db),
    jobsAreRunning(db),
  ]);
  metrics.jobsRunning.set(Number(running));
  metrics.sittingsPending.set(pending);
  metrics.outboxDue.set(due);
  return true;
}

/**
 * Serves /metrics on a separate port, which the proxy does not expose. The figures of the `relay` are added to this
 * process's own. Returns a function that stops the server.
 */
export async function serveMetrics(
  db: Db,
  { host, port }: { host: string; port: number },
  relay?: Pick<RelayProcess, "metrics">,
): Promise<() => void> {
  collectDefaultMetrics();
  const server = http.createServer(async (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
    const [up, ofRelay] = await Promise.all([
      Promise.race([readBacklog(db).catch(() => false), sleep(WAIT_MS, false)]),
      Promise.race([relay?.metrics() ?? [], sleep(WAIT_MS, [])]),
    ]);
    metrics.databaseUp.set(Number(up));
    const text = await AggregatorRegistry.aggregate([await ownFigures(), ofRelay]).metrics();
    response.writeHead(200, { "content-type": register.contentType }).end(text);
  });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new AppError("unavailable", `Cannot listen on METRICS_PORT ${port}: ${messageOf(error)}`);
  });
  return () => void server.close();
}
