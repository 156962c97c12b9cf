import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { streamDownload } from "../../app/_server/download";
import { listQuerySchema } from "../../app/_server/list-query";
import { inBatches, inBatchesById, loadPage, matchesSearch, nameOrder, sortedBy } from "../../db/lists";
import { streamCsv, toCsv } from "../../lib/base/csv";
import { streamJson } from "../../lib/base/stream-json";
import { testDatabase } from "../support/database";

const db = await testDatabase();
const name = sql`name`;

async function select(names, { where = sql`true`, order = [sql`place`] }) {
  const rows = await db.execute(sql`
    select name from jsonb_array_elements_text(${JSON.stringify(names)}::jsonb) with ordinality as list (name, place)
    where ${where} order by ${sql.join(order, sql`, `)}`);
  return rows.map((row) => row.name);
}

describe("in Postgres", () => {
  const NAMES = ["Émile Zola", "100% sure", "a_b", "back\\slash", "Łukasz", "Иван", "Οδυσσέας"];

  test.each([
    ["zola EMILE", ["Émile Zola"]],
    ["zolá", ["Émile Zola"]],
    ["%", ["100% sure"]],
    ["_", ["a_b"]],
    ["\\", ["back\\slash"]],
    ["łuk", ["Łukasz"]],
    ["иВАН", ["Иван"]],
    ["ΟΔΥΣΣΕΑΣ", ["Οδυσσέας"]],
    ["zola sure", []],
    [" \0", NAMES],
  ])("a search for %j finds %j", async (q, found) => {
    expect(await select(NAMES, { where: matchesSearch(q, name, sql`null`) })).toEqual(found);
  });

  test("names sort as people expect, and a missing value comes last either way", async () => {
    const sorted = ["ada", "Bo", "Émile", "Eve", "Trainee 2", "trainee 010", "Trainee 11"];
    const by = (sort) =>
      select([null, ...sorted.toReversed()], { order: sortedBy({ name: nameOrder(name) }, sort, name) });
    expect(await by("name")).toEqual([...sorted, null]);
    expect(await by("-name")).toEqual([...sorted.toReversed(), null]);
  });
});

test("a URL that makes no sense gives the nearest list that does", async () => {
  const schema = listQuerySchema(["name"]);
  expect(schema.parse({ q: " a\0b ", sort: "-name", page: "2" })).toEqual({ q: "a b", sort: "-name", page: "2" });
  expect(schema.parse({ q: ["a", "b"], sort: "token", page: "-1" })).toEqual({});
  expect(await loadPage(120, "99", async (range) => [range])).toMatchObject({
    number: 3,
    items: [{ offset: 100, limit: 50 }],
  });
});

describe("a streamed download", () => {
  function numbers(total, failAfter = total + 1) {
    const loads = [];
    const batches = inBatches(async (last = 0, limit) => {
      if (last >= failAfter) throw new Error("The database went away, as this test asked.");
      loads.push(last);
      return Array.from({ length: Math.min(limit, total - last) }, (_, index) => last + index + 1);
    }, 2);
    const chunks = streamCsv(["N", "Text"], batches, (number) => [number, "=1"]);
    return { loads, response: streamDownload("Numbers", "csv", chunks) };
  }

  test.each([0, 4, 5])("of %i rows is the same file as one made whole", async (total) => {
    const rows = Array.from({ length: total }, (_, index) => [index + 1, "=1"]);
    const bytes = Buffer.from(await (await numbers(total).response).arrayBuffer());
    expect(bytes.toString()).toBe(toCsv([["N", "Text"], ...rows]));
  });

  test("reads no further than the client has", async () => {
    const { loads, response } = numbers(100);
    const reader = (await response).body.getReader();
    await reader.read();
    await reader.read();
    await nextTurn();
    await reader.cancel();
    await nextTurn();
    expect(loads).toEqual([0, 2]);
  });

  test("fails before it starts, or breaks part-way, but never ends short", async () => {
    await expect(numbers(9, 0).response).rejects.toThrow("went away");
    await expect((await numbers(9, 4).response).text()).rejects.toThrow("could not finish");
  });

  test("by id keeps its order, without the rows that were deleted meanwhile", async () => {
    const rowsOf = (ids) => [...ids].map((id) => ({ id }));
    const load = async (ids) => rowsOf(ids.filter((id) => id !== "d").sort());
    expect(await Readable.from(inBatchesById(rowsOf("cadb"), load, 2)).toArray()).toEqual([rowsOf("ca"), rowsOf("b")]);
  });
});

test("streamed JSON is what JSON.stringify gives, and loads a large value only when its turn comes", async () => {
  const bytes = Buffer.alloc(1_000_001, "gitproof");
  const plain = { at: new Date(0), missing: undefined, nested: { lines: ["a\nb", {}] } };
  let loaded = 0;
  const load = async () => (loaded++ < 2 ? bytes : undefined);
  const items = Readable.from([1, 2, 3].map((number) => ({ number, data: load })));
  const chunks = streamJson({ ...plain, none: Readable.from([]), items });
  const { value: first } = await chunks.next();
  expect(loaded).toBe(1);
  const data = bytes.toString("base64");
  const whole = { ...plain, none: [], items: [{ number: 1, data }, { number: 2, data }, { number: 3 }] };
  expect(first + (await text(chunks)) === JSON.stringify(whole, undefined, 1)).toBe(true);
});
