"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { positionSchema } from "@/app/_report/routes";
import { knownViewer } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { type Failure, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { checkedValues } from "@/app/orgs/as-manager";
import { acceptReviewerInvitation } from "@/lib/assessing/assessments/panel/reviewers";
import { reviewAnswerOnPanel } from "@/lib/assessing/assessments/results/reviews";
import { panelPath, seatIn } from "./seat";

export async function markAnswerAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => {
    const { seat, id } = await seatIn(form);
    const position = parseInput(positionSchema, form.get("position"));
    await reviewAnswerOnPanel(db(), seat, { id, position, made: checkedValues(form, "made").map(Number) });
  });
}

export async function joinPanelAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const token = parseInput(z.string(), form.get("token"));
    redirect(panelPath(await acceptReviewerInvitation(db(), { token, user: await knownViewer() })));
  });
}
