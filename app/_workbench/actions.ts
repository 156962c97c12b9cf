"use server";

import { z } from "zod";
import { actingViewer, knownSitter } from "@/app/_server/auth";
import { practicePack } from "@/app/_server/catalogue";
import { db, host, viewer } from "@/app/_server/context";
import { type Failure, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { AppError } from "@/lib/base/errors";
import type { Graph } from "@/lib/engine/pictures/graph";
import { type GraphRequest, graphRequestSchema } from "@/lib/engine/pictures/graph-request";
import { type OwnedAttemptRef, ownAttempt } from "@/lib/learning/attempts/attempts";
import { beginAttempt } from "@/lib/learning/attempts/begin";
import { shownVerdict } from "@/lib/learning/attempts/disclosure";
import { findOpenable } from "@/lib/learning/attempts/exploring";
import { type AttemptFindings, ensureFindings } from "@/lib/learning/attempts/findings";
import { revealHiddenGoals, revealSolutions } from "@/lib/learning/attempts/help";
import { type HintStanding, hintStanding, revealHint } from "@/lib/learning/attempts/hints";
import { listSteps, rewind, type Step } from "@/lib/learning/attempts/rewind";
import { ownRoute, type RouteStep } from "@/lib/learning/attempts/route";
import { type PushedView, readPushedView } from "@/lib/learning/terminal/pushed-view";
import { savedGraph } from "@/lib/learning/terminal/saved-graph";
import type { ShownVerdict } from "./session-state";

const beginSchema = z.object({ scenarioId: z.string(), replacing: z.uuid().optional(), vary: z.boolean().optional() });
const attemptSchema = z.object({ attemptId: z.uuid() });
const numberSchema = z.coerce.number().int().positive();

async function owned(input: unknown): Promise<OwnedAttemptRef> {
  const attempt = parseInput(attemptSchema, input);
  return { ...attempt, userId: (await knownSitter(attempt)).id };
}

/** Opens an attempt, in place of `replacing` if that is given. */
export async function beginAction(input: z.input<typeof beginSchema>): Promise<Failure | undefined> {
  return withRefresh(async () => {
    const { scenarioId, ...options } = parseInput(beginSchema, input);
    const scenario = await findOpenable(db(), {
      pack: await practicePack(),
      host: await host(),
      user: await viewer(),
      id: scenarioId,
    });
    if (!scenario) throw new AppError("not-found", "This scenario is no longer open for practice.");
    await beginAttempt(db(), { host: await host(), user: await actingViewer(), scenario, ...options });
  });
}

export async function hintAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () =>
    revealHint(db(), await host(), { ...(await owned(form)), number: parseInput(numberSchema, form.get("number")) }),
  );
}

export async function hintStandingAction(input: { attemptId: string }): Promise<HintStanding | Failure> {
  return orFailure(async () => hintStanding(db(), await host(), await owned(input)));
}

export async function hiddenGoalsAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => revealHiddenGoals(db(), await owned(form)));
}

export async function solutionsAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => revealSolutions(db(), await owned(form)));
}

export async function stepsAction(input: { attemptId: string }): Promise<Step[] | Failure> {
  return orFailure(async () => listSteps(db(), await owned(input)));
}

export async function routeAction(input: { attemptId: string }): Promise<RouteStep[] | Failure> {
  return orFailure(async () => ownRoute(db(), await owned(input)));
}

export async function verdictAction(input: { attemptId: string }): Promise<ShownVerdict | Failure | undefined> {
  return orFailure(async () => shownVerdict(db(), await ownAttempt(db(), await owned(input))));
}

/** A sitting shows no findings until it is graded. */
export async function findingsAction(input: { attemptId: string }): Promise<AttemptFindings | Failure> {
  return orFailure(async () => {
    const attempt = await ownAttempt(db(), await owned(input));
    if (attempt.sittingId)
      throw new AppError("forbidden", "There are no findings during an exam, assessment or mock interview.");
    const findings = await ensureFindings(db(), await host(), attempt);
    if (!findings) throw new AppError("unavailable", "Your steps could not be analysed. Your work is kept.");
    return findings;
  });
}

export async function pushedViewAction(input: {
  attemptId: string;
  shown?: number;
}): Promise<PushedView | Failure | undefined> {
  return orFailure(async () =>
    readPushedView(db(), await host(), {
      ...(await owned(input)),
      shown: parseInput(numberSchema.optional(), input.shown),
    }),
  );
}

export async function graphAction(input: { attemptId: string; request?: GraphRequest }): Promise<Graph | Failure> {
  return orFailure(async () =>
    savedGraph(db(), await host(), {
      ...(await owned(input)),
      request: parseInput(graphRequestSchema, input.request ?? {}),
    }),
  );
}

export async function rewindAction(input: { attemptId: string; stepId: number }): Promise<Failure | undefined> {
  return withRefresh(async () =>
    rewind(db(), { ...(await owned(input)), stepId: parseInput(numberSchema, input.stepId) }),
  );
}
