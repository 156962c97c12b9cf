import { AppError } from "../../base/errors";
import { type Blueprint, nounOf, poolOf, type Section, slotsOf } from "../../engine/content/blueprint";
import type { Bank, Item } from "../../engine/content/item";
import { topicKey } from "../../engine/content/syllabus";

export type Drawn = { item: Item; section: Section };

/** `seen` says how often the person has met each item. */
type Options = { seen: Map<string, number>; random: () => number };

function lowest(items: Item[], rank: (item: Item) => number[]): Item | undefined {
  const ranked = items.map((item) => ({ item, rank: rank(item) }));
  const compare = (a: number[], b: number[]): number => a.map((value, at) => value - (b[at] ?? 0)).find(Boolean) ?? 0;
  return ranked.sort((a, b) => compare(a.rank, b.rank))[0]?.item;
}

/**
 * Draws the items for a blueprint. In order of priority, it prefers the least seen items, avoids questions that explain
 * a drawn scenario, and spreads items over topics. Ties are broken at random. The result has questions before
 * scenarios, each in the order of the sections.
 */
export function drawItems(bank: Bank, blueprint: Pick<Blueprint, "sections">, { seen, random }: Options): Drawn[] {
  const drawn = new Map<string, Drawn>();
  const perTopic = new Map<string, number>();
  const slots = slotsOf(blueprint);
  for (const slot of ["scenario", "question"].flatMap((kind) => slots.filter((each) => each.kind === kind))) {
    const { section, kind, count } = slot;
    const pool = poolOf(bank, slot);
    for (let taken = 0; taken < count; taken++) {
      const item = lowest(
        pool.filter(({ id }) => !drawn.has(`${kind} ${id}`)),
        (each) => [
          seen.get(each.id) ?? 0,
          Number(each.kind === "question" && drawn.has(`scenario ${each.scenario}`)),
          perTopic.get(topicKey(each)) ?? 0,
          random(),
        ],
      );
      if (!item)
        throw new AppError("content", `There are too few ${nounOf(slot)}s on this server for "${section.title}".`);
      drawn.set(`${kind} ${item.id}`, { item, section });
      perTopic.set(topicKey(item), (perTopic.get(topicKey(item)) ?? 0) + 1);
    }
  }
  return ["question", "scenario"].flatMap((kind) => [...drawn.values()].filter(({ item }) => item.kind === kind));
}
