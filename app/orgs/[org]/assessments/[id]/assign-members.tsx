import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { Section } from "@/app/_ui/page-parts";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { countAssigned, loadOffer, suggestGroup } from "@/lib/assessing/assessments/assignable";
import type { Access } from "@/lib/people/orgs/access";
import { RosterImport } from "../../people/roster-import";
import { AssignForm } from "./assign-form";

export async function AssignMembers({
  access,
  assessment,
}: {
  access: Access;
  assessment: Assessment;
}): Promise<ReactElement> {
  const [offer, assigned] = await Promise.all([
    loadOffer(db(), access, assessment, {}),
    countAssigned(db(), access, assessment.id),
  ]);
  const assign = offer.people.total > 0 && (
    <AssignForm
      // A choice that has been assigned must not stay ticked.
      key={assigned}
      offer={offer}
      suggested={assigned === 0 ? await suggestGroup(db(), access, assessment) : undefined}
      fields={{ org: access.org.id, assessmentId: assessment.id }}
    />
  );
  const add = <RosterImport org={access.org.id} mail={access.site.mail} />;
  if (assigned > 0) {
    return (
      <details>
        <summary className="eyebrow">Assign it to more people</summary>
        <div className="mt-3 grid grid-cols-1 gap-3">
          {assign}
          {add}
        </div>
      </details>
    );
  }
  return (
    <>
      {offer.people.total > 1 && <Section title="Who should take it?">{assign}</Section>}
      <Section title={offer.people.total > 1 ? "Add more people" : "First, add your team"}>{add}</Section>
    </>
  );
}
