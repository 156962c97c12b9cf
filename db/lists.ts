// Paging, sorting and searching in Postgres, for every list that can grow long.

import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "./client";

export const PAGE_SIZE = 50;
const BATCH_SIZE = 500;
/** Each word is tried on every row, so a pasted paragraph must not become hundreds of them. */
const MAX_SEARCH_WORDS = 12;

/** `number` counts from 1. `first` is the index of the page's first item in the whole list. */
export type Page<T> = { items: T[]; number: number; first: number; total: number };

export type Range = { offset: number; limit: number };

/** A key, or with a minus sign its reverse. */
export type Sort<Key extends string> = Key | `-${Key}`;

/** What a URL asks of a list: words to search for, an order and a page. */
export type ListQuery<Key extends string = never> = { q?: string; sort?: Sort<Key>; page?: string };

/** The page that a URL asks for, or the nearest that exists. */
export function locatePage(total: number, asked: unknown, size = PAGE_SIZE): Omit<Page<unknown>, "items"> {
  const number = Math.min(z.coerce.number().int().min(1).catch(1).parse(asked), Math.max(1, Math.ceil(total / size)));
  return { number, first: (number - 1) * size, total };
}

export async function loadPage<T>(
  total: number,
  asked: unknown,
  load: (range: Range) => Promise<T[]>,
  size = PAGE_SIZE,
): Promise<Page<T>> {
  const place = locatePage(total, asked, size);
  return { ...place, items: total === 0 ? [] : await load({ offset: place.first, limit: size }) };
}

/** For a list with joins. Postgres drops the columns and the outer joins that the count does not need. */
export function countRows(db: Db, query: SQLWrapper): Promise<number> {
  return db.$count(sql`(${query.getSQL()}) as listed`);
}

/** The embedded database has the C locale, where `lower` knows only ASCII. These remain once accents are removed. */
const CAPITALS = "ÆÐĐŁØŒÞΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЂЄЅІЈЉЊЋЏҐ";
const TO_SMALL = sql.raw(`'${CAPITALS}ς', '${CAPITALS.toLowerCase()}σ'`);

/** In lower case and without accents. Text that is all ASCII skips the slow part. */
function folded(text: SQLWrapper): SQL {
  return sql`lower(case when octet_length(${text}) = length(${text}) then ${text}
    else translate(regexp_replace(normalize(${text}, nfd), '[\\u0300-\\u036f]', '', 'g'), ${TO_SMALL}) end)`;
}

/** Whether each word of `q` is somewhere in the columns, whatever its case and accents. No character is a wildcard. */
export function matchesSearch(q: string | undefined, ...columns: SQLWrapper[]): SQL | undefined {
  const text = folded(sql`concat_ws(' ', ${sql.join(columns, sql`, `)})`);
  const words = [...new Set(q?.match(/[^\s\0]+/g))].slice(0, MAX_SEARCH_WORDS);
  if (words.length === 0) return undefined;
  const patterns = words.map((word) => folded(sql`${`%${word.replace(/[\\%_]/g, "\\$&")}%`}::text`));
  return sql`(${text} like all (array[${sql.join(patterns, sql`, `)}]))`;
}

/**
 * A key that sorts names as people expect in any locale of the database: "Émile" among the Es, and "Trainee 2" before
 * "Trainee 10". Each number is padded to ten digits.
 */
export function nameOrder(name: SQLWrapper): SQL {
  const padded = sql`regexp_replace(${folded(name)}, '([0-9]+)', '000000000\\1', 'g')`;
  return sql`(regexp_replace(${padded}, '0*([0-9]{10,})', '\\1', 'g') collate "C")`;
}

/**
 * The `order by` for a sort. Missing values come last in both directions. `ties` must end with something unique, or a
 * row could be on two pages and another on none.
 */
export function sortedBy<Key extends string>(
  keys: Record<Key, SQLWrapper>,
  sort: Sort<NoInfer<Key>>,
  ...ties: [SQLWrapper, ...SQLWrapper[]]
): SQL[] {
  const key = keys[sort.replace(/^-/, "") as Key];
  const first = sort.startsWith("-") ? sql`${key} desc nulls last` : sql`${key} asc nulls last`;
  return [first, ...ties.map((tie) => sql`${tie}`)];
}

/**
 * Reads a list for an export. `load` gives the rows that follow `last`, by a unique key. No connection is held between
 * batches, so slow downloads cannot use up the pool.
 */
export async function* inBatches<Row>(
  load: (last: Row | undefined, limit: number) => Promise<Row[]>,
  size = BATCH_SIZE,
): AsyncGenerator<Row[]> {
  let last: Row | undefined;
  for (;;) {
    const rows = await load(last, size);
    if (rows.length > 0) yield rows;
    if (rows.length < size) return;
    last = rows.at(-1);
  }
}

/** Loads rows in the order of `sorted`. Sorting only ids keeps the joins to the rows that are shown. */
export async function inOrderOf<Row extends { id: string }>(
  sorted: { id: string }[],
  load: (ids: string[]) => Promise<Row[]>,
): Promise<Row[]> {
  if (sorted.length === 0) return [];
  const rows = new Map((await load(sorted.map(({ id }) => id))).map((row) => [row.id, row]));
  return sorted.flatMap(({ id }) => rows.get(id) ?? []);
}

/** Like `inBatches`, for an order that no index gives: the caller sorts the ids once, and the rows keep that order. */
export async function* inBatchesById<Row extends { id: string }>(
  sorted: { id: string }[],
  load: (ids: string[]) => Promise<Row[]>,
  size = BATCH_SIZE,
): AsyncGenerator<Row[]> {
  for (let first = 0; first < sorted.length; first += size)
    yield await inOrderOf(sorted.slice(first, first + size), load);
}

export async function* rowsOf<Row>(batches: AsyncIterable<Row[]>): AsyncGenerator<Row> {
  for await (const rows of batches) yield* rows;
}
