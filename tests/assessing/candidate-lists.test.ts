import { text as readAll } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { deletedCandidates, outbox } from "../../db/schema";
import { OPERATIONS } from "../../lib/assessing/api/operations";
import { aidRules } from "../../lib/assessing/assessments/aids";
import { updateAssessment } from "../../lib/assessing/assessments/edit";
import {
  exportCandidateLinks,
  inviteCandidates,
  previewCandidates,
} from "../../lib/assessing/assessments/hiring/candidate-list";
import { deleteCandidate, findCandidate, revokeCandidate } from "../../lib/assessing/assessments/hiring/candidates";
import { eraseOwnData, listDeletedCandidates } from "../../lib/assessing/assessments/hiring/deleted-candidates";
import { expireCandidates } from "../../lib/assessing/assessments/hiring/retention";
import { builtInPack } from "../../lib/engine/content/pack";
import { csvOf, QUIZ, TAKE_HOME } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const pack = builtInPack();
const rowsOf = (csv) => parse(csv, { columns: true, bom: true });

const FILE = `First name,Last name,Email,Role,Department
Ada,Okafor,ada@example.com,Owner,Platform
Bo,Lindqvist,BO@example.com,Engineer,Web
Ada,Again,Ada@Example.com,,Web
Cy,Typo,cy.example.com,,
,,di@example.com,,`;

test("a file invites each address once, even when it is imported twice at once", async () => {
  const org = await organisation(db, { mail: true });
  const assessment = await org.assessment(TAKE_HOME);
  await revokeCandidate(db, org.access, (await org.invite(assessment, { email: "bo@example.com" })).assignment.id);
  const list = { assessmentId: assessment.id, file: Buffer.from(FILE), days: 3 };
  const { rows, columns } = await previewCandidates(db, org.access, list);
  expect(columns.map(({ use }) => use)).toEqual(["first", "last", "email", "none", "none"]);
  expect(rows.map(({ action, note }) => [action, note])).toEqual([
    ["invite", undefined],
    ["unchanged", expect.stringContaining("revoked")],
    ["ignore", "The same address as line 2."],
    ["problem", expect.stringContaining("email address")],
    ["invite", undefined],
  ]);
  expect((await Promise.all([1, 2].map(() => inviteCandidates(db, org.access, list)))).sort()).toEqual([0, 2]);
  expect((await db.select().from(outbox)).map(({ payload }) => payload.text.split("\n")[0]).sort()).toEqual([
    "Hello Ada Okafor,",
    "Hello,",
  ]);

  const csv = await readAll(exportCandidateLinks(db, org.access, assessment.id));
  expect(
    rowsOf(csv)
      .map(({ Email }) => Email)
      .sort(),
  ).toEqual(["ada@example.com", "di@example.com"]);
  for (const { Email, Link } of rowsOf(csv)) {
    const { assignment } = await findCandidate(db, Link.split("/").at(-1));
    expect([assignment.email, Math.round((assignment.startBy - Date.now()) / 86_400_000)]).toEqual([Email, 3]);
  }
  expect(await inviteCandidates(db, org.access, { ...list, file: Buffer.from(csv) })).toBe(0);
  const team = await org.assessment(QUIZ);
  await expect(inviteCandidates(db, org.access, { ...list, assessmentId: team.id })).rejects.toThrow(
    "Only a take-home",
  );
});

test("only a candidate's own deletion leaves a row, which has their code and lasts for the retention period", async () => {
  const org = await organisation(db);
  const assessment = await org.assessment(TAKE_HOME);
  const own = await org.invite(assessment, { name: "Quillon", email: "quillon@example.com" });
  const { id, code } = own.assignment;
  await org.sit(own);
  await deleteCandidate(db, org.access, (await org.invite(assessment)).assignment.id);
  await Promise.all([eraseOwnData(db, own.assignment), eraseOwnData(db, own.assignment)]);
  expect(await traces(db, "quillon", own.user.id, own.assignment.token)).toEqual([]);
  const list = (access = org.access) => listDeletedCandidates(db, access, assessment.id);
  const deleted = await list();
  const deletedAt = deleted[0].deletedAt.toISOString();
  expect(await list((await organisation(db)).access)).toEqual([]);

  const [row] = rowsOf(await csvOf(db, org, assessment));
  expect(Object.entries(row).filter(([, cell]) => cell)).toEqual([
    ["Code", code],
    ["Status", "deleted"],
    ["Deleted", deletedAt],
  ]);
  const call = (name, id) =>
    OPERATIONS.find((each) => each.name === name).run({ db, access: org.access, id, input: { limit: 50 } });
  expect(await call("listInvitations", assessment.id)).toEqual({
    data: [],
    next: null,
    deleted: [{ id, code, deletedAt }],
  });
  for (const name of ["getInvitation", "getResult", "revokeInvitation", "deleteCandidate"])
    await expect(call(name, id), name).rejects.toMatchObject({ code: "not-found" });

  for (const [days, left] of [
    [179, 1],
    [181, 0],
  ]) {
    await db
      .update(deletedCandidates)
      .set({ deletedAt: sql`now() - ${days} * interval '1 day'` })
      .where(eq(deletedCandidates.id, id));
    await expireCandidates(db);
    expect(await list()).toHaveLength(left);
  }
});

test("rules on documentation and AI are stated only if set, and are fixed once someone has begun", async () => {
  const org = await organisation(db);
  const assessment = await org.assessment(TAKE_HOME);
  const edit = (changes) =>
    updateAssessment(db, org.access, { pack, id: assessment.id, spec: { ...assessment.spec, ...changes } });
  expect(aidRules(assessment.spec)).toEqual([]);
  const rules = { docsAllowed: true, aiAllowed: false };
  expect(aidRules((await edit(rules)).spec)).toEqual(["Documentation is allowed.", "AI tools are not allowed."]);
  await org.begin(await org.invite(assessment));
  for (const changes of [{}, { ...rules, aiAllowed: true }])
    await expect(edit(changes)).rejects.toThrow("documentation and AI");
  expect((await edit({ ...rules, title: "New" })).spec).toMatchObject(rules);
});
