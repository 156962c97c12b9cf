import type { Db } from "../../../db/client";
import { type Bank, ordinaryScenarios } from "../../engine/content/item";
import type { Question } from "../../engine/content/question";
import type { Scenario } from "../../engine/content/scenario";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { User } from "../../people/auth/accounts";
import { findOpenAttempt } from "../attempts/attempts";
import { beginAttempt } from "../attempts/begin";
import { hasPassed } from "../attempts/verdicts";
import type { Day } from "../mastery/days";
import type { Mastery } from "../mastery/load";
import { recall } from "../mastery/memory";

/** `waiting` is how many more are due than fit in a day, and `upcoming` how many fall due on each later day. */
type Queue = { questions: Question[]; scenarios: Scenario[]; waiting: number; upcoming: Map<Day, number> };

/** Daily limits, so that someone who returns after a month is not given the whole backlog at once. */
export const DAILY = { questions: 30, scenarios: 3 };

/** What is due by today, the likeliest to be forgotten first. */
export function reviewQueue(bank: Bank, { learner, today }: Pick<Mastery, "learner" | "today">): Queue {
  const queue: Queue = { questions: [], scenarios: [], waiting: 0, upcoming: new Map() };
  const memories = [...learner.memories];
  const take = <T>(items: Map<string, T>, scenario: boolean, allowed: number): T[] => {
    const own = memories.filter(([id, memory]) => memory.scenario === scenario && items.has(id));
    for (const [, { due }] of own) if (due > today) queue.upcoming.set(due, (queue.upcoming.get(due) ?? 0) + 1);
    const done = own.filter(([, { reviewed, wasDue }]) => reviewed === today && wasDue).length;
    const due = own
      .filter(([, memory]) => memory.due <= today)
      .map(([id, memory]) => ({ id, chance: recall(memory, today) }))
      .sort((a, b) => a.chance - b.chance)
      .flatMap(({ id }) => items.get(id) ?? []);
    const taken = due.slice(0, Math.max(0, allowed - done));
    queue.waiting += due.length - taken.length;
    return taken;
  };
  queue.questions = take(bank.questions, false, DAILY.questions);
  queue.scenarios = take(ordinaryScenarios(bank), true, DAILY.scenarios);
  return queue;
}

/** Opens a scenario for review, as a new variant. An open attempt that has not passed yet is kept instead. */
export async function beginReview(
  db: Db,
  options: { host: SandboxHost; user: User; scenario: Scenario },
): Promise<void> {
  const open = await findOpenAttempt(db, { userId: options.user.id, scenarioId: options.scenario.id });
  await beginAttempt(db, {
    ...options,
    vary: true,
    replacing: open && (await hasPassed(db, open)) ? open.id : undefined,
  });
}
