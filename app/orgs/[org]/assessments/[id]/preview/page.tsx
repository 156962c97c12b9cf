import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { Intro } from "@/app/assigned/intro";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { PREPARING } from "@/app/sittings/rules";
import { previewAction } from "../../actions";

export const metadata: Metadata = { title: "Preview" };

export default async function PreviewPage(props: OrgResourceParams): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  return (
    <>
      <p className="-mb-6 rounded-md bg-accent/10 px-3 py-2">
        This is what they see first. You can take it yourself. Your attempt is not in the results, and you see the
        answers afterwards.{" "}
        <Link href={orgPath(access, "assessments", assessment.id)} className="link">
          Back to the assessment
        </Link>
      </p>
      <Intro
        org={access.org}
        assessment={assessment}
        name="(their name)"
        startBy={assessment.spec.closesAt ? new Date(assessment.spec.closesAt) : undefined}
        start={
          <ActionButton
            action={previewAction}
            fields={{ org: access.org.id, assessmentId: assessment.id }}
            waiting={PREPARING}
          >
            Start the clock
          </ActionButton>
        }
      />
    </>
  );
}
