import { and, eq, exists, inArray, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, sittingIsLive, sittingItems, sittings, snapshots } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { EMPTY_DRAFT, MAX_NOTE } from "../../engine/questions/draft";
import { validateDraft } from "../../engine/questions/marking";
import { NOTE_TOO_LONG } from "../../learning/attempts/closing-notes";
import { storeBrowserEvents } from "./browser-events";
import { noteSavedAnswer } from "./early-marks";
import type { BrowserEvent } from "./protocol";
import { draftSchema, type HeartbeatReply, type Saved, type SaveReply } from "./protocol";
import { sameAnswer } from "./same-answer";
import { findSitting, isOwnSitting, loadItems, type OwnSitting, type Sitting, showingOf } from "./sittings";

/** An open page sends heartbeats more often than this, so time beyond it was not spent on the item. */
const MAX_GAP_SECONDS = 30;

async function ownSitting(db: Db, options: OwnSitting): Promise<Sitting> {
  const sitting = await findSitting(db, options);
  if (!sitting) throw new AppError("not-found", "You have no such test.");
  return sitting;
}

/**
 * Stores an answer and its flag. Sending the same again is harmless, and a late copy cannot replace a newer answer.
 * An incident's answer is its closing note.
 */
export function saveAnswer(db: Db, options: OwnSitting & Saved & { position: number }): Promise<SaveReply> {
  const { sittingId, position, draft, flagged } = options;
  return db.transaction(async (tx) => {
    // Ending the sitting waits for this lock, so what is acknowledged here is what gets graded.
    await tx.select({ id: sittings.id }).from(sittings).where(isOwnSitting(options)).for("no key update");
    const sitting = await ownSitting(tx, options);
    const [item] = await loadItems(tx, sittingId, [position]);
    if (!item) throw new AppError("not-found", "The test has no such item.");
    const stored = { revision: item.revision, draft: item.draft, flagged: item.flagged };
    if (sameAnswer(stored, options)) return { outcome: "saved", stored };
    if (sitting.state !== "live") return { outcome: "ended" };
    if (options.revision !== item.revision) return { outcome: "conflict", stored };

    if (sitting.kind !== "interview" && (draft.spoken || draft.followUpSpoken))
      throw new AppError("invalid", "Only a mock interview can be answered aloud.");
    if (item.kind === "question") validateDraft(item.question, showingOf(sitting, item), draft);
    else if (draft.text.length > MAX_NOTE) throw new AppError("invalid", NOTE_TOO_LONG);
    const next = { revision: item.revision + 1, draft, flagged };
    await tx
      .update(sittingItems)
      .set(next)
      .where(and(eq(sittingItems.sittingId, sittingId), eq(sittingItems.position, position)));
    if (item.kind === "question") await noteSavedAnswer(tx, { sittingId, position, revision: next.revision });
    return { outcome: "saved", stored: next };
  });
}

/** Adds the time since the last heartbeat to the item that each browser was showing. */
export async function creditTime(tx: Db, sittingIds: string[]): Promise<void> {
  await tx.execute(sql`update ${sittingItems} set seconds = seconds + greatest(0, least(${MAX_GAP_SECONDS},
      extract(epoch from least(clock_timestamp(), deadline) - viewing_since)))
    from ${sittings} where ${inArray(sittings.id, sittingIds)} and sitting_id = ${sittings.id} and position = viewing`);
}

/** What the browser needs to stay in sync: the time left, and what any tab has saved. */
export async function readHeartbeatReply(db: Db, options: OwnSitting): Promise<HeartbeatReply> {
  const { remainingMs, id } = await ownSitting(db, options);
  const worked = exists(
    db
      .select({ id: snapshots.id })
      .from(snapshots)
      .innerJoin(attempts, eq(attempts.id, snapshots.attemptId))
      .where(and(eq(attempts.sittingId, id), sql`${attempts}.scenario_id = ${sittingItems}.item_id`)),
  );
  const { position, revision, draft, flagged } = sittingItems;
  const rows = await db
    .select({ position, revision, draft, flagged, worked: sql<boolean>`${worked}` })
    .from(sittingItems)
    .where(eq(sittingItems.sittingId, id));
  return {
    remainingMs,
    worked: rows.filter((row) => row.worked).map((row) => row.position),
    saved: Object.fromEntries(
      rows.map((row) => [
        row.position,
        { revision: row.revision, flagged: row.flagged, draft: draftSchema.parse(row.draft ?? EMPTY_DRAFT) },
      ]),
    ),
  };
}

export async function heartbeat(
  db: Db,
  options: OwnSitting & { viewing: number | null; facts?: BrowserEvent[] },
): Promise<HeartbeatReply> {
  await db.transaction(async (tx) => {
    const silence = sql<number>`coalesce(extract(epoch from clock_timestamp() - ${sittings.viewingSince}), 0)`.mapWith(
      Number,
    );
    const [live] = await tx
      .select({ id: sittings.id, kind: sittings.kind, viewing: sittings.viewing, silence })
      .from(sittings)
      .where(and(isOwnSitting(options), sittingIsLive))
      .for("no key update");
    if (!live) return;
    if (live.kind === "assessment") await storeBrowserEvents(tx, live, options.facts ?? []);
    await creditTime(tx, [live.id]);
    await tx
      .update(sittings)
      .set({ viewing: options.viewing, viewingSince: sql`clock_timestamp()` })
      .where(eq(sittings.id, live.id));
  });
  return readHeartbeatReply(db, options);
}
