"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { organisationPack, practicePack } from "@/app/_server/catalogue";
import { db, host, settings } from "@/app/_server/context";
import { type Failure, orFailure } from "@/app/_server/input";
import { mayYetStart } from "@/lib/assessing/assessments/assignments";
import { findCandidate } from "@/lib/assessing/assessments/hiring/candidates";
import { eraseOwnData } from "@/lib/assessing/assessments/hiring/deleted-candidates";
import { candidateCookie } from "@/lib/assessing/assessments/hiring/sitter";
import { CANNOT_START, startAssignment } from "@/lib/assessing/assessments/start-assignment";
import { AppError } from "@/lib/base/errors";
import { beginAttempt } from "@/lib/learning/attempts/begin";

const COOKIE_SECONDS = 30 * 24 * 60 * 60;

/**
 * Finds the candidate by the form's token and sets their cookie. Only a button press calls this, so a mail scanner that
 * opens the link gets no cookie and starts nothing.
 */
async function signInCandidate(form: FormData): Promise<NonNullable<Awaited<ReturnType<typeof findCandidate>>>> {
  const token = String(form.get("token"));
  const candidate = await findCandidate(db(), token);
  if (!candidate) throw new AppError("not-found", "This link no longer works.");
  const { name, secure } = candidateCookie(settings(), candidate.assignment.code);
  (await cookies()).set(name, token, { secure, httpOnly: true, sameSite: "lax", path: "/", maxAge: COOKIE_SECONDS });
  return candidate;
}

export async function startTakeHomeAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { assignment, user } = await signInCandidate(form);
    redirect(
      `/sittings/${await startAssignment(db(), { host: await host(), pack: await organisationPack(assignment.org), user }, assignment)}`,
    );
  });
}

export async function warmUpAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { assignment, user } = await signInCandidate(form);
    const scenario = (await practicePack()).playground;
    if (!scenario || !mayYetStart(assignment))
      throw new AppError("conflict", CANNOT_START[assignment.status] ?? "The warm-up is for before you start.");
    await beginAttempt(db(), { host: await host(), user, scenario });
    redirect(`/take-home/${assignment.token}/warm-up`);
  });
}

export async function eraseOwnDataAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { assignment } = await signInCandidate(form);
    await eraseOwnData(db(), assignment);
    (await cookies()).delete(candidateCookie(settings(), assignment.code).name);
    redirect(`/take-home/${assignment.token}`);
  });
}
