import fs from "node:fs";
import path from "node:path";
import { getTableName, is } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as schema from "../../db/schema";
import { ROOT } from "../../lib/base/paths";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const entriesOf = (folder) => fs.readdirSync(path.join(ROOT, folder)).sort();

const sources = ["app", "bin", "db", "lib"]
  .flatMap((folder) => fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => /\.[jt]sx?$/.test(file))
  .map((file) => ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));

/** The rows of a table on the architecture page, each cell as its list of `names`. The page is the rule, so it cannot go stale. */
function documented(heading) {
  const [table] = new RegExp(`^\\| ${heading} .*?\\n\\n`, "ms").exec(read("docs/architecture.md"));
  const rows = table.trim().split("\n").slice(2);
  return rows.map((row) =>
    row
      .split("|")
      .slice(1)
      .map((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name)),
  );
}

function nodesOf(source) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return nodes;
}

const isIn = (file, folders) => folders.some((folder) => file.startsWith(folder));

describe("the groups", () => {
  const rows = documented("Group");
  const groups = rows.map(([[group]]) => group);
  /** `db/` comes after the engine, which therefore needs no database. */
  const order = [...groups.slice(0, 2), "db/", ...groups.slice(2), "app/", "bin/"];
  const rankOf = (file) => order.findIndex((folder) => file.startsWith(folder));

  function importsOf({ fileName: file, text }) {
    return ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => {
      if (fileName.startsWith("@/")) return fileName.slice(2);
      return fileName.startsWith(".") ? path.join(path.dirname(file), fileName) : [];
    });
  }

  test("are all that lib holds, and tests has the same ones", () => {
    const names = groups.map((group) => path.basename(group));
    expect(entriesOf("lib")).toEqual(names.toSorted());
    expect(entriesOf("tests")).toEqual([...names, "browser", "content", "frozen", "support"].sort());
  });

  test("have the folders that the map shows", () => {
    for (const [[group], names] of rows) {
      const folders = entriesOf(group).filter((name) => !name.includes("."));
      expect(
        folders.map((name) => `${name}/`),
        group,
      ).toEqual(names.filter((name) => name.endsWith("/")).sort());
    }
  });

  test("import only earlier ones, and db imports none", () => {
    const imports = sources.flatMap((source) => importsOf(source).map((target) => [source.fileName, target]));
    expect(imports.length).toBeGreaterThan(1000);
    const wrong = imports.filter(([file, target]) =>
      file.startsWith("db/") ? !target.startsWith("db/") : rankOf(target) > rankOf(file),
    );
    expect(wrong.map((pair) => pair.join(" imports "))).toEqual([]);
  });
});

describe("the tables", () => {
  const tables = new Map(
    Object.entries(schema).flatMap(([name, table]) => (is(table, PgTable) ? [[name, getTableName(table)]] : [])),
  );
  const owners = new Map(documented("Owner").flatMap(([[owner], names]) => names.map((name) => [name, owner])));
  /** These make up sample rows that no user could, such as sittings of last month. */
  const SEEDERS = ["lib/ops/demo/", "lib/ops/bench/"];

  /** The tables that a file writes, through Drizzle or in SQL. */
  function writesOf(source) {
    const built = nodesOf(source).flatMap((node) => {
      const writes =
        ts.isCallExpression(node) && /^(db|tx|this\.db)\s*\.(insert|update|delete)$/.test(node.expression.getText());
      return writes ? node.arguments[0].getText() : [];
    });
    const statements = source.text.matchAll(/\b(?:insert into|update|delete from|truncate) (?:\$\{(\w+)\}|(\w+))/g);
    const written = [...statements].map(([, variable, name]) => tables.get(variable) ?? name);
    return [...built.map((name) => tables.get(name) ?? name), ...written.filter((name) => owners.has(name))];
  }

  test("each have one owner", () => {
    expect(
      documented("Owner")
        .flatMap(([, names]) => names)
        .sort(),
    ).toEqual([...tables.values()].sort());
  });

  test("are written only by their owner", () => {
    const writes = sources
      .filter(({ fileName }) => !isIn(fileName, SEEDERS))
      .flatMap((source) => writesOf(source).map((table) => ({ file: source.fileName, table })));
    expect(writes.filter(({ file, table }) => !file.startsWith(owners.get(table)))).toEqual([
      // The queue writes the columns that a table's owner has handed to it.
      { file: "lib/ops/jobs/queue.ts", table: "table" },
      { file: "lib/ops/jobs/queue.ts", table: "queue.table" },
      { file: "lib/ops/jobs/queue.ts", table: "queue.table" },
    ]);
    // So a way of writing that this test cannot see does not go unnoticed.
    expect([...owners.keys()].filter((name) => !writes.some(({ table }) => table === name))).toEqual([]);
  });

  test("of sittings are read outside the engine only for the two rules that come before it", () => {
    const names =
      /import \{[^}]*\b(sittings|sittingItems|sittingIsLive)\b[^}]*\} from "[^"]*db\/|\b(from|join) sitting(s|_items)\b/;
    const readers = sources.filter(
      ({ fileName, text }) => !isIn(fileName, ["db/", owners.get("sittings"), ...SEEDERS]) && names.test(text),
    );
    expect(readers.map(({ fileName }) => fileName).sort()).toEqual([
      "lib/learning/answers/embargo.ts",
      "lib/learning/attempts/sitting-rules.ts",
    ]);
  });
});

test("only the engine branches on a question's type, or tells things apart by their fields", () => {
  const branch =
    /\btype [!=]== "(single|multiple|predict|order|command|open)"|"(type|options|prompt|chosen|sequence|command|text)" in (item|question|response)\b/;
  const outside = sources.filter(({ fileName }) => !fileName.startsWith("lib/engine/"));
  expect(outside.filter(({ text }) => branch.test(text)).map(({ fileName }) => fileName)).toEqual([]);
});

test("pages read content only through the catalogue", () => {
  const pages = sources.filter(({ fileName }) =>
    isIn(fileName, ["app/", "lib/people/", "lib/learning/", "lib/assessing/"]),
  );
  const loading = pages.filter(({ text }) => /\b(builtInPack|loadPack|readPacks|loadScenario|DiskPacks)\b/.test(text));
  expect(loading.map(({ fileName }) => fileName)).toEqual([]);
});

test("the relay loads nothing that grades or renders", async () => {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/ops/server/relay-main.ts"],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs);
  expect(files).toContain("lib/learning/terminal/autosave.ts");
  expect(
    files.filter((file) => isIn(file, ["app/", "lib/engine/grading/", "lib/assessing/", "lib/ops/jobs/"])),
  ).toEqual([]);
});
