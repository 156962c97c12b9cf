import { eq, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Db, one } from "../../../db/client";
import { variants } from "../../../db/schema";
import { memoizeAsync } from "../../base/memoize-async";
import { type Archive, contentBytes, parseArchive } from "../../engine/sandbox/archive";
import { MB } from "../../engine/sandbox/limits";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { checkFormat, gunzip } from "./compression";

type Column = typeof variants.start | typeof variants.keyObjects;

/** The driver decodes a value in one go, so a large one is read in pieces, between which other work can run. */
const PIECE_BYTES = MB;

export async function readColumn(db: Db, id: string, column: Column): Promise<{ format: number; bytes: Buffer }> {
  const read = async (at: number): Promise<{ format: number; length: number; piece: Buffer }> => {
    const piece = sql<Buffer>`substring(${column} from ${at + 1}::int for ${PIECE_BYTES}::int)`;
    const fields = { format: variants.format, length: sql<number>`length(${column})`, piece };
    return one(await db.select(fields).from(variants).where(eq(variants.id, id)));
  };
  const { format, length, piece } = await read(0);
  checkFormat(format);
  const stored = Buffer.allocUnsafe(length);
  for (let at = piece.copy(stored); at < length; at += PIECE_BYTES) (await read(at)).piece.copy(stored, at);
  return { format, bytes: await gunzip(stored) };
}

/** These never change. Callers that ask at the same time share one reading. */
export function cacheFiles(read: (db: Db, id: string) => Promise<Archive>): (db: Db, id: string) => Promise<Archive> {
  const cache = new LRUCache<string, Archive, Db>({
    maxSize: 512 * MB,
    sizeCalculation: (files) => 1 + contentBytes(files.values()) + files.size * 1024,
    ignoreFetchAbort: true,
    fetchMethod: (id, _stale, { context: db }) => read(db, id),
  });
  return (db, id) => cache.forceFetch(id, { context: db });
}

/** A variant's start. Every workspace of its attempts is built on this, so how it is read must never change. */
export const loadStart: (db: Db, variantId: string) => Promise<Snapshot> = cacheFiles(async (db, id) =>
  parseArchive((await readColumn(db, id, variants.start)).bytes),
);

const cachedFolder = memoizeAsync<{ folder: string }>(2000);

/** The folder of the learner's repository, for a caller that needs nothing else of the definition. */
export async function loadFolder(db: Db, variantId: string): Promise<string> {
  const read = async (): Promise<{ folder: string }> =>
    one(
      await db
        .select({ folder: sql<string>`${variants.definition}->>'folder'` })
        .from(variants)
        .where(eq(variants.id, variantId)),
    );
  return (await cachedFolder(variantId, read)).folder;
}
