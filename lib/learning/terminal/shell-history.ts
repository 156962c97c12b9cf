import { and, desc, eq, isNotNull } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { snapshots } from "../../../db/schema";
import { isTyped } from "../attempts/step-labels";

const MAX_LABEL = 500;
const RECALLED_STEPS = 100;

/** The commands entered between two states of the history file. They only label a step; no verdict reads them. */
export function commandsBetween(before: string, after: string): string | undefined {
  const added = after.startsWith(before) ? after.slice(before.length) : after.trimEnd().split("\n").at(-1);
  return added?.replaceAll("\0", "").trim().slice(0, MAX_LABEL).toWellFormed() || undefined;
}

/** A history file for a new shell, from the attempt's latest steps. A command that may have been cut short is left out. */
export async function recallHistory(db: Db, attemptId: string): Promise<string> {
  const rows = await db
    .select({ commands: snapshots.commands })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attemptId), isNotNull(snapshots.commands)))
    .orderBy(desc(snapshots.id))
    .limit(RECALLED_STEPS);
  return rows
    .flatMap(({ commands }) => (commands && commands.length < MAX_LABEL && isTyped(commands) ? `${commands}\n` : []))
    .reverse()
    .join("");
}
