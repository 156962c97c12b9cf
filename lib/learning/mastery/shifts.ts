import { createHash } from "node:crypto";
import type { Db } from "../../../db/client";
import { itemShifts } from "../../../db/schema";
import type { Shifts } from "./learner";

/** `hash` depends on the shifts alone, so it means the same on every server and after a restore. */
export type HashedShifts = { shifts: Shifts; hash: string };

const latest = new WeakMap<Db, HashedShifts & { version: string | null }>();

export async function readShifts(db: Db): Promise<Shifts> {
  const rows = await db.select().from(itemShifts).orderBy(itemShifts.itemId);
  return new Map(rows.map((row) => [row.itemId, row.shift]));
}

/** Reads the shifts only if `version`, which is a `LogVersion`'s `shifts`, has changed. */
export async function cachedShifts(db: Db, version: string | null): Promise<HashedShifts> {
  const known = latest.get(db);
  if (known?.version === version) return known;
  const shifts = await readShifts(db);
  const hash = createHash("sha256")
    .update(JSON.stringify([...shifts]))
    .digest("hex");
  latest.set(db, { shifts, hash, version });
  return { shifts, hash };
}
