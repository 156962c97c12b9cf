import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { people } from "../../db/schema";
import { toCsv } from "../../lib/base/csv";
import { AppError } from "../../lib/base/errors";
import { decodeText } from "../../lib/base/text";
import { listPeople } from "../../lib/people/orgs/people";
import { exportRoster, importRoster, previewRoster } from "../../lib/people/orgs/roster";
import { readRoster } from "../../lib/people/orgs/roster/read";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const planRoster = async (...args) => (await previewRoster(...args)).rows;
const read = async (bytes, codePage = undefined) =>
  (await readRoster({ file: Buffer.from(bytes), codePage })).rows
    .filter(({ skip }) => !skip)
    .map(({ name, email }) => [name, email]);

const TWO = [
  ["Zoë Šimić", "zoe@example.com"],
  ["O’Neil, Pat", "pat@example.com"],
];
const PLAIN = 'Name,Email\r\nZoë Šimić,zoe@example.com\r\n"O’Neil, Pat",pat@example.com\r\n';

test.each(
  Object.entries({
    "UTF-8 with a byte-order mark": `\ufeff${PLAIN}`,
    "UTF-16 with tabs": Buffer.from(
      "\ufeffName\tEmail\r\nZoë Šimić\tzoe@example.com\r\nO’Neil, Pat\tpat@example.com",
      "utf16le",
    ),
    "big-endian UTF-16 with no mark": Buffer.from(PLAIN, "utf16le").swap16(),
    "semicolons, a title and empty rows":
      "Platform, 2027;;\n;;\n E-MAIL ;Desk; full name\nzoe@example.com;4;Zoë Šimić\n\n;;\npat@example.com;5;O’Neil, Pat",
    "a sep= line and old Mac line ends": "sep=;\rname;email\rZoë Šimić;zoe@example.com\rO’Neil, Pat;pat@example.com",
    "accents as separate marks": PLAIN.normalize("NFD"),
    "names in two columns":
      'Last name,First name,Email address\nŠimić,Zoë,zoe@example.com\nPat,"O’Neil,",pat@example.com',
    "mailboxes in a column": 'email\nZoë Šimić <zoe@example.com>\n"O’Neil, Pat <pat@example.com>"',
    "a mail program's list": 'Zoë Šimić <zoe@example.com>; "O’Neil, Pat" <pat@example.com>',
    "rows pasted with no header": "The team\nZoë Šimić\tzoe@example.com\npat@example.com\tO’Neil, Pat\tPlatform",
  }),
)("reads %s", (_, file) => expect(read(file)).resolves.toEqual(TWO));

test("a Windows code page is read as Western, is said to be assumed, and can be chosen", async () => {
  const file = (...name) =>
    Buffer.concat([Buffer.from("name,email\n"), Buffer.from(name), Buffer.from(",a@example.com")]);
  expect(decodeText(file(0x8a, 0x92, 0xe9))).toEqual({
    text: "name,email\nŠ’é,a@example.com",
    assumed: "windows-1252",
  });
  expect(await read(file(0xc0, 0xed, 0xff), "windows-1251")).toEqual([["Аня", "a@example.com"]]);
});

test("a stray byte in UTF-8 spoils only its own row", async () => {
  const { text } = decodeText(
    Buffer.concat([Buffer.from(`${PLAIN}Bo`), Buffer.of(0xe9), Buffer.from(",bo@example.com")]),
  );
  const plan = await planRoster(db, (await organisation(db)).access, { text });
  expect(plan).toMatchObject([{ name: "Zoë Šimić" }, { action: "invite" }, { action: "problem" }]);
});

test.each([
  ["PK\x03\x04\0\0", "save it as CSV"],
  ['email,name\na@example.com,"Ada\nb@example.com,Bo', "never closed"],
  ["email,e-mail\na,b", "two email columns"],
])("%j is refused with its cause", async (text, cause) => {
  const { access } = await organisation(db);
  await expect(importRoster(db, access, { text })).rejects.toThrow(cause);
});

test("any text gives rows or a clear refusal", async () => {
  const pieces = fc.constantFrom(
    "email",
    "name",
    "a@example.com",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    '"',
    "<",
    ">",
    "@",
    " ",
    "é",
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 40 }), async (parts) => {
    try {
      return Array.isArray((await readRoster({ text: parts.join("") })).rows);
    } catch (error) {
      return error instanceof AppError;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("the preview says what each row would do, and writes nothing", async () => {
  const org = await organisation(db);
  const manager = await org.join("manager");
  const member = await org.join();
  const rows = [
    "ADA@Example.com,Ada,Web,",
    "ada@example.com,Ada,Ops,",
    "not an address,Bo,,",
    ",Cy,,",
    "di@example.com,Di,,owner",
    "ed@example.com,Doe, Ed,Web,x",
    `${member.user.email},,Web,`,
  ];
  const roster = { text: `Staff\nemail,name,team,role\n${rows.join("\n")}` };
  const before = await db.select().from(people);
  const plan = await planRoster(db, manager.access, roster);
  expect(plan.map(({ line, action }) => `${line} ${action}`)).toEqual([
    "1 ignore",
    "3 invite",
    "4 ignore",
    "5 problem",
    "6 problem",
    "7 problem",
    "8 problem",
    "9 update",
  ]);
  expect(await db.select().from(people)).toEqual(before);

  await Promise.all([1, 2].map(() => importRoster(db, manager.access, roster)));
  const listed = await listPeople(db, org.access);
  expect(listed).toHaveLength(4);
  expect(listed.find(({ name }) => name === "Ada")).toMatchObject({
    email: "ada@example.com",
    status: "invited",
    teams: [{ name: "Ops" }, { name: "Web" }],
  });
});

test("our own export imports again, and holds no formula", async () => {
  const from = await organisation(db);
  const to = await organisation(db);
  const names = ["=1+1", "@Ada", "'-quoted", 'Zoë "Z", Šimić'];
  await importRoster(db, from.access, {
    text: toCsv([
      ["Name", "Email", "Teams"],
      ...names.map((name, at) => [name, `+p${at}@example.com`, at ? "-Web; Ops" : "Sales, North"]),
    ]),
  });
  const text = String(await buffer(exportRoster(db, from.access)));
  expect(text).not.toMatch(/(^|,)"[=+@-]/m);
  expect((await planRoster(db, from.access, { text })).map(({ action }) => action)).toEqual(Array(5).fill("unchanged"));
  await importRoster(db, to.access, { text });
  const invited = async ({ access }) =>
    (await listPeople(db, access))
      .filter(({ role }) => role === "member")
      .map(({ name, email, teams }) => [name, email, teams.map((team) => team.name)]);
  expect(await invited(to)).toEqual(await invited(from));
  expect((await invited(to)).map(([name]) => name).sort()).toEqual(names.toSorted());
});
