import type { Db } from "../../../db/client";
import type { Difficulty } from "../../engine/content/syllabus";
import type { MarkedAnswer } from "../../engine/questions/marked";
import { loadVariant } from "../../learning/attempts/variants";
import type { SittingItem } from "./sittings";

/** A graded question or scenario, with the common fields that a list of items shows. */
export type DescribedItem = SittingItem & {
  difficulty: Difficulty;
  text: string;
  outcome: MarkedAnswer["outcome"] | "error";
  /** The outcome in words. */
  outcomeLabel: string;
};

const LABELS: Record<DescribedItem["outcome"], string> = {
  right: "Right",
  wrong: "Wrong",
  blank: "Left blank",
  unrated: "For a reviewer",
  error: "Could not be graded, and is left out",
};

export function scenarioOutcome(score: number | null): string {
  if (score === 1) return "Passed";
  return score ? "Partly done" : "Not passed";
}

export function describeItems(db: Db, items: SittingItem[]): Promise<DescribedItem[]> {
  return Promise.all(
    items.map(async (item): Promise<DescribedItem> => {
      if (item.kind === "scenario") {
        const { difficulty, title } = (await loadVariant(db, item.attempt.variantId)).definition;
        if (!item.result) return { ...item, difficulty, text: title, outcome: "error", outcomeLabel: LABELS.error };
        const outcome = item.result.verdict === "passed" ? "right" : "wrong";
        return { ...item, difficulty, text: title, outcome, outcomeLabel: scenarioOutcome(item.score) };
      }
      const { difficulty, prompt } = item.question;

      const outcome = item.result?.outcome ?? "error";
      return { ...item, difficulty, text: prompt, outcome, outcomeLabel: LABELS[outcome] };
    }),
  );
}
