import { and, eq, gt, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { one } from "../../../db/client";
import { assessments, assignments } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { Pack } from "../../engine/content/pack";
import type { Access } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import type { Assessment } from "./assessments";
import { getAssessment, hasBegun, toAssessment } from "./assessments";
import { listAssignments } from "./assignments";
import { drawFor } from "./blueprints";
import { announceResultChanges } from "./results/changes";
import type { Result } from "./results/results";
import { loadResults } from "./results/results";
import type { Spec } from "./spec";

/** Announces each result whose `passed` value was changed by a new pass mark. */
async function announcePassChanges(tx: Db, before: Result[], after: Result[]): Promise<void> {
  const passedBefore = new Map(before.map(({ assignment, score }) => [assignment.id, score.passed]));
  const changed = after.filter(({ assignment, score }) => passedBefore.get(assignment.id) !== score.passed);
  await announceResultChanges(
    tx,
    "regraded",
    changed.map(({ assignment }) => assignment),
  );
}

/** A link's days pass only while the assessment is open, so it keeps what it has left, whichever way the opening moves. */
async function moveLinks(tx: Db, id: string, { from, to }: Record<"from" | "to", Spec["opensAt"]>): Promise<void> {
  const { expiresAt, firstExpiresAt, assessmentId } = assignments;
  await tx
    .update(assignments)
    .set({
      expiresAt: sql`${expiresAt} + (greatest(now(), ${to}::timestamptz) - greatest(now(), ${from}::timestamptz))`,
      firstExpiresAt: sql`coalesce(${firstExpiresAt}, ${expiresAt})`,
    })
    .where(and(eq(assessmentId, id), gt(expiresAt, sql`now()`)));
}

/**
 * Once someone has started, only the title, the window and the pass mark can change, so that sittings stay comparable.
 */
export function updateAssessment(
  db: Db,
  access: Access,
  options: { pack: Pack; id: string; spec: Spec; shell?: boolean },
): Promise<Assessment> {
  const { pack, id, spec, shell } = options;
  return db.transaction(async (tx) => {
    await tx
      .select({ id: assessments.id })
      .from(assessments)
      .where(and(eq(assessments.id, id), eq(assessments.orgId, access.org.id)))
      .for("no key update");
    const before = await getAssessment(tx, access, id);
    const differs = (fields: (keyof Spec)[]): boolean =>
      fields.some((field) => JSON.stringify(spec[field]) !== JSON.stringify(before.spec[field]));
    const redraw = differs(["role", "sameItems", "ownTools", "draws", "items"]);
    if (differs(["kind"])) throw new AppError("invalid", "An assessment cannot change its kind.");
    if ((redraw || differs(["minutes", "credit"])) && (await hasBegun(tx, before)))
      throw new AppError(
        "conflict",
        "Someone has begun it, so its items, time limit and scoring can no longer change.",
      );
    if (differs(["docsAllowed", "aiAllowed"]) && (await hasBegun(tx, before)))
      throw new AppError(
        "conflict",
        "Someone has begun it, so its rules on documentation and AI can no longer change.",
      );
    const newPassMark = differs(["passMark"]);
    const passMarkNote = newPassMark
      ? `, with the pass mark going from ${before.spec.passMark ?? "none"} to ${spec.passMark ?? "none"}`
      : "";
    await audit(tx, access, `Edited the assessment “${spec.title}”${passMarkNote}`);
    if (differs(["opensAt"])) await moveLinks(tx, id, { from: before.spec.opensAt, to: spec.opensAt });
    const drawn = redraw ? drawFor(pack, spec, { shell }) : before.drawn;
    const readResults = async (): Promise<Result[]> =>
      newPassMark ? loadResults(tx, await listAssignments(tx, access, id)) : [];
    const earlierResults = await readResults();
    const updated = one(await tx.update(assessments).set({ spec, drawn }).where(eq(assessments.id, id)).returning());
    await announcePassChanges(tx, earlierResults, await readResults());
    return toAssessment(updated);
  });
}
