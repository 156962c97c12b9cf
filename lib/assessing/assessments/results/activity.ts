import { and, eq } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { attemptEvents, snapshots } from "../../../../db/schema";
import { refLogDigest } from "../../../engine/findings/ref-log";
import { isHosted, type Message, messagesIn } from "../../../engine/hosting/layout";
import type { Attempt } from "../../../learning/attempts/attempts";
import { loadStart } from "../../../learning/attempts/variant-files";
import { type ArrivedMessage, hasFailed, type Step } from "./step";

/** `failed` is null if commands were run but no status is known. `pruned` means that some early steps are gone. */
export type Activity = {
  steps: Step[];
  messages: ArrivedMessage[];
  lastFrame: number | undefined;
  commands: number;
  failed: number | null;
  rewinds: number;
  pushes: number;
  pruned: boolean;
};

type Saved = Pick<
  typeof snapshots.$inferSelect,
  "id" | "createdAt" | "commands" | "statuses" | "beforeId" | "refLogDigest" | "messages"
>;

/** An incident's server, as it was at the start. */
type ServerStart = { refLogDigest: string | null; messages: Message[] };

/** `barePushes` has the ids of the snapshots that `barePushesIn` finds. */
type Context = { rewinds: number[]; barePushes: number[]; hosted: boolean };

const PUSH_LABEL = /^\(a push of (.*)\)$/;

/**
 * An incident's server stores a push at once, and the command follows at the next prompt, naming the same snapshot as
 * the one before it. None follows if the shell or the time ended first, or if their own Git gave up after an event.
 */
function barePushesIn(saved: Saved[], start: ServerStart): number[] {
  const pushes = saved.filter(
    (each, at) => !each.commands && each.refLogDigest !== (saved[at - 1] ?? start).refLogDigest,
  );
  const explained = new Set(saved.flatMap(({ commands, beforeId }) => (commands ? [beforeId] : [])));
  const lastOfEach = new Map(pushes.map(({ beforeId, id }) => [beforeId, id]));
  return [...lastOfEach].flatMap(([beforeId, id]) => (explained.has(beforeId) ? [] : id));
}

function stepsOf({ id, createdAt, commands, statuses }: Saved, { rewinds, barePushes, hosted }: Context): Step[] {
  const moment = { frame: id, time: createdAt.getTime() };
  if (rewinds.includes(id)) {
    const text = hosted ? "Rewound the workspace and the server" : "Rewound the workspace";
    return [{ ...moment, kind: "rewind", text, status: null }];
  }
  if (barePushes.includes(id))
    return [{ ...moment, kind: "bare-push", text: "Began a push. No command was saved with it", status: null }];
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
export function activityOf(saved: Saved[], rewinds: number[], server?: ServerStart): Activity {
  const context = { rewinds, barePushes: server ? barePushesIn(saved, server) : [], hosted: Boolean(server) };
  const steps = saved.flatMap((snapshot) => stepsOf(snapshot, context));
  const commands = steps.filter(({ kind }) => kind === "command");
  const kept = new Set(saved.map(({ id }) => id));
  const known = commands.length === 0 || commands.some(({ status }) => status !== null);
  return {
    steps,
    messages: [{ id: 0, messages: server?.messages }, ...saved].flatMap(
      ({ id, messages }) => messages?.map((message) => ({ ...message, frame: id })) ?? [],
    ),
    lastFrame: saved.at(-1)?.id,
    commands: commands.reduce((sum, { text }) => sum + text.split("\n").length, 0),
    failed: known ? commands.filter(hasFailed).length : null,
    rewinds: rewinds.length,
    pushes: steps.filter(({ kind }) => kind === "push").length,
    pruned: saved.some(({ beforeId }) => beforeId !== null && !kept.has(beforeId)),
  };
}

/** The caller has checked that the viewer may see this attempt. */
export async function loadActivity(db: Db, { id: attemptId, variantId }: Attempt): Promise<Activity> {
  const { id, createdAt, commands, statuses, beforeId, messages } = snapshots;
  const [start, saved, rewinds] = await Promise.all([
    loadStart(db, variantId),
    db
      .select({ id, createdAt, commands, statuses, beforeId, messages, refLogDigest: snapshots.refLogDigest })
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
    isHosted(start) ? { refLogDigest: refLogDigest(start), messages: messagesIn(start) } : undefined,
  );
}

/** A message can quote the taker too, as in the name of a branch or the output of a check. */
export function maskActivity(activity: Activity, mask: (text: string) => string): Activity {
  return {
    ...activity,
    steps: activity.steps.map((step) => ({ ...step, text: mask(step.text) })),
    messages: activity.messages.map(({ frame, from, text }) => ({ frame, from: mask(from), text: mask(text) })),
  };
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
