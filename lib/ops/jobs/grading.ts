import os from "node:os";
import type { Db } from "../../../db/client";
import { announceResultChanges } from "../../assessing/assessments/results/changes";
import { voidedItemIds } from "../../assessing/assessments/results/voiding";
import { issueCertificate } from "../../assessing/certificates/certificates";
import { closeOverdue } from "../../assessing/sittings/ending";
import type { Grader } from "../../assessing/sittings/grader";
import { gradeSitting } from "../../assessing/sittings/grader";
import { gradingQueue, recordGradeError } from "../../assessing/sittings/grading-queue";
import { scrub } from "../../base/log";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { QueueJob } from "./queue";
import { drainQueue } from "./queue";

export type GradingParts = { db: Db; host: SandboxHost; say: (text: string) => void };

const CLAIM_SECONDS = 30;
const MAX_RETRY_SECONDS = 600;

/** Connects grading to certificates and assessments, so that the sitting engine need not import them. */
function graderFor({ db, host, say }: GradingParts): Grader {
  return {
    db,
    host,
    async onGraded(tx, sitting, items) {
      await issueCertificate(tx, sitting, items);
      const cause = sitting.reopened ? "regraded" : "graded";
      if (sitting.assignmentId) await announceResultChanges(tx, cause, [{ id: sitting.assignmentId }]);
    },
    // If an item can never be graded, a manager can void it so that the sitting still gets a result.
    excusedItems: async ({ assignmentId, sourceId }) => (assignmentId ? voidedItemIds(db, sourceId) : []),
    onLeftOut: ({ id }, { itemId }, reason) =>
      say(`Sitting ${id} leaves ${itemId} out of its score, because it could not be graded: ${scrub(reason)}`),
    onSkipped: ({ id }, reason) => say(`Sitting ${id} has its result, but a step was skipped. ${scrub(reason)}`),
  };
}

/** Ends the sittings whose time is up, and grades all that have ended. */
export async function gradeDue(parts: GradingParts, signal?: AbortSignal): Promise<void> {
  await closeOverdue(parts.db);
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
