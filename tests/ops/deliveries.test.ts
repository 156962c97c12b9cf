import { createHmac } from "node:crypto";
import { isNotNull, sql } from "drizzle-orm";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { outbox, passwordResets } from "../../db/schema";
import { isPublic, publicLookup } from "../../lib/assessing/api/addresses";
import { retryAfterSeconds } from "../../lib/assessing/api/call-webhook";
import { addWebhook, eventSchema, listWebhooks, switchOnWebhook } from "../../lib/assessing/api/webhooks";
import { updateAssessment } from "../../lib/assessing/assessments/edit";
import { readSettings } from "../../lib/base/settings";
import { builtInPack } from "../../lib/engine/content/pack";
import { deliverDue } from "../../lib/ops/jobs/deliveries";
import { authenticate } from "../../lib/people/auth/accounts";
import { requestReset, resetLinkFor, resetPassword } from "../../lib/people/auth/resets";
import { recordSignIn, validSignIns } from "../../lib/people/auth/sign-ins";
import { queueMail } from "../../lib/people/mail";
import { listAudit } from "../../lib/people/orgs/audit";
import { importRoster } from "../../lib/people/orgs/roster";
import { enqueue } from "../../lib/people/outbox";
import { transportUrl } from "../../lib/people/smtp";
import { QUIZ } from "../support/assessments";
import { addUser, testDatabase, traces } from "../support/database";
import { listener, mailbox } from "../support/inboxes";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const box = await mailbox();
afterAll(box.close);
const site = { origin: "https://gitproof.example.com", mail: true };
const deliver = (env = {}) => deliverDue({ db, say: () => {}, settings: readSettings({ ...box.settings, ...env }) });
const skipTheWait = () => db.update(outbox).set({ dueAt: sql`now()` }).where(isNotNull(outbox.dueAt));
const mailsTo = (address) => box.mails.filter(({ to }) => to.includes(address));

test("an invitation is mailed once, as plain text, even if the mail server is away at first", async () => {
  const org = await organisation(db, { name: "<b>Café</b>", mail: true });
  await importRoster(db, org.access, { text: "ada@example.com" });
  box.refusing = { recipient: 451 };
  await deliver();
  box.refusing = {};
  await deliver();
  expect(mailsTo("ada@example.com")).toEqual([]);
  await skipTheWait();
  await Promise.all([deliver(), deliver()]);
  expect(mailsTo("ada@example.com")).toEqual([
    {
      to: ["ada@example.com"],
      subject: "Join <b>Café</b> on Gitproof",
      html: false,
      text: expect.stringContaining(`${site.origin}/join/`),
    },
  ]);
});

/** Tries once to send one mail with a password, and returns its row. */
async function tryMail({ refusing = {}, query = "" }) {
  await db.delete(outbox);
  Object.assign(box, { refusing, passwords: [] });
  await queueMail(db, site, [{ to: "bo@example.com", subject: "Hello", text: "Hello" }]);
  await deliver({ SMTP_URL: box.settings.SMTP_URL.replace("//", "//gitproof:sesame@") + query });
  box.refusing = {};
  return (await db.delete(outbox).returning())[0];
}

test.each([
  ["recipient", 550, false],
  ["sender", 553, false],
  ["message", 554, false],
  ["message", 452, true],
  ["signIn", 535, true],
  ["sender", 530, true],
])("mail refused at the step %s with %i is tried again: %s", async (step, code, again) => {
  const { dueAt, error, payload } = await tryMail({ refusing: { [step]: code } });
  expect(error).toContain(String(code));
  expect([dueAt !== null, "text" in payload]).toEqual([again, again]);
});

test("a password leaves this machine only over TLS, unless the operator opts out", async () => {
  // Only the options are taken from these addresses. The mail goes to the test's own server, which has no TLS.
  const withOptionsOf = (address) => tryMail({ query: transportUrl(`smtp://gitproof:sesame@${address}`).search });
  expect(await withOptionsOf("mail.example.com:587")).toMatchObject({
    dueAt: expect.any(Date),
    error: expect.stringContaining("requireTLS=false"),
  });
  expect(box.passwords).toEqual([]);
  for (const address of ["localhost", "[::1]", "mail.example.com?requireTLS=false", "mail.example.com?ignoreTLS=true"])
    expect([(await withOptionsOf(address)).error, box.passwords], address).toEqual([null, ["sesame"]]);
  const required = (url) => transportUrl(url).searchParams.get("requireTLS");
  expect(["smtp://relay.example.com", "smtp://a:b@localhost?service=x"].map(required)).toEqual([null, "true"]);
});

test("a reset link works once, signs out everywhere, and is kept nowhere", async () => {
  const user = await addUser(db);
  const signIn = await recordSignIn(db, user.id);
  for (const email of [user.email, "nobody@example.com"]) await requestReset(db, { site, email, address: "a" });
  await deliver();
  expect(mailsTo("nobody@example.com")).toEqual([]);
  const token = /token=(\S+)/.exec(mailsTo(user.email)[0].text)[1];
  expect(await traces(db, token)).toEqual([]);
  await resetPassword(db, { token, password: "a new password" });
  await expect(resetPassword(db, { token, password: "another one" })).rejects.toThrow("has been used");
  expect((await authenticate(db, { email: user.email, password: "a new password", address: "a" })).id).toBe(user.id);
  expect(await validSignIns(db, [signIn])).toEqual(new Set());
});

test("only an administrator can make a reset link, and it expires", async () => {
  const user = await addUser(db);
  const admin = await addUser(db, "admin");
  await expect(resetLinkFor(db, { site, user, userId: admin.id })).rejects.toThrow("Only an administrator");
  const token = (await resetLinkFor(db, { site, user: admin, userId: user.id })).split("=")[1];
  await db.update(passwordResets).set({ expiresAt: new Date() });
  await expect(resetPassword(db, { token, password: "a new password" })).rejects.toThrow("expired");
});

async function graded(reply = undefined) {
  const org = await organisation(db);
  const server = await listener(reply);
  onTestFinished(() => db.delete(outbox).then(server.close));
  await addWebhook(db, org.access, { url: `${server.url}/hook`, allowPrivate: true });
  const taker = await org.invite(await org.assessment({ kind: "take-home", items: [{ id: "reset-keep-staged" }] }));
  await org.sit(taker);
  return { org, server, taker, endpoint: async () => (await listWebhooks(db, org.access))[0] };
}

test("an organisation gets five webhooks, however many it adds at once", async () => {
  const { access } = await organisation(db);
  const add = () => addWebhook(db, access, { url: "https://hooks.example.com/", allowPrivate: false });
  await Promise.allSettled(Array.from({ length: 12 }, add));
  expect(await listWebhooks(db, access)).toHaveLength(5);
});

test("a graded sitting is announced as Standard Webhooks lays down, and again until it is taken", async () => {
  const statuses = [302, 500, 204];
  const { server, taker, endpoint } = await graded((_, response) =>
    response.writeHead(statuses.shift(), { location: "/elsewhere" }).end(),
  );
  for (const _ of [1, 2, 3, 4]) await deliver({ PRIVATE_WEBHOOKS: "on" }).then(skipTheWait);
  expect(server.calls.map(({ url }) => url)).toEqual(["/hook", "/hook", "/hook"]);
  expect(new Set(server.calls.map(({ headers }) => headers["webhook-id"])).size).toBe(1);

  const { headers, body } = server.calls[2];
  const { secret, deliveries } = await endpoint();
  const mac = createHmac("sha256", Buffer.from(secret.replace("whsec_", ""), "base64")).update(
    `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`,
  );
  expect(headers["webhook-signature"]).toBe(`v1,${mac.digest("base64")}`);
  expect(eventSchema.parse(JSON.parse(body))).toMatchObject({
    type: "sitting.graded",
    data: { id: taker.assignment.id, score: 1 },
  });
  expect(deliveries).toMatchObject([{ tries: 3, dueAt: null, error: null }]);
});

const deliverCalls = () => deliver({ PRIVATE_WEBHOOKS: "on" });
const queueCalls = (webhookId, count) => enqueue(db, Array(count).fill({ kind: "webhook", webhookId, payload: {} }));

test("a 410 switches a webhook off, on the record, until an owner switches it on", async () => {
  let status = 410;
  const { org, server, endpoint } = await graded((_, response) => response.writeHead(status).end());
  const gradeAnother = async () =>
    org.sit(await org.invite(await org.assessment({ kind: "take-home", items: [{ id: "reset-keep-staged" }] })));
  await deliverCalls();
  const { id, switchedOffAt, deliveries } = await endpoint();
  expect([switchedOffAt, deliveries]).toMatchObject([expect.any(Date), [{ dueAt: null, error: "It answered 410." }]]);

  status = 200;
  await queueCalls(id, 1);
  await gradeAnother();
  await deliverCalls();
  expect(server.calls.length).toBe(1);
  expect((await endpoint()).deliveries).toMatchObject([{ dueAt: null, error: "The webhook was switched off." }, {}]);

  expect(() => switchOnWebhook(db, { ...org.access, role: "manager" }, id)).toThrow("owner");
  for (const _ of [1, 2]) await switchOnWebhook(db, org.access, id);
  await gradeAnother();
  await deliverCalls();
  expect(server.calls.length).toBe(2);
  const { host } = new URL(server.url);
  expect((await listAudit(db, org.access)).filter(({ text }) => text.startsWith("Switched"))).toMatchObject([
    { actor: org.owner.name, text: `Switched on the webhook to ${host}` },
    { actor: "The server", text: `Switched off the webhook to ${host}, because it answered 410 Gone` },
  ]);
});

/** Queues ten calls that all fail, and returns how many were made and the seconds from their queueing to each next try. */
async function failTenCalls(status, headers = {}) {
  const org = await organisation(db);
  const server = await listener((_, response) => response.writeHead(status, headers).end());
  onTestFinished(() => db.delete(outbox).then(server.close));
  await addWebhook(db, org.access, { url: server.url, allowPrivate: true });
  await queueCalls((await listWebhooks(db, org.access))[0].id, 10);
  // Each has failed before, and the next wait on the schedule is two hours.
  await db.update(outbox).set({ tries: 3 });
  await deliverCalls();
  const rows = await db.select().from(outbox).where(isNotNull(outbox.webhookId));
  return { made: server.calls.length, waits: rows.map(({ dueAt, createdAt }) => (dueAt - createdAt) / 1000) };
}

test("calls that fail together are tried again at different times", async () => {
  const { made, waits } = await failTenCalls(500);
  expect(made).toBe(10);
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(7200);
  expect(Math.max(...waits)).toBeLessThan(7200 * 1.3);
  expect(Math.max(...waits) - Math.min(...waits)).toBeGreaterThan(120);
});

test("Retry-After holds back that call and the others that wait for the webhook", async () => {
  const { made, waits } = await failTenCalls(429, { "retry-after": "20000" });
  expect(made).toBeLessThan(10);
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(20_000);
});

test.each([
  ["90", 90],
  ["Tue, 03 Mar 2026 10:02:00 GMT", 120],
  ["Tuesday, 03-Mar-26 10:02:00 GMT", 120],
  ["Tue Mar  3 10:02:00 2026", 120],
  ["Mon, 02 Mar 2026 10:02:00 GMT", 0],
  ["9".repeat(400), 86_400],
  ["-2999", 0],
  ["Sunny", 0],
  [undefined, 0],
])("Retry-After is read as seconds or a date, up to a day (case %#)", (header, seconds) => {
  expect(retryAfterSeconds(header, new Date("2026-03-03T10:00:00Z"))).toBe(seconds);
});

test("a new pass mark is announced for each result that it turns, and for no other", async () => {
  const org = await organisation(db);
  const server = await listener();
  onTestFinished(() => db.delete(outbox).then(server.close));
  await addWebhook(db, org.access, { url: server.url, allowPrivate: true });
  const assessment = await org.assessment({ ...QUIZ, kind: "take-home", passMark: 50 });
  const half = await org.invite(assessment);
  await org.sit(half, ({ position }) => position <= 2);
  await org.sit(await org.invite(assessment));
  async function callsAfter(changes) {
    await deliver({ PRIVATE_WEBHOOKS: "on" });
    const earlier = server.calls.length;
    await updateAssessment(db, org.access, {
      pack: builtInPack(),
      id: assessment.id,
      spec: { ...assessment.spec, ...changes },
    });
    await Promise.all([1, 2].map(() => deliver({ PRIVATE_WEBHOOKS: "on" })));
    return server.calls.slice(earlier).map(({ body }) => JSON.parse(body));
  }
  expect(await callsAfter({ passMark: 40 })).toEqual([]);
  expect(await callsAfter({ passMark: 51 })).toMatchObject([
    { type: "sitting.regraded", data: { id: half.assignment.id, score: 0.5, passed: false } },
  ]);
  expect(await callsAfter({ passMark: 51, title: "Another title" })).toEqual([]);
  expect(await callsAfter({ passMark: null })).toMatchObject([{ data: { passed: null } }, { data: { passed: null } }]);
});

test("a private address is refused when it is added and when it is called, and is in the end given up", async () => {
  const { org, server, endpoint } = await graded();
  for (const host of ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"])
    expect(() =>
      addWebhook(db, org.access, { url: server.url.replace("127.0.0.1", host), allowPrivate: false }),
    ).toThrow("private");
  for (let tries = 0; tries < 11; tries++) await deliver().then(skipTheWait);
  expect([server.calls, (await endpoint()).deliveries]).toMatchObject([
    [],
    [{ tries: 10, dueAt: null, error: expect.stringContaining("private") }],
  ]);
  expect(String(await new Promise((resolve) => publicLookup("localhost", {}, resolve)))).toContain("private");
});

// These are only classified. Nothing connects to them.
test("only addresses of the public internet count as public", () => {
  const closed =
    "0.0.0.0 10.1.2.3 100.64.0.1 169.254.1.1 172.16.0.1 192.168.0.1 224.0.0.1 :: ::1 ::10.1.2.3 ::ffff:10.1.2.3 64:ff9b::a01:203 2002:a01:203:: fd00::1 fe80::1";
  expect(closed.split(" ").filter(isPublic)).toEqual([]);
  expect(["93.184.215.14", "2606:2800:21f::1"].map(isPublic)).toEqual([true, true]);
});
