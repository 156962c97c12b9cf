import { and, desc, eq, type SQL } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { assessments } from "../../../db/schema";
import type { Pack } from "../../engine/content/pack";
import { type Access, firstOrNotFound } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import { deleteCandidatesOf } from "../../people/orgs/organisations";
import { deleteSittings, hasSittings, type Sitting } from "../sittings/sittings";
import { drawFor } from "./blueprints";
import { type Spec, specSchema } from "./spec";

export type Assessment = Omit<typeof assessments.$inferSelect, "spec"> & { spec: Spec };

export function toAssessment(row: typeof assessments.$inferSelect): Assessment {
  return { ...row, spec: specSchema.parse(row.spec) };
}

/** Newest first. */
export async function listAssessments(db: Db, { org }: Access, where?: SQL): Promise<Assessment[]> {
  const rows = await db
    .select()
    .from(assessments)
    .where(and(eq(assessments.orgId, org.id), where))
    .orderBy(desc(assessments.createdAt));
  return rows.map(toAssessment);
}

export async function getAssessment(db: Db, access: Access, id: string): Promise<Assessment> {
  return firstOrNotFound(await listAssessments(db, access, eq(assessments.id, id)), "assessment");
}

/**
 * A later round avoids the items of the `previous` one, if there are enough others. `shell` says whether members can
 * have a shell.
 */
export async function createAssessment(
  db: Db,
  access: Access,
  options: { pack: Pack; spec: Spec; previous?: Assessment; shell?: boolean },
): Promise<Assessment> {
  const { pack, spec, previous, shell } = options;
  const drawn = drawFor(pack, spec, { shell, avoid: Object.values(previous?.drawn ?? {}).flat() });
  return db.transaction(async (tx) => {
    await audit(tx, access, `Created the assessment “${spec.title}”`);
    return toAssessment(
      one(
        await tx
          .insert(assessments)
          .values({ orgId: access.org.id, spec, drawn, previousId: previous?.id })
          .returning(),
      ),
    );
  });
}

export function hasBegun(db: Db, { id }: Assessment): Promise<boolean> {
  return hasSittings(db, id);
}

/** The `sourceId` of the sittings that preview this assessment. */
export function previewSource(assessmentId: string): string {
  return `preview:${assessmentId}`;
}

/** The assessment that a sitting takes or previews. This checks no access, so the sitting must be the caller's own. */
export async function assessmentOfSitting(db: Db, { kind, sourceId }: Sitting): Promise<Assessment | undefined> {
  if (kind !== "assessment" && kind !== "preview") return undefined;
  const id = sourceId.replace(previewSource(""), "");
  const [row] = await db.select().from(assessments).where(eq(assessments.id, id));
  return row && toAssessment(row);
}

/** Also deletes the assessment's candidates and all its results. */
export function deleteAssessment(db: Db, access: Access, id: string): Promise<void> {
  return db.transaction(async (tx) => {
    const { spec } = await getAssessment(tx, access, id);
    await deleteCandidatesOf(tx, eq(assessments.id, id));
    await deleteSittings(tx, previewSource(id));
    await tx.delete(assessments).where(eq(assessments.id, id));
    await audit(tx, access, `Deleted the assessment “${spec.title}”`);
  });
}
