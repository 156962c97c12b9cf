import { and, eq } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { attemptEvents, snapshots } from "../../../../db/schema";
import { hasFailed, type Step } from "./step";

/** `failed` is null if commands were run but no status is known. `pruned` means that some early steps are gone. */
export type Activity = {
  steps: Step[];
  lastFrame: number | undefined;
  commands: number;
  failed: number | null;
  rewinds: number;
  pushes: number;
  pruned: boolean;
};

type Saved = Pick<typeof snapshots.$inferSelect, "id" | "createdAt" | "commands" | "statuses" | "beforeId">;

const PUSH_LABEL = /^\(a push of (.*)\)$/;

function stepsOf({ id, createdAt, commands, statuses }: Saved, rewinds: number[]): Step[] {
  const moment = { frame: id, time: createdAt.getTime() };
  if (rewinds.includes(id)) return [{ ...moment, kind: "rewind", text: "Rewound the workspace", status: null }];
  if (!commands) return [];
  const pushed = statuses ? undefined : PUSH_LABEL.exec(commands)?.[1];
  if (pushed) return [{ ...moment, kind: "push", text: `Pushed ${pushed} with their own Git`, status: null }];
  const lines = commands.split("\n");
  if (lines.length === statuses?.length)
    return lines.map((text, at) => ({ ...moment, kind: "command", text, status: statuses[at] ?? null }));
  // Lines that were pasted together share one prompt, so a status cannot be given to any one of them.
  const status = statuses?.find((each) => hasFailed({ status: each })) ?? statuses?.at(-1) ?? null;
  return [{ ...moment, kind: "command", text: commands, status }];
}

/** `saved` is oldest first, and `rewinds` has the ids of the snapshots that rewinds made. */
export function activityOf(saved: Saved[], rewinds: number[]): Activity {
  const steps = saved.flatMap((snapshot) => stepsOf(snapshot, rewinds));
  const commands = steps.filter(({ kind }) => kind === "command");
  const kept = new Set(saved.map(({ id }) => id));
  const known = commands.length === 0 || commands.some(({ status }) => status !== null);
  return {
    steps,
    lastFrame: saved.at(-1)?.id,
    commands: commands.reduce((sum, { text }) => sum + text.split("\n").length, 0),
    failed: known ? commands.filter(hasFailed).length : null,
    rewinds: rewinds.length,
    pushes: steps.filter(({ kind }) => kind === "push").length,
    pruned: saved.some(({ beforeId }) => beforeId !== null && !kept.has(beforeId)),
  };
}

/** The caller has checked that the viewer may see this attempt. */
export async function loadActivity(db: Db, attemptId: string): Promise<Activity> {
  const { id, createdAt, commands, statuses, beforeId } = snapshots;
  const [saved, rewinds] = await Promise.all([
    db
      .select({ id, createdAt, commands, statuses, beforeId })
      .from(snapshots)
      .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
      .orderBy(id),
    db
      .select({ id: attemptEvents.number })
      .from(attemptEvents)
      .where(and(eq(attemptEvents.attemptId, attemptId), eq(attemptEvents.kind, "rewind"))),
  ]);
  return activityOf(
    saved,
    rewinds.map((rewind) => rewind.id),
  );
}

export type Totals = Pick<Activity, "commands" | "failed" | "rewinds" | "pushes">;

export function totalsOf(all: Totals[]): Totals {
  const sum = (field: keyof Totals): number => all.reduce((total, each) => total + (each[field] ?? 0), 0);
  return {
    commands: sum("commands"),
    failed: all.some(({ failed }) => failed === null) ? null : sum("failed"),
    rewinds: sum("rewinds"),
    pushes: sum("pushes"),
  };
}
