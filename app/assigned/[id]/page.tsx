import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactElement } from "react";
import { pageViewer } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { type IdParams, idIn } from "@/app/_server/input";
import { ActionButton } from "@/app/_ui/action-button";
import { PREPARING } from "@/app/sittings/rules";
import { ownAssignments } from "@/lib/assessing/assessments/assignments";
import { CANNOT_START } from "@/lib/assessing/assessments/start-assignment";
import { startAssignedAction } from "../actions";
import { Intro } from "../intro";

export const metadata: Metadata = { title: "Assessment" };

export default async function AssignedPage({ params }: { params: IdParams }): Promise<ReactElement> {
  const id = await idIn(params);
  const assignment = (await ownAssignments(db(), (await pageViewer(`/assigned/${id}`)).id, id))[0] ?? notFound();
  if (assignment.sitting) redirect(`/sittings/${assignment.sitting.id}`);
  return (
    <Intro
      {...assignment}
      cannotStartReason={CANNOT_START[assignment.status]}
      start={
        <ActionButton action={startAssignedAction} fields={{ id }} waiting={PREPARING}>
          Start the clock
        </ActionButton>
      }
    />
  );
}
