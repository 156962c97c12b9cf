import type { ReactNode } from "react";
import { db } from "@/app/_server/context";
import { ContactAndPrivacy, Logo } from "@/app/take-home/brand";
import { aidRules } from "@/lib/assessing/assessments/aids";
import { assessmentOfSitting } from "@/lib/assessing/assessments/assessments";
import type { Sitting } from "@/lib/assessing/sittings/sittings";
import { loadBrand } from "@/lib/people/orgs/brand/brand";

/** A line above a live sitting, with its rules on documentation and AI, and a take-home's logo and links. */
export async function AssessmentBar({ sitting }: { sitting: Sitting }): Promise<ReactNode> {
  const assessment = await assessmentOfSitting(db(), sitting);
  if (!assessment) return null;
  const rules = aidRules(assessment.spec).join(" ");
  const brand = assessment.spec.kind === "take-home" ? await loadBrand(db(), assessment.orgId) : undefined;
  if (!(rules || brand?.logoId || brand?.contact || brand?.privacyUrl)) return null;
  return (
    <aside
      aria-label="About this assessment"
      className="flex shrink-0 flex-wrap items-center gap-x-4 gap-y-1 border-b bg-panel px-4 py-1 text-xs"
    >
      {brand && <Logo brand={brand} small />}
      <p className="mr-auto font-medium">{rules}</p>
      {brand && <ContactAndPrivacy brand={brand} />}
    </aside>
  );
}
