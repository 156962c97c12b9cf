import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { OPERATIONS } from "../../lib/assessing/api/operations";
import { pageTokens } from "../../lib/assessing/api/tokens";
import { pageDeliveries } from "../../lib/assessing/api/webhooks";
import { pageAssessments } from "../../lib/assessing/assessments/assessment-list";
import { assignPeople } from "../../lib/assessing/assessments/assign";
import { countAssigned, loadOffer, suggestGroup } from "../../lib/assessing/assessments/assignable";
import { pageOwnWork } from "../../lib/assessing/assessments/own-work";
import {
  ownCertificates,
  pageOwnCertificates,
  searchCertificates,
} from "../../lib/assessing/certificates/certificates";
import { pageOrganisationTrust } from "../../lib/assessing/reserving/reservations";
import { countGradingFaults } from "../../lib/assessing/sittings/grading-queue";
import { pageReports } from "../../lib/learning/study/reports";
import { pageAccountInvitations } from "../../lib/people/auth/admin/invitations";
import { pageAdminLog } from "../../lib/people/auth/admin/log";
import { exportAudit, pageAudit } from "../../lib/people/orgs/audit";
import { pagePeople } from "../../lib/people/orgs/people-list";
import { exportRoster } from "../../lib/people/orgs/roster";
import { pageTeams } from "../../lib/people/orgs/teams";
import { addUser, testDatabase } from "../support/database";
import { longLists } from "../support/long-lists";
import { organisation } from "../support/organisations";

/** More than one batch of an export. */
const SIZE = 510;
const ITEMS = [{ id: "reset-keep-staged" }];

const db = await testDatabase();
const { org, assessment, member } = await longLists(db, { size: SIZE, teams: 60 });
const { access } = org;
const admin = await addUser(db, "admin");
const rival = await organisation(db);

const LISTS = {
  people: (query) => pagePeople(db, access, { ...query, sort: "-status" }),
  teams: (query) => pageTeams(db, access, { ...query, sort: "-members" }),
  assessments: (query) => pageAssessments(db, access, query),
  audit: (query) => pageAudit(db, access, query),
  tokens: ({ page }) => pageTokens(db, access, page),
  deliveries: (query) => pageDeliveries(db, access, query),
  work: ({ page }) => pageOwnWork(db, member.user.id, page),
  "own certificates": (query) => pageOwnCertificates(db, org.owner.id, query),
  certificates: (query) => searchCertificates(db, { ...query, user: admin, sort: "name" }),
  log: (query) => pageAdminLog(db, admin, query),
  invitations: (query) => pageAccountInvitations(db, admin, query),
  reports: (query) => pageReports(db, { ...query, user: admin, resolved: false }),
  organisations: (query) => pageOrganisationTrust(db, admin, query),
};

test.each(Object.keys(LISTS))("the pages of %s have each row once", async (name) => {
  const first = await LISTS[name]({});
  expect(first.items.length).toBeLessThan(first.total);
  const ids = first.items.map(({ id }) => id);
  for (let page = 2; ids.length < first.total; page++)
    ids.push(...(await LISTS[name]({ page: String(page) })).items.map(({ id }) => id));
  expect([ids.length, new Set(ids).size]).toEqual([first.total, first.total]);
});

test.each([
  ["people", { q: "EMILE" }, 1],
  ["people", { q: "squad 59" }, 8],
  ["people", { q: " " }, SIZE + 2],
  ["people", { status: "expired" }, 51],
  ["people", { role: "owner" }, 1],
  ["teams", { q: "squad 59" }, 1],
  ["assessments", { q: "round 510" }, 1],
  ["assessments", { kind: "take-home" }, 0],
  ["audit", { q: "test event 510" }, 1],
  ["deliveries", { q: "500", state: "failed" }, 51],
  ["certificates", { q: "holder associate" }, SIZE],
  ["log", { q: `${org.owner.email} change` }, SIZE],
  ["invitations", { q: "%" }, 0],
  ["reports", { q: "problem 510" }, 1],
  ["organisations", { q: org.owner.email }, 1],
])("a search of %s is made in the whole list (%#)", async (name, query, total) => {
  expect((await LISTS[name](query)).total).toBe(total);
});

test("an organisation's lists have nothing of another's", async () => {
  const [team] = (await pageTeams(db, access, {})).items;
  const pages = await Promise.all([
    pagePeople(db, rival.access, { team: team.id }),
    pagePeople(db, rival.access, { q: "squad" }),
    pageTeams(db, rival.access, {}),
    pageAssessments(db, rival.access, {}),
    pageAudit(db, rival.access, { q: "event" }),
    pageDeliveries(db, rival.access, {}),
    pageOwnWork(db, rival.owner.id, undefined),
  ]);
  expect(pages.map(({ total }) => total)).toEqual(pages.map(() => 0));
  await expect(pageDeliveries(db, { ...access, role: "manager" }, {})).rejects.toThrow("owner");
});

test("counts and exports go past any page", async () => {
  expect((await pageAssessments(db, access, {})).items[0]).toMatchObject({
    id: assessment.id,
    assigned: 1,
    finished: 1,
  });
  expect(await countGradingFaults(db, admin)).toEqual({ leftOut: 0, unfinished: 120 });
  expect(await ownCertificates(db, org.owner.id)).toHaveLength(SIZE);
  const read = async (chunks) => parse(await buffer(chunks), { bom: true, columns: true });
  const roster = (await read(exportRoster(db, access))).map(({ Name }) => Name);
  expect(roster).toHaveLength(SIZE + 2);
  expect(roster).toEqual(roster.toSorted(new Intl.Collator("en", { numeric: true }).compare));
  const log = await read(exportAudit(db, access));
  expect(log).toHaveLength((await pageAudit(db, access, {})).total);
  expect(log[0]).toMatchObject({ Who: "Test", What: "Exported the audit log" });
});

test("a title with half a character does not break the list of assessments", async () => {
  const other = await organisation(db);
  await other.assessment({ items: ITEMS, title: "a\ud800\ud800 \\ud800" });
  expect((await pageAssessments(db, other.access, { q: "a" })).items).toMatchObject([
    { title: "a\ufffd\ufffd \\ud800" },
  ]);
});

test("the API's cursors reach each row once, though many share a millisecond", async () => {
  const { run } = OPERATIONS.find(({ name }) => name === "listAssessments");
  const cursors = [];
  let after: string | undefined;
  do {
    const { data, next } = await run({ db, access, input: { limit: 73, after } });
    cursors.push(...data.map(({ id, createdAt }) => `${String(Date.parse(createdAt)).padStart(15, "0")}_${id}`));
    after = next;
    if (next) expect(next).toBe(cursors.at(-1));
  } while (after);
  expect(cursors).toEqual([...new Set(cursors)].sort());
  expect(cursors).toHaveLength(SIZE + 1);
});

test("a group is assigned whole, with its exceptions, and is suggested for the next round", async () => {
  const round = await org.assessment({ items: ITEMS });
  expect(await suggestGroup(db, access, round)).toEqual({ id: "members", size: SIZE + 1 });
  const { people, teams } = await loadOffer(db, access, round, { q: "squad 59" });
  const [{ id: group, size }] = teams.items;
  expect([size, people.items.filter(({ groups }) => groups.includes(group)).length]).toEqual([8, 8]);
  const exceptIds = people.items.slice(0, 2).map(({ id }) => id);
  await assignPeople(db, access, { assessmentId: round.id, group, exceptIds, personIds: [member.person.id, "no id"] });
  expect(await countAssigned(db, access, round.id)).toBe(7);
  expect(await loadOffer(db, access, round, { q: "squad 59" })).toMatchObject({
    people: { items: exceptIds.map((id) => ({ id })) },
    teams: { items: [{ size: 2 }] },
  });
  expect(await suggestGroup(db, access, await org.assessment({ items: ITEMS }, round))).toEqual({
    id: "earlier",
    size: 7,
  });
  const theirs = await rival.assessment({ items: ITEMS });
  await expect(
    assignPeople(db, rival.access, { assessmentId: theirs.id, group, personIds: exceptIds }),
  ).rejects.toThrow("Choose who");
});
