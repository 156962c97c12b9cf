import type { Draw } from "./spec";

// What the templates and the builder, in the browser, both know about an assessment's rows.

export const USUAL_POINTS: Record<Draw["what"], number> = { question: 1, open: 3, scenario: 4, incident: 10 };

/** Whether it is done in a terminal. */
export function isTask(what: Draw["what"]): boolean {
  return what === "scenario" || what === "incident";
}

/** A row that draws `count` items from `pool`. A picked item is a row with a pool of one. */
export type TimedRow = { count: number; pool: { id: string; minutes: number }[] };

/** About how long the rows take if each draws its longest items. No item is drawn twice, and small pools go first. */
export function longestMinutes(rows: TimedRow[]): number {
  const drawn = new Map<string, number>();
  for (const { count, pool } of rows.toSorted((a, b) => a.pool.length - b.pool.length)) {
    const free = pool.filter(({ id }) => !drawn.has(id)).sort((a, b) => b.minutes - a.minutes);
    for (const { id, minutes } of free.slice(0, count)) drawn.set(id, minutes);
  }
  return [...drawn.values()].reduce((sum, minutes) => sum + minutes, 0);
}
