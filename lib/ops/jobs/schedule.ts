import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expireCandidates } from "../../assessing/assessments/hiring/retention";
import { pruneReportLinks } from "../../assessing/assessments/panel/report-links";
import { summariseFinishes } from "../../assessing/assessments/results/finish-notices";
import { refreshStaleSummaries } from "../../assessing/assessments/results/summaries";
import { noteSavedScenarios } from "../../assessing/sittings/early-marks";
import { msUntilGrading } from "../../assessing/sittings/grading-queue";
import { log } from "../../base/log";
import { metrics } from "../../base/metrics";
import type { Settings } from "../../base/settings";
import type { Catalogue } from "../../engine/content/catalogue";
import { storeAnsweredVersions } from "../../learning/answers/question-versions";
import { pruneOldPractice } from "../../learning/attempts/pruning";
import { sweepCheckpoints } from "../../learning/checkpoints/sweep";
import { calibrate } from "../../learning/mastery/calibration";
import { pruneAccountInvitations } from "../../people/auth/admin/invitations";
import { pruneEmailLinks } from "../../people/auth/email-links";
import { pruneResets } from "../../people/auth/resets";
import { pruneSignIns } from "../../people/auth/sign-ins";
import { pruneThrottles } from "../../people/auth/throttle";
import { pruneOutbox } from "../../people/outbox";
import { deliverDue, siteOf } from "./deliveries";
import type { GradingParts } from "./grading";
import { finishDue, gradeEnded, markDue } from "./grading";
import { HEARTBEAT_MS, recordHeartbeat } from "./heartbeat";

/** A worker has no catalogue: all that it grades is stored. */
type Parts = GradingParts & { settings: Settings; catalogue?: Catalogue };

const SECOND_MS = 1000;
const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
/** While a sitting is live, this is the longest that a hand-in waits to be noticed. A pooler cannot carry LISTEN. */
const HAND_IN_MS = 100;

/** Wraps a round of work so that it never throws. An outage is reported once, not at every round. */
function reporting(name: string, round: () => Promise<unknown>): () => Promise<void> {
  let failing = false;
  return async () => {
    try {
      await round();
      failing = false;
    } catch (error) {
      metrics.jobFailures.inc({ sweep: name.toLowerCase() });
      if (!failing) log.error({ err: error }, `${name} failed, and will be tried again`);
      failing = true;
    }
  };
}

const MAX_PAUSED_JOBS = 30;

const pause = (ms: number, signal: AbortSignal): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {});

/** Wakes at each deadline, and looks for hand-ins between them. Slow grading runs beside it, and does not delay it. */
async function keepGrading(parts: Parts, signal: AbortSignal): Promise<void> {
  const grade = reporting("Grading", () => gradeEnded(parts, signal));
  let grading: Promise<void> | undefined;
  let waitMs = 0;
  const look = reporting("Grading", async () => {
    waitMs = SECOND_MS;
    const dueMs = await msUntilGrading(parts.db);
    if (dueMs === 0)
      await finishDue(parts, signal).finally(() => {
        grading ??= grade().finally(() => {
          grading = undefined;
        });
      });
    if (dueMs !== undefined) waitMs = Math.min(dueMs || HAND_IN_MS, HAND_IN_MS);
  });
  for (; !signal.aborted; await pause(waitMs, signal)) await look();
  await grading;
}

/** Each round reads the snapshots of the last two, because a snapshot can be committed after one with a higher id. */
function scenarioWatcher({ db }: Parts): () => Promise<void> {
  let highest: number[] = [];
  return async () => {
    highest = [...highest.slice(-1), await noteSavedScenarios(db, highest.at(-2))];
  };
}

/**
 * Starts the background jobs, unless `JOBS` leaves them to workers. Returns a function that stops them and waits for
 * their current rounds to finish.
 */
export function startJobs(parts: Parts): () => Promise<unknown> {
  const { db, catalogue } = parts;
  const stopping = new AbortController();
  const { signal } = stopping;
  // Each job listens to it while it pauses, and Node takes more than ten listeners for a leak.
  setMaxListeners(MAX_PAUSED_JOBS, signal);

  async function repeat(name: string, everyMs: number, round: () => Promise<unknown>): Promise<void> {
    for (const run = reporting(name, round); !signal.aborted; await pause(everyMs, signal)) await run();
  }

  // Once at start-up is enough, since every new answer is stored with its version.
  const storing = catalogue
    ?.withReserved()
    .then((bank) => storeAnsweredVersions(db, bank))
    .catch((error: unknown) => log.error({ err: error }, "Old question versions were not stored"));
  if (!parts.settings.JOBS) return async () => storing;

  const jobs = [
    storing,
    keepGrading(parts, signal),
    repeat("Watching", SECOND_MS, scenarioWatcher(parts)),
    repeat("Marking", SECOND_MS, () => markDue(parts, signal)),
    repeat("Heartbeat", HEARTBEAT_MS, () => recordHeartbeat(db)),
    repeat("Delivery", SECOND_MS, () => deliverDue(parts, signal)),
    repeat("Summaries", MINUTE_MS, () => summariseFinishes(db, siteOf(parts.settings))),
    repeat("Results", MINUTE_MS / 4, () => refreshStaleSummaries(db, signal)),
    repeat("Tidying", HOUR_MS, () =>
      Promise.all(
        [
          pruneSignIns,
          pruneThrottles,
          pruneResets,
          pruneEmailLinks,
          pruneAccountInvitations,
          pruneOutbox,
          pruneReportLinks,
          expireCandidates,
        ].map((tidy) => tidy(db)),
      ),
    ),
    repeat("Pruning", HOUR_MS, () => pruneOldPractice(db, { days: parts.settings.KEEP_STEPS_DAYS, signal })),
    repeat("Calibration", 6 * HOUR_MS, () => calibrate(db, signal)),
    repeat("Checkpoints", 5 * MINUTE_MS, () => sweepCheckpoints(db, signal)),
  ];
  return () => {
    stopping.abort();
    return Promise.all(jobs);
  };
}
