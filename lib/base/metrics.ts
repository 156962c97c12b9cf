import { Counter, Gauge, Histogram } from "prom-client";

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

function timing<Label extends string>(name: string, help: string, ...labelNames: Label[]): Histogram<Label> {
  return new Histogram({ name: `gitproof_${name}_seconds`, help, labelNames, buckets: SECONDS });
}

function counter<Label extends string>(name: string, help: string, ...labelNames: Label[]): Counter<Label> {
  return new Counter({ name: `gitproof_${name}_total`, help, labelNames });
}

function gauge(name: string, help: string): Gauge {
  return new Gauge({ name: `gitproof_${name}`, help });
}

/** This server's metrics. Next's bundle must not import this: it would get its own copy, which is never reported. */
export const metrics = {
  requests: timing("request", "Time to answer an HTTP request.", "kind", "status"),
  saves: timing("save", "Time to take and store a snapshot.", "outcome"),
  checks: timing("check", "Time from Check to its verdict.", "verdict"),
  limitStops: counter("limit_stops", "Terminals stopped for passing a limit."),
  jobFailures: counter("sweep_failures", "Rounds of background work that failed.", "sweep"),
  earlyMarkFailures: counter("early_mark_failures", "Tries to mark an item of a live sitting that gave no mark."),
  terminals: gauge("terminals", "Terminals open."),
  terminalsMax: gauge("terminals_max", "The most terminals that may be open."),
  terminalsWaiting: gauge("terminals_waiting", "People in the queue for a terminal."),
  databaseUp: gauge("database_up", "Whether Postgres answered this scrape."),
  sittingsPending: gauge("sittings_pending", "Sittings that have ended and are not graded, on all servers."),
  jobsRunning: gauge("jobs_running", "Whether any server or worker has run the background jobs in the last minute."),
  outboxDue: gauge("outbox_due", "Emails and webhook calls still to be delivered, on all servers."),
};
