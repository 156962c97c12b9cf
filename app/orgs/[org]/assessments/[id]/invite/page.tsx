import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { PageHead } from "@/app/_ui/page-parts";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { countTakers } from "@/lib/assessing/assessments/results/taker-list";
import { count } from "@/lib/base/wording";
import { InviteMany } from "./invite-many";

export const metadata: Metadata = { title: "Invite many candidates" };

export default async function InviteManyPage(props: OrgResourceParams): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const { id, spec } = assessment;
  if (spec.kind !== "take-home") notFound();
  const { mail } = access.site;
  const { upcoming, waiting, deleted } = await countTakers(db(), assessment);
  const delivery = mail ? "Each gets their link by email." : "This instance sends no email, so you pass the links on.";
  return (
    <>
      <PageHead title="Invite many candidates" lead={`To “${spec.title}”. ${delivery}`}>
        {Boolean(upcoming || waiting) && (
          <a href={orgPath(access, "assessments", id, "links")} className={`button ${mail ? "" : "primary"}`}>
            Download the links
          </a>
        )}
        <Link href={orgPath(access, "assessments", id)} prefetch={false} className="button">
          Back to the assessment
        </Link>
      </PageHead>
      {deleted > 0 && (
        <p className="rounded-md bg-warn/10 px-3 py-2">
          {`${count(deleted, "candidate")} deleted their data, with their address. If they are in your list, they will be invited again.`}
        </p>
      )}
      <InviteMany org={access.org.id} assessmentId={id} mail={mail} />
    </>
  );
}
