import { practicePack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { type Assignment, sittingsOf } from "@/lib/assessing/assessments/assignments";
import { loadScoredItems } from "@/lib/assessing/sittings/score";

/** The positions of the sitting's items that are not open to practice now: those that are reserved or private. */
export async function protectedPositions(assignment: Assignment): Promise<Set<number>> {
  const [pack, items] = await Promise.all([practicePack(), loadScoredItems(db(), sittingsOf([assignment]))]);
  return new Set(
    [...items.values()]
      .flat()
      .filter(({ itemId }) => !pack.questions.has(itemId) && !pack.scenarios.has(itemId))
      .map(({ position }) => position),
  );
}
