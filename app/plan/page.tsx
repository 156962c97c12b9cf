import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, mastery, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { practicePack } from "@/app/_server/library";
import { ActionButton } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { formatDay } from "@/app/_ui/dates";
import { PageHead } from "@/app/_ui/page-parts";
import { placementAction } from "@/app/practice/actions";
import { type Day, dateOf } from "@/lib/mastery/days";
import { isPlaced, PLACEMENT_LENGTH } from "@/lib/study/placement";
import { type Aim, loadAim, makePlan } from "@/lib/study/plan";
import { latestRun } from "@/lib/study/runs";
import { count } from "@/lib/wording";
import { aimAction } from "./actions";
import { RoleChoice } from "./role-choice";
import { Schedule } from "./schedule";

export const metadata: Metadata = { title: "Study plan" };

function AimForm({ aim, today }: { aim: Aim | undefined; today: Day }): ReactElement {
  const min = dateOf(today).toISOString().slice(0, 10);
  return (
    <ActionForm action={aimAction} className="grid gap-5">
      <RoleChoice chosen={aim?.role.id} />
      <label className="grid justify-items-start gap-3">
        <span className="eyebrow">Interview date, if you have one</span>
        <input
          type="date"
          name="date"
          min={min}
          defaultValue={aim?.interviewOn && aim.interviewOn >= min ? aim.interviewOn : ""}
          className="field"
        />
      </label>
      <FormProblem />
      <Submit className="button primary justify-self-start">{aim ? "Change the plan" : "Make the plan"}</Submit>
    </ActionForm>
  );
}

export default async function PlanPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const [user, known] = [await viewer(), await mastery()];
  const aim = await loadAim(db(), { userId: user?.id, roles: practicePack().roles });
  const placed = isPlaced(user && (await latestRun(db(), { userId: user.id, kind: "placement" })));
  const plan = aim && (await searchParams).change === undefined && makePlan(aim, known);
  const { daysLeft } = plan || {};
  const when =
    daysLeft === undefined
      ? ""
      : daysLeft === 0
        ? " Your interview is today."
        : ` Your interview is on ${formatDay(known.today + daysLeft)}, in ${count(daysLeft, "day")}.`;
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead
        title={plan ? `Study plan: ${aim.role.title}` : "Study plan"}
        lead={`It is worked out afresh from what you have shown.${when}`}
      >
        {plan && aim.role.exam && (
          <Link href={`/exams/${aim.role.exam}`} className="button">
            The exam for this role
          </Link>
        )}
        {plan && (
          <Link href="/plan?change=1" className="button">
            Change
          </Link>
        )}
      </PageHead>
      {!placed && (
        <div className="card flex flex-wrap items-center justify-between gap-3 p-4">
          <p className="text-muted">{`A placement test of ${PLACEMENT_LENGTH} questions shows the plan where you are weakest.`}</p>
          <ActionButton action={placementAction} className="button">
            Take the placement test
          </ActionButton>
        </div>
      )}
      {plan ? <Schedule plan={plan} /> : <AimForm aim={aim} today={known.today} />}
    </div>
  );
}
