import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../../db/client";
import { panels } from "../../../../db/schema";
import type { Access } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import { type Assessment, getAssessment } from "../assessments";
import { criterionSchema, MAX_CRITERIA } from "./terms";

export const panelSettingsSchema = z.object({
  criteria: z
    .array(criterionSchema)
    .min(1, "Give at least one criterion.")
    .max(MAX_CRITERIA, `A scorecard has ${MAX_CRITERIA} criteria at most.`)
    .refine((criteria) => new Set(criteria).size === criteria.length, "A criterion is listed twice."),
  hideNames: z.boolean(),
});
export type PanelSettings = z.infer<typeof panelSettingsSchema>;

const DEFAULTS: PanelSettings = {
  criteria: ["Gets the task done", "Takes care of shared work", "Understands what Git is doing"],
  hideNames: false,
};

export async function loadPanelSettings(db: Db, { id }: Pick<Assessment, "id">): Promise<PanelSettings> {
  const [stored] = await db
    .select({ criteria: panels.criteria, hideNames: panels.hideNames })
    .from(panels)
    .where(eq(panels.assessmentId, id));
  return stored ?? DEFAULTS;
}

export function savePanelSettings(
  db: Db,
  access: Access,
  { assessmentId, criteria, hideNames }: PanelSettings & { assessmentId: string },
): Promise<void> {
  return db.transaction(async (tx) => {
    const assessment = await getAssessment(tx, access, assessmentId);
    const before = await loadPanelSettings(tx, assessment);
    await tx
      .insert(panels)
      .values({ assessmentId, criteria, hideNames })
      .onConflictDoUpdate({ target: panels.assessmentId, set: { criteria, hideNames } });
    const panel = `the panel of “${assessment.spec.title}”`;
    if (criteria.join("\n") !== before.criteria.join("\n")) await audit(tx, access, `Changed the criteria of ${panel}`);
    if (hideNames !== before.hideNames)
      await audit(tx, access, hideNames ? `Hid names from ${panel}` : `Showed names to ${panel}`);
  });
}
