import { setTimeout as sleep } from "node:timers/promises";
import { expireCandidates } from "../../assessing/assessments/hiring/retention";
import { pruneReportLinks } from "../../assessing/assessments/panel/report-links";
import { summariseFinishes } from "../../assessing/assessments/results/finish-notices";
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
import { gradeDue } from "./grading";

type Parts = GradingParts & { settings: Settings; catalogue: Catalogue };

const SECOND_MS = 1000;
const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;

/** Starts the background jobs. Returns a function that stops them and waits for their current rounds to finish. */
export function startJobs(parts: Parts): () => Promise<unknown> {
  const { db } = parts;
  const stopping = new AbortController();
  const { signal } = stopping;

  async function repeat(name: string, everyMs: number, round: () => Promise<unknown>): Promise<void> {
    // An outage is reported once, not at every round.
    for (let failing = false; !signal.aborted; await sleep(everyMs, undefined, { signal }).catch(() => {})) {
      try {
        await round();
        failing = false;
      } catch (error) {
        metrics.jobFailures.inc({ sweep: name.toLowerCase() });
        if (!failing) log.error({ err: error }, `${name} failed, and will be tried again`);
        failing = true;
      }
    }
  }

  async function storeOldVersions(): Promise<void> {
    await storeAnsweredVersions(db, await parts.catalogue.withReserved());
  }

  const jobs = [
    // Once at start-up is enough, since every new answer is stored with its version.
    storeOldVersions().catch((error: unknown) => log.error({ err: error }, "Old question versions were not stored")),
    repeat("Grading", SECOND_MS, () => gradeDue(parts, signal)),
    repeat("Delivery", SECOND_MS, () => deliverDue(parts, signal)),
    repeat("Summaries", MINUTE_MS, () => summariseFinishes(db, siteOf(parts.settings))),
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
