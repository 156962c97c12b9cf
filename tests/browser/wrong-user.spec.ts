import fs from "node:fs";
import { eq } from "drizzle-orm";
import { apiTokens, practiceTasks, webhooks } from "../../db/schema";
import { OPERATIONS } from "../../lib/assessing/api/operations";
import { createToken } from "../../lib/assessing/api/tokens";
import { addWebhook, switchOffWebhook } from "../../lib/assessing/api/webhooks";
import { reportLinkSchema, shareReport } from "../../lib/assessing/assessments/panel/report-links";
import { assignPractice } from "../../lib/assessing/assessments/practice-tasks";
import { showingOf } from "../../lib/assessing/sittings/sittings";
import { readSettings } from "../../lib/base/settings";
import { inviteToInstance, pageAccountInvitations } from "../../lib/people/auth/admin/invitations";
import { ensureSecret } from "../../lib/people/auth/secrets";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { listPeople } from "../../lib/people/orgs/people";
import { importRoster } from "../../lib/people/orgs/roster";
import { ensureTeam } from "../../lib/people/orgs/teams";
import { practiseIncident } from "../support/incident-sittings";
import { organisation } from "../support/organisations";
import { addReviewer } from "../support/panels";
import { addUser, everything } from "../support/rows";
import { expect, pack, test } from "./fixtures";

// Pages, routes and actions are found in the source and the build, so a new one is tested without being listed here.
// Each is also tried by its rightful user, so that a refusal cannot be a request that was merely malformed.

const MARK = "Zanzibar";
const ITEMS = [{ id: "reset-keep-staged" }, { id: "merge-or-rebase" }, { id: "first-commit" }];

async function victim(db, origin) {
  const org = await organisation(db, { name: `${MARK} Ltd` });
  const takeHome = await org.assessment({ kind: "take-home", title: `${MARK} hiring`, items: ITEMS });
  const team = await org.assessment({ title: `${MARK} team`, items: ITEMS.slice(0, 1) });
  const finished = await org.invite(takeHome, { name: MARK });
  const waiting = await org.invite(takeHome, { name: MARK });
  const member = await org.join("member", MARK);
  const idle = await org.join("member", MARK);
  const sitting = (await org.sit(await org.assign(team, member), () => false)).sitting;
  await org.sit(finished);
  await importRoster(db, org.access, { text: `${MARK} <invited@example.com>` });
  await assignPractice(db, org.access, { pack, assessmentId: team.id, domains: ["recovery"] });
  await addWebhook(db, org.access, { url: `${origin}/no-such-hook`, allowPrivate: true });
  const token = await createToken(db, org.access, MARK);
  const only = async (table, where) => (await db.select().from(table).where(where))[0].id;
  return {
    org,
    token,
    member,
    idle,
    sitting,
    takeHome,
    team,
    finished: finished.assignment,
    waiting: waiting.assignment,
    assigned: (await org.assign(team, idle)).assignment,
    reviewer: await addReviewer(db, org, takeHome),
    otherReviewer: await addReviewer(db, org, team),
    link: await shareReport(db, org.access, { id: finished.assignment.id, ...reportLinkSchema.parse({}) }),
    invited: (await listPeople(db, org.access)).find(({ status }) => status === "invited"),
    teamId: (await ensureTeam(db, org.access, MARK)).id,
    tokenId: await only(apiTokens, eq(apiTokens.orgId, org.id)),
    webhookId: await only(webhooks, eq(webhooks.orgId, org.id)),
    taskId: await only(practiceTasks, eq(practiceTasks.assessmentId, team.id)),
  };
}

const world = {};
test.describe.configure({ mode: "serial" });
test.beforeAll(({ instance }) =>
  instance.withDb(async (db) => {
    const settings = readSettings({ AUTH_SECRET: await ensureSecret(db, "auth") });
    const theirs = await victim(db, instance.server.url);
    const rival = await organisation(db);
    const cookie = ({ id }) => issueCookie(db, settings, id);
    Object.assign(world, theirs, {
      rivalToken: await createToken(db, rival.access, "Ours"),
      cookies: {
        owner: await cookie(theirs.org.owner),
        member: await cookie(theirs.member.user),
        idle: await cookie(theirs.idle.user),
        rival: await cookie(rival.owner),
        reviewer: await cookie(theirs.reviewer.user),
        otherReviewer: await cookie(theirs.otherReviewer.user),
      },
      rival,
    });
  }),
);

/** Who must get nothing, and which organisation they claim to be acting in. */
function outsiders() {
  const { cookies, org, rival } = world;
  return [
    ["a visitor", "", org.id],
    ["a member", cookies.member, org.id],
    ["a reviewer", cookies.reviewer, org.id],
    ["another owner", cookies.rival, org.id],
    ["another owner, from their own", cookies.rival, rival.id],
  ];
}

const builtActions = () =>
  Object.entries(JSON.parse(fs.readFileSync(".next/server/server-reference-manifest.json", "utf8")).node);

const routesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((file) => /(^|\/)(page\.tsx|route\.ts)$/.test(file));

const pathOf = (file, id = "") =>
  file
    .replace(/\/?\w+\.tsx?$/, "")
    .replace("[id]", id)
    .replace("[position]", "3");

/** A background job rebuilds these from the other tables, at any moment. */
const DERIVED = ["assessment_summaries", "result_summaries", "stale_results"];

/** Without the background jobs' heartbeat, which moves by itself. */
async function state(instance) {
  const rows = await instance.withDb((db) => everything(db, ["throttles", "outbox", "api_tokens", ...DERIVED]));
  return rows.filter((row) => !row.startsWith("setup_checks (jobs,"));
}

test("no page or route of an organisation shows anything to anyone but its managers", async ({ baseURL }) => {
  const files = routesIn("app/orgs/[org]");
  expect(files.length).toBeGreaterThan(14);
  for (const file of files) {
    const id = file.startsWith("reports") ? world.finished.id : world.takeHome.id;
    const path = pathOf(file, id).replace(/new$/, `new?after=${id}`);
    const get = (cookie, org) =>
      fetch(`${baseURL}/orgs/${org}/${path}`.replace(/\/$/, ""), { headers: { cookie }, redirect: "manual" });
    expect((await get(world.cookies.owner, world.org.id)).status, file).toBe(200);
    for (const [who, cookie, org] of outsiders()) {
      const response = await get(cookie, org);
      expect(await response.text(), `${file} for ${who}`).not.toContain(MARK);
      if (org === world.org.id || path.includes(id))
        expect([307, 404], `${file} for ${who}`).toContain(response.status);
    }
  }
});

test("no page or route of a panel shows anything to anyone but its reviewers", async ({ baseURL }) => {
  const { cookies, takeHome, team, finished } = world;
  const files = routesIn("app/panel/[assessment]");
  expect(files.length).toBeGreaterThan(4);
  for (const file of files) {
    const path = pathOf(file, finished.id);
    const get = (cookie, { id }) =>
      fetch(`${baseURL}/panel/${id}/${path}`.replace(/\/$/, ""), { headers: { cookie }, redirect: "manual" });
    expect((await get(cookies.reviewer, takeHome)).status, file).toBe(200);
    const tries = ["visitor", "member", "rival", "otherReviewer"].map((who) => [who, takeHome]);
    if (path) tries.push(["otherReviewer", team]);
    for (const [who, assessment] of tries) {
      const response = await get(cookies[who] ?? "", assessment);
      expect(await response.text(), `${file} for ${who}`).not.toContain(MARK);
      expect([307, 401, 404], `${file} for ${who}`).toContain(response.status);
    }
  }
});

test("no page or route of a shared report opens without its token", async ({ baseURL }) => {
  const files = routesIn("app/shared/[token]");
  expect(files.length).toBeGreaterThan(2);
  for (const file of files) {
    const get = (token) => fetch(`${baseURL}/shared/${token}/${pathOf(file)}`.replace(/\/$/, ""));
    const { status, headers } = await get(world.link.token);
    expect([status, headers.get("x-robots-tag")], file).toEqual([200, "noindex, nofollow"]);
    expect(await (await get(world.finished.token)).text(), file).toMatch(/link does not work/);
  }
});

test("only an owner's Settings say that a webhook was switched off", async ({ baseURL, instance }) => {
  const { cookies, org, webhookId } = world;
  const settingsFor = async (cookie) =>
    (await fetch(`${baseURL}/orgs/${org.id}/settings`, { headers: { cookie } })).text();
  expect(await settingsFor(cookies.owner)).not.toContain("410 Gone");
  await instance.withDb((db) => switchOffWebhook(db, webhookId));
  expect(await settingsFor(cookies.owner)).toMatch(/Switched off.*410 Gone.*Switch on/s);
  expect(await settingsFor(cookies.member)).not.toContain("410 Gone");
});

test("another site may read what verifies a badge, and nothing else", async ({ baseURL }) => {
  const get = (path) => fetch(baseURL + path, { headers: { origin: "https://wallet.example.com" } });
  const keySet = "/.well-known/jwks.json";
  const open = [keySet, "/badges/issuer", "/badges/key", `/badges/status/${world.sitting.id}`];
  for (const path of [...open, "/sign-in", "/api/auth/session"]) {
    const { status, headers } = await get(path);
    expect([status, headers.get("access-control-allow-origin")], path).toEqual([200, open.includes(path) ? "*" : null]);
  }
  const response = await get(keySet);
  expect(response.headers.get("content-type")).toBe("application/jwk-set+json");
  expect(await response.json()).toMatchObject({ keys: [await (await get("/badges/key")).json()] });
});

test("a question's repository opens for nobody who has not answered it", async ({ baseURL }) => {
  for (const cookie of ["", world.cookies.rival]) {
    const { headers } = await fetch(`${baseURL}/explore/question_${ITEMS[0].id}`, {
      headers: { cookie },
      redirect: "manual",
    });
    expect(headers.get("location")).toMatch(/^\/(questions|sign-in)/);
  }
});

test("a member's assignment and sitting are theirs alone, even to their manager", async ({ baseURL }) => {
  const { assigned, sitting, cookies } = world;
  const body = JSON.stringify({ viewing: 1, revision: 0, draft: {}, flagged: true });
  const places = [
    [`/assigned/${assigned.id}`, "idle"],
    [`/sittings/${sitting.id}`, "member"],
    [`/api/sittings/${sitting.id}/pulse`, "member"],
    [`/api/sittings/${sitting.id}/items/1`, "member"],
  ];
  for (const [path, rightful] of places) {
    for (const [who, cookie] of Object.entries(cookies)) {
      const { status } = await fetch(baseURL + path, {
        headers: { cookie },
        ...(path.startsWith("/api") && { method: "POST", body }),
      });
      expect(status, `${path} for ${who}`).toBe(who === rightful ? 200 : 404);
    }
  }
});

test("a closing note is read and written only by whoever practises the incident", async ({ baseURL, instance }) => {
  const attempt = await instance.withDb((db) => practiseIncident(db, world.member.user));
  for (const [who, cookie] of [["visitor", ""], ...Object.entries(world.cookies)]) {
    for (const request of [{ method: "POST", body: JSON.stringify({ revision: 0, text: MARK }) }, {}]) {
      const response = await fetch(`${baseURL}/api/attempts/${attempt.id}/note`, { ...request, headers: { cookie } });
      const expected = { member: [200, true], visitor: [401, false] }[who] ?? [404, false];
      expect([response.status, (await response.text()).includes(MARK)], who).toEqual(expected);
    }
  }
});

test("an attempt's files and hidden goals are its owner's alone", async ({ baseURL, instance }) => {
  const { idle, cookies } = world;
  const attempt = await instance.withDb((db) => practiseIncident(db, idle.user));
  const { default: client } = await import("next/dist/compiled/react-server-dom-webpack/client.edge.js");
  const [action] = builtActions().find(([, { exportedName }]) => exportedName === "hiddenGoalsAction");
  const form = new FormData();
  form.set("attemptId", attempt.id);
  for (const [who, status] of Object.entries({ visitor: 401, member: 404, owner: 404, idle: 200 })) {
    const cookie = cookies[who] ?? "";
    for (const show of ["tree", "file", "changes"]) {
      const request = { method: "POST", headers: { cookie }, body: JSON.stringify({ show, path: "total" }) };
      expect((await fetch(`${baseURL}/api/attempts/${attempt.id}/files`, request)).status, who).toBe(status);
    }
    const request = { method: "POST", headers: { cookie, "next-action": action }, redirect: "manual" };
    const response = await fetch(`${baseURL}/orgs`, { ...request, body: await client.encodeReply([form]) });
    expect(/^\w+:\{"error":"/m.test(await response.text()), who).toBe(status !== 200);
  }
});

test("nobody can have an answer from an organisation's sitting sent to a model", async ({ baseURL }) => {
  const { sitting, cookies } = world;
  const body = JSON.stringify({ question: "reset-keep-staged", submission: showingOf(sitting, { position: 1 }).id });
  for (const cookie of ["", cookies.member, cookies.owner]) {
    const response = await fetch(`${baseURL}/api/suggestions`, { method: "POST", headers: { cookie }, body });
    expect((await response.json()).error.message).toMatch(cookie ? /no such answer/ : /signed out/);
  }
});

test("no operation of the API answers without a token, or reaches another organisation", async ({
  baseURL,
  instance,
}) => {
  const before = await state(instance);
  const bodies = {
    inviteCandidate: { name: "X" },
    assignMember: { email: "invited@example.com" },
    setExtraTime: { extraMinutes: 5 },
    createAssessment: {},
    changePoints: { itemId: "first-commit", points: 0.25, reason: "Why" },
    recordDecision: { stage: "interview" },
    inviteReviewer: { email: "by-api@example.com" },
    removeReviewer: { reviewerId: world.otherReviewer.reviewerId },
    shareReport: {},
    revokeReportLink: { linkId: world.link.id },
  };
  const needResult = /getResult|changePoints|Report|Scorecards/;
  const send = ({ name, method, path }, token) => {
    const id = path.startsWith("/invitations")
      ? (needResult.test(name) ? world.finished : world.waiting).id
      : (/assignMember|removeReviewer/.test(name) ? world.team : world.takeHome).id;
    return fetch(`${baseURL}/api/v1${path.replace("{id}", id)}`, {
      method,
      body: bodies[name] && JSON.stringify(bodies[name]),
      headers: token ? { authorization: `Bearer ${token}` } : { cookie: world.cookies.owner },
    });
  };
  for (const operation of OPERATIONS) {
    for (const token of [undefined, "gitproof_wrong"])
      expect((await send(operation, token)).status, operation.name).toBe(401);
    const response = await send(operation, world.rivalToken);
    expect(await response.text(), operation.name).not.toContain(MARK);
    if (operation.path.includes("{id}")) expect(response.status, operation.name).toBe(404);
  }
  expect(await state(instance)).toEqual(before);
  const kept = ["deleteCandidate", "revokeInvitation", "assignMember", "removeReviewer", "revokeReportLink"];
  for (const operation of OPERATIONS.filter(({ path, name }) => path.includes("{id}") && !kept.includes(name)))
    expect((await send(operation, world.token)).ok, operation.name).toBe(true);
});

// Next passes an action that is sent from another page to the first module that imports it, and a route cannot run it.
test("no route imports an action", () => {
  const importers = builtActions().flatMap(([, { workers }]) => Object.keys(workers));
  expect(importers.length).toBeGreaterThan(100);
  expect(importers.filter((name) => name.endsWith("/route"))).toEqual([]);
});

test("no action changes or tells anything of an organisation for anyone but its managers", async ({
  baseURL,
  instance,
}) => {
  const { takeHome, team, finished, waiting, assigned, invited, teamId, tokenId, webhookId, taskId, cookies } = world;
  const fields = {
    assessmentId: takeHome.id,
    id: waiting.id,
    personId: invited.id,
    teamId,
    tokenId,
    webhookId,
    taskId,
    name: `${MARK} Ltd`,
    role: "member",
    change: "open",
    text: "new@example.com",
    minutes: 9,
    position: 2,
    retentionDays: 30,
    url: "https://hooks.example.com/",
    itemId: "merge-or-rebase",
    reason: "Why",
    domain: "recovery",
    spec: JSON.stringify({ ...takeHome.spec, title: "Changed" }),
  };
  const special = {
    assignAction: { assessmentId: team.id },
    assignPracticeAction: { assessmentId: team.id },
    unassignAction: { id: assigned.id },
    startAssignedAction: { id: world.sitting.assignmentId },
    reviewAnswerAction: { id: finished.id },
    changePointsAction: { id: finished.id, itemId: "first-commit", points: "0.5", reason: "Nearly there" },
    addNoteAction: { id: finished.id },
    inviteReviewerAction: { email: "reviewer@example.com" },
    removeReviewerAction: { assessmentId: team.id, reviewerId: world.otherReviewer.reviewerId },
    savePanelAction: { criteria: "Care" },
    recordDecisionAction: { id: finished.id, stage: "offer", decision: "hire" },
    shareReportAction: { id: finished.id },
    revokeReportLinkAction: { id: finished.id, linkId: world.link.id },
  };
  // These actions take no id but the organisation's, so they rightly succeed in the rival's own organisation.
  const ownOnly = /Roster|addTeam|updateOrganisation|updateBrand|setFinishMail|createToken|addWebhook/;
  const members = ["startAssignedAction", "openTaskAction", "leaveAction"];
  // These run last, because they delete what the others need. The webhook comes after all grading, so it is never called.
  const late = [
    // A preview under way closes its items to the owner, who then could not review an answer.
    "previewAction",
    "leaveAction",
    "removeWebhookAction",
    "removePersonAction",
    "deleteCandidateAction",
    "deleteAssessmentAction",
    "addWebhookAction",
    "deleteOrganisationAction",
  ];
  const actions = builtActions()
    .filter(
      ([, { filename, exportedName }]) =>
        /^app\/(orgs|assigned)\//.test(filename) && exportedName !== "createOrganisationAction",
    )
    .sort(([, a], [, b]) => late.indexOf(a.exportedName) - late.indexOf(b.exportedName));
  expect(actions.length).toBeGreaterThan(28);

  const { encodeReply } = await import("next/dist/compiled/react-server-dom-webpack/client.edge.js").then(
    (module) => module.default,
  );
  async function act(id, name, cookie, org) {
    const form = new FormData();
    for (const [field, value] of Object.entries({ ...fields, ...special[name], org })) form.set(field, String(value));
    const response = await fetch(`${baseURL}/orgs`, {
      method: "POST",
      body: await encodeReply([form]),
      headers: { cookie, "next-action": id },
      redirect: "manual",
    });
    return { status: response.status, text: await response.text() };
  }
  const refusal = /^\w+:\{"error":"/m;
  for (const [id, { exportedName: name }] of actions) {
    const before = await state(instance);
    for (const [who, cookie, org] of outsiders()) {
      if (org !== world.org.id && (ownOnly.test(name) || name === "leaveAction")) continue;
      if (cookie === cookies.member && members.includes(name)) continue;
      const { text } = await act(id, name, cookie, org);
      expect(text, `${name} for ${who}`).toMatch(refusal);
      expect(text, `${name} for ${who}`).not.toContain(MARK);
    }
    expect(await state(instance), name).toEqual(before);
    const { status, text } = await act(id, name, members.includes(name) ? cookies.member : cookies.owner, world.org.id);
    expect([status < 400, refusal.exec(text) && text], name).toEqual([true, null]);
  }
});

test("only an administrator can open the pages, or use the actions, for accounts and settings", async ({
  baseURL,
  instance,
}) => {
  const { admin, fields } = await instance.withDb(async (db) => {
    const settings = readSettings({ AUTH_SECRET: await ensureSecret(db, "auth") });
    const user = await addUser(db, "admin");
    await inviteToInstance(db, { user, site: { origin: baseURL, mail: false }, email: "first@example.com" });
    const [{ id }] = (await pageAccountInvitations(db, user)).items;
    const userId = (await addUser(db)).id;
    const rest = { email: "second@example.com", to: "second@example.com", mode: "open", role: "member" };
    const flags = { suspended: "false", dismissed: "true", confirmation: "delete" };
    return { admin: await issueCookie(db, settings, user.id), fields: { id, userId, ...rest, ...flags } };
  });
  const others = ["", world.cookies.rival];
  const pages = fs.readdirSync("app/admin", { recursive: true }).filter((file) => file.endsWith("/page.tsx"));
  expect(pages.length).toBeGreaterThan(6);
  for (const file of pages) {
    const url = `${baseURL}/admin/${file.replace("/page.tsx", "").replace("[id]", fields.userId)}`;
    const statuses = [admin, ...others].map(async (cookie) => (await fetch(url, { headers: { cookie } })).status);
    expect(await Promise.all(statuses), file).toEqual([200, 404, 404]);
  }

  const { default: client } = await import("next/dist/compiled/react-server-dom-webpack/client.edge.js");
  const deletes = ([, { exportedName }]) => Number(exportedName.startsWith("delete"));
  const actions = builtActions()
    .filter(([, { filename }]) => /^app\/admin\/(accounts|settings|setup)\//.test(filename))
    .sort((a, b) => deletes(a) - deletes(b));
  expect(actions.length).toBeGreaterThan(8);
  for (const [id, { exportedName: name }] of actions) {
    async function refusalFor(cookie) {
      const form = new FormData();
      for (const [field, value] of Object.entries(fields)) form.set(field, value);
      const request = { method: "POST", headers: { cookie, "next-action": id }, redirect: "manual" };
      const response = await fetch(`${baseURL}/orgs`, { ...request, body: await client.encodeReply([form]) });
      return /^\w+:\{"error":"(.*)"/m.exec(await response.text())?.[1];
    }
    const before = await state(instance);
    for (const cookie of others) expect(await refusalFor(cookie), name).toMatch(/Only an administrator|signed out/);
    expect(await state(instance), name).toEqual(before);
    expect(await refusalFor(admin), name).toBe(
      { testMailAction: "Set SMTP_URL and MAIL_FROM first.", testModelAction: "Set LLM_BASE_URL and LLM_MODEL first." }[
        name
      ],
    );
  }
});
