import { eq } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { snapshots } from "../../../db/schema";
import { onlyLooks } from "../../engine/content/recognise-error";
import type { OwnedAttemptRef } from "./attempts";
import { practiceAttempt } from "./help";
import { REWIND } from "./step-labels";

/** A command that only `looked` changed nothing. One that `failed` ended with an error, as a conflict also does. */
export type RouteStep = { command: string; kind: "acted" | "looked" | "failed" | "rewind" };

function kindOf(command: string, status = 0): RouteStep["kind"] {
  if (command === REWIND) return "rewind";
  if (onlyLooks(command) && !/^(edit|nano|vim?|sed) /.test(command)) return "looked";
  return status === 0 ? "acted" : "failed";
}

/** What the learner typed in a practice attempt, oldest first, as far back as its snapshots are kept. */
export async function ownRoute(db: Db, owned: OwnedAttemptRef): Promise<RouteStep[]> {
  const attempt = await practiceAttempt(db, owned);
  const rows = await db
    .select({ commands: snapshots.commands, statuses: snapshots.statuses })
    .from(snapshots)
    .where(eq(snapshots.attemptId, attempt.id))
    .orderBy(snapshots.id);
  return rows.flatMap(({ commands, statuses }) => {
    const lines = commands?.split("\n") ?? [];
    // A command of several lines has one status, and then it is not known which line has which.
    const known = statuses?.length === lines.length ? statuses : [];
    return lines.map((command, nth) => ({ command, kind: kindOf(command, known[nth]) }));
  });
}
