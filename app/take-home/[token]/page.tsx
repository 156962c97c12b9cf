import type { Metadata } from "next";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { ActionButton } from "@/app/_ui/action-button";
import { Confirm } from "@/app/_ui/confirm";
import { Notice } from "@/app/_ui/notice";
import { Section } from "@/app/_ui/page-parts";
import { Intro } from "@/app/assigned/intro";
import { HandedIn } from "@/app/sittings/[id]/_results/assigned";
import { PREPARING } from "@/app/sittings/rules";
import { type Assignment, mayYetStart } from "@/lib/assessing/assessments/assignments";
import { findCandidate } from "@/lib/assessing/assessments/hiring/candidates";
import { CANNOT_START } from "@/lib/assessing/assessments/start-assignment";
import { eraseOwnDataAction, startTakeHomeAction, warmUpAction } from "../actions";

export const metadata: Metadata = { title: "Take-home", robots: { index: false } };

function OwnData({
  token,
  assignment: { org, status, code },
}: {
  token: string;
  assignment: Assignment;
}): ReactElement {
  return (
    <Section title="Your data">
      <div data-focused className="flex flex-wrap gap-2">
        <a href={`/take-home/${token}/export`} rel="nofollow" hidden={status === "live"} className="button small">
          Export it
        </a>
        <Confirm
          action={eraseOwnDataAction}
          fields={{ token }}
          label="Delete it"
          title="Delete your data?"
          confirm="Delete it permanently"
        >
          <p className="text-muted">{`Your name and all of your work are deleted, this link stops working, and ${org.name} can no longer see your report. They see that candidate ${code} deleted their data, and when. Their audit log keeps any decision, mark or change of points under that code.`}</p>
        </Confirm>
      </div>
    </Section>
  );
}

export default async function TakeHomePage({ params }: { params: Promise<{ token: string }> }): Promise<ReactElement> {
  const { token } = await params;
  const assignment = (await findCandidate(db(), token))?.assignment;
  if (!assignment) {
    return (
      <Notice title="This link no longer works" focused>
        <p className="text-muted">
          It has been withdrawn, or its data has been deleted, or part of it is missing. Whoever invited you can send
          another.
        </p>
      </Notice>
    );
  }
  const { status, sitting } = assignment;
  const ownData = <OwnData token={token} assignment={assignment} />;
  if (sitting && status !== "live") return <HandedIn sitting={sitting}>{ownData}</HandedIn>;
  return (
    <Intro
      {...assignment}
      startBy={sitting ? undefined : assignment.startBy}
      cannotStartReason={CANNOT_START[status]}
      start={
        <ActionButton action={startTakeHomeAction} fields={{ token }} waiting={sitting ? undefined : PREPARING}>
          {sitting ? "Go back in: the clock is running" : "Start the clock"}
        </ActionButton>
      }
      warmUp={
        mayYetStart(assignment) && (
          <ActionButton action={warmUpAction} fields={{ token }} className="button">
            Warm up first, untimed
          </ActionButton>
        )
      }
    >
      {ownData}
    </Intro>
  );
}
