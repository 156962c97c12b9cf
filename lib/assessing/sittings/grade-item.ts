import type { Db } from "../../../db/client";
import { messageOf } from "../../base/errors";
import { grade } from "../../engine/grading/grade";
import { runOnSnapshot } from "../../engine/grading/run-on-snapshot";
import { failAll } from "../../engine/grading/score";
import type { Grade } from "../../engine/grading/verdict";
import { throwIfError, workMayHaveCaused } from "../../engine/grading/verdict";
import type { MarkedAnswer } from "../../engine/questions/marked";
import { BLANK_ANSWER } from "../../engine/questions/marked";
import { isBlankAnswer, markAnswer } from "../../engine/questions/marking";
import { typeOf } from "../../engine/questions/question-types";
import type { SandboxHost } from "../../engine/sandbox/host";
import { latestSnapshot } from "../../learning/attempts/snapshots";
import { loadVariant } from "../../learning/attempts/variants";
import type { QuestionItem, ScenarioItem, Sitting, SittingItem } from "./sittings";
import { showingOf } from "./sittings";

type Parts = { db: Db; host: SandboxHost };
export type Graded = { result: MarkedAnswer | Grade; score: number | null };

/** One person's work on one item. */
type Work = {
  /** Throws if there is no verdict. */
  grade(): Promise<Graded>;
  /** Work on the same item whose verdict is known, as it is named to the person. */
  control: string;
  /** Whether that work gets its verdict, here and now. */
  controlHolds(): Promise<boolean>;
  fail(reason: string): Graded;
};

/** An open answer has no score until a reviewer gives it one. */
const SCORES: Record<MarkedAnswer["outcome"], number | null> = { right: 1, wrong: 0, blank: 0, unrated: null };

/** A passing fault is likelier than work that cannot be graded, so the first tries do not look for whose fault it is. */
export const TRIES_BEFORE_COMPARING = 2;

/** How the reason begins when the work itself kept the grader from a verdict. */
export const UNGRADABLE = "This could not be graded on any try";

function questionWork({ host }: Parts, sitting: Sitting, item: QuestionItem): Work {
  const { question, draft } = item;
  const showing = showingOf(sitting, item);
  return {
    async grade() {
      const result = isBlankAnswer(question, draft)
        ? BLANK_ANSWER
        : await markAnswer(question, { host, showing, draft });
      return { result, score: SCORES[result.outcome] };
    },
    control: "the model answer",
    async controlHolds() {
      const model = typeOf(question).sampleDraft(question, showing, true);
      return (await markAnswer(question, { host, showing, draft: model })).outcome === "right";
    },
    // Only a typed command is run, so only that can fail in this way.
    fail: (message) => ({
      result: { outcome: "wrong", response: { type: "command", command: draft.text, output: "", message } },
      score: 0,
    }),
  };
}

async function scenarioWork({ db, host }: Parts, { terms }: Sitting, { attempt }: ScenarioItem): Promise<Work> {
  const [variant, last] = await Promise.all([loadVariant(db, attempt.variantId), latestSnapshot(db, attempt.id)]);
  const { definition, start, solutions } = variant;
  const [solution] = solutions;
  return {
    async grade() {
      const result = await grade(host, variant, last?.data ?? start);
      throwIfError(result);
      return { result, score: terms.credit === "partial" ? (result.score ?? 0) : Number(result.verdict === "passed") };
    },
    control: solution ? "the model answer" : "the untouched scenario",
    async controlHolds() {
      // A variant from an early version has no solutions stored with it.
      if (!solution) return (await grade(host, variant, start)).verdict !== "error";
      const { snapshot } = await runOnSnapshot(host, start, { script: solution.script, folder: definition.folder });
      return (await grade(host, variant, snapshot)).verdict === "passed";
    },
    fail: (reason) => ({ result: failAll(definition, reason), score: 0 }),
  };
}

/** Postgres can store JSON that has a NUL or half a character, but cannot then read any field of it. */
function storable({ result, score }: Graded): Graded {
  const clean = (_key: string, value: unknown): unknown =>
    typeof value === "string" ? value.replaceAll("\0", "").toWellFormed() : value;
  return { result: JSON.parse(JSON.stringify(result, clean)), score };
}

/**
 * Throws if the item has no verdict through our own fault, or if that is not yet known. Work that keeps ending in an
 * error, both before and after the control is graded, is the cause of that error and fails. Otherwise anyone could
 * drop a hard item from their score by making it hang.
 */
export async function gradeItem(parts: Parts, sitting: Sitting, item: SittingItem): Promise<Graded> {
  const work = item.kind === "question" ? questionWork(parts, sitting, item) : await scenarioWork(parts, sitting, item);
  try {
    return storable(await work.grade());
  } catch (error) {
    const suspect = workMayHaveCaused(error) && sitting.gradeTries >= TRIES_BEFORE_COMPARING;
    if (!suspect || !(await work.controlHolds().catch(() => false))) throw error;
  }
  const graded = await work.grade().catch((error: unknown) => {
    if (!workMayHaveCaused(error)) throw error;
    return work.fail(`${UNGRADABLE}, although ${work.control} could. ${messageOf(error)}`);
  });
  return storable(graded);
}
