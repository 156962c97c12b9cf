import os from "node:os";
import type { Db } from "../../../db/client";
import { announceResultChanges } from "../../assessing/assessments/results/changes";
import { voidedItemIds } from "../../assessing/assessments/results/voiding";
import { issueCertificates } from "../../assessing/certificates/certificates";
import { earlyMarkQueue, markEarly } from "../../assessing/sittings/early-marks";
import { closeOverdue } from "../../assessing/sittings/ending";
import type { Grader } from "../../assessing/sittings/grader";
import { BATCH_SIZE, finishMarkedSittings, gradeSitting } from "../../assessing/sittings/grader";
import { gradingQueue, recordGradeError } from "../../assessing/sittings/grading-queue";
import { scrub } from "../../base/log";
import { metrics } from "../../base/metrics";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { QueueJob } from "./queue";
import { drainQueue } from "./queue";

export type GradingParts = { db: Db; host: SandboxHost; say: (text: string) => void };

const CLAIM_SECONDS = 30;
const MAX_RETRY_SECONDS = 600;
/** With two batches at once, Postgres works on one while this process works on the other. */
const BATCHES_AT_ONCE = 2;
/** The waits between tries of an early mark. After the last, the item is left for the end of its sitting. */
const EARLY_RETRY_SECONDS = [30, 300];

/** Connects grading to certificates and assessments, so that the sitting engine need not import them. */
function graderFor({ db, host, say }: GradingParts): Grader {
  return {
    db,
    host,
    async onGraded(tx, graded) {
      await issueCertificates(tx, graded);
      const assignments = (reopened: boolean): { id: string }[] =>
        graded.flatMap(({ sitting }) =>
          sitting.assignmentId && sitting.reopened === reopened ? { id: sitting.assignmentId } : [],
        );
      await announceResultChanges(tx, "graded", assignments(false));
      await announceResultChanges(tx, "regraded", assignments(true));
    },
    // If an item can never be graded, a manager can void it so that the sitting still gets a result.
    excusedItems: async ({ assignmentId, sourceId }) => (assignmentId ? voidedItemIds(db, sourceId) : []),
    onLeftOut: ({ id }, { itemId }, reason) =>
      say(`Sitting ${id} leaves ${itemId} out of its score, because it could not be graded: ${scrub(reason)}`),
    onSkipped: ({ id }, reason) => say(`Sitting ${id} has its result, but a step was skipped. ${scrub(reason)}`),
  };
}

/** Ends the sittings whose time is up, and gives results to all that have ended with nothing left to mark. */
export async function finishDue(parts: GradingParts, signal?: AbortSignal): Promise<void> {
  await closeOverdue(parts.db);
  const grader = graderFor(parts);
  const finishAll = async (): Promise<void> => {
    while (!signal?.aborted && (await finishMarkedSittings(grader)) === BATCH_SIZE);
  };
  await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, finishAll));
}

/** Grades the sittings that have ended, one to a claim. */
export async function gradeEnded(parts: GradingParts, signal?: AbortSignal): Promise<void> {
  const job: QueueJob = {
    queue: gradingQueue,
    concurrency: os.availableParallelism(),
    claimSeconds: CLAIM_SECONDS,
    retrySeconds: (tries) => Math.min(2 ** tries, MAX_RETRY_SECONDS),
    work: (id) => gradeSitting(graderFor(parts), id),
    onFailure(tx, { id, error }) {
      parts.say(`Sitting ${id} could not be graded, and will be tried again: ${scrub(error)}`);
      return recordGradeError(tx, id, error);
    },
  };
  await drainQueue(parts.db, job, signal);
}

/** Ends the sittings whose time is up, and grades all that have ended. */
export async function gradeDue(parts: GradingParts): Promise<void> {
  await finishDue(parts);
  await gradeEnded(parts);
}

/** Marks the items of live sittings that are due, on at most half of the processors. */
export function markDue(parts: GradingParts, signal?: AbortSignal): Promise<void> {
  const job: QueueJob = {
    queue: earlyMarkQueue,
    concurrency: Math.ceil(os.availableParallelism() / 2),
    claimSeconds: CLAIM_SECONDS,
    retrySeconds: (tries) => EARLY_RETRY_SECONDS[tries - 1],
    work: (id) => markEarly(parts, id),
    // The reason could say something about the work. If the fault lasts, grading reports it after the sitting.
    onFailure: () => metrics.earlyMarkFailures.inc(),
  };
  return drainQueue(parts.db, job, signal);
}
