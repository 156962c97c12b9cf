import { lastLines } from "../content/author-script";
import { exerciseOf } from "../content/exercise";
import type { Lesson } from "../content/lesson";
import type { Scenario } from "../content/scenario";
import type { Solution } from "../content/scenario-parts";
import { fillText } from "../content/values";
import { grade } from "../grading/grade";
import { runOnSnapshot } from "../grading/run-on-snapshot";
import { misplacedAtStart } from "../grading/score";
import { buildVariant } from "../grading/variant";
import { walkLesson } from "../pictures/lesson-walk";
import type { SandboxHost } from "../sandbox/host";
import { verifyCommands } from "./commands";
import type { Finding } from "./finding";

function finding(claim: string, ok: boolean, detail: string): Finding {
  return { claim, ok, ...(ok ? {} : { detail }) };
}

async function verifyWalk(host: SandboxHost, lesson: Lesson): Promise<Finding[]> {
  const frames = (await walkLesson(host, lesson))?.frames ?? [];
  return frames.flatMap(({ status, output, edits, claims }, nth) => {
    const { fails = false, edits: wanted = [] } = lesson.walk?.steps[nth] ?? {};
    const step = `step ${nth + 1}`;
    const detail = lastLines(output);
    return [
      finding(`${step} ${fails ? "fails" : "succeeds"}`, fails === (status !== 0), detail),
      ...wanted.map((_, edit) => finding(`${step} opens editor ${edit + 1}`, edit < edits.length, detail)),
      ...claims.map(({ text, holds }) => finding(`after ${step}: ${text}`, holds, detail)),
    ];
  });
}

async function verifyExercise(host: SandboxHost, exercise: Scenario): Promise<Finding[]> {
  const variant = await buildVariant(host, exercise, 0);
  const atStart = await grade(host, variant, variant.start);
  const misplaced = misplacedAtStart(atStart);
  const findings = [
    finding(
      "the exercise starts with no step done and nothing harmed",
      atStart.verdict === "failed" && misplaced.length === 0,
      atStart.error ?? misplaced.map(({ id, message }) => `${id}: ${message}`).join("\n"),
    ),
  ];
  const attempt = async ({ name, script }: Solution, wanted: "passed" | "failed"): Promise<Finding> => {
    const filled = { script: `set -e; ${fillText(script, variant.values)}`, folder: exercise.folder };
    const { snapshot, status, output } = await runOnSnapshot(host, variant.start, filled);
    const { verdict, goals } = await grade(host, variant, snapshot);
    const missed = goals.filter(({ met }) => !met).map(({ id, message }) => `${id}: ${message}`);
    // A script that broke off would fail too, which proves nothing about the checks.
    const outcome = status === 0 ? verdict : `it broke off with status ${status}`;
    const detail = [outcome, ...missed, lastLines(output)].join("\n");
    return finding(`the exercise is ${wanted} by ${name}`, outcome === wanted, detail);
  };
  for (const solution of exercise.solutions) findings.push(await attempt(solution, "passed"));
  for (const mistake of exercise.mistakes) findings.push(await attempt(mistake, "failed"));
  return findings;
}

/** Runs a lesson's walk-through, its list of commands and its exercise. */
export async function verifyLesson(host: SandboxHost, lesson: Lesson): Promise<Finding[]> {
  const exercise = exerciseOf(lesson);
  return [
    ...(await verifyWalk(host, lesson)),
    ...(await verifyCommands(host, lesson.commands ?? [])),
    ...(exercise ? await verifyExercise(host, exercise) : []),
  ];
}
