import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import type { Exam } from "../../engine/content/exam";
import type { Pack } from "../../engine/content/pack";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { User } from "../../people/auth/accounts";
import { listSittings, type Sitting } from "./sittings";
import { startSitting } from "./start";

const HOUR_MS = 3_600_000;

/** The person's newest sitting of the exam, as a list of one or none. */
export function lastSittingOf(db: Db, userId: string | undefined, exam: Exam): Promise<Sitting[]> {
  return listSittings(db, { userId, kind: "exam", sourceId: exam.id }, { offset: 0, limit: 1 });
}

/** When the exam can be retaken, or undefined if there is no wait. `sittings` are the person's own, newest first. */
export function retakeAt(exam: Exam, sittings: Sitting[], now = new Date()): Date | undefined {
  const last = sittings.find(({ sourceId }) => sourceId === exam.id);
  if (!last || last.state === "live") return undefined;
  const at = new Date((last.endedAt ?? last.deadline).getTime() + exam.retakeHours * HOUR_MS);
  return at > now ? at : undefined;
}

export function startExam(db: Db, options: { host: SandboxHost; pack: Pack; user: User; exam: Exam }): Promise<string> {
  const { host, pack, user, exam } = options;
  return startSitting(db, {
    host,
    user,
    bank: pack,
    blueprint: exam,
    kind: "exam",
    sourceId: exam.id,
    terms: { certificate: exam.certificate ? exam.summary : undefined },
    async admit(tx) {
      if (exam.certificate && user.role === "guest")
        throw new AppError("forbidden", "A certificate needs a name on it. Create an account to take this exam.");
      const at = retakeAt(exam, await lastSittingOf(tx, user.id, exam));
      if (at)
        throw new AppError(
          "conflict",
          `You took this exam less than ${exam.retakeHours} hours ago, so it is too soon for a retake.`,
        );
      return 0;
    },
  });
}
