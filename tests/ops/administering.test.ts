import { eq, ne } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { attempts, reservedItems, users } from "../../db/schema";
import { readSettings } from "../../lib/base/settings";
import { builtInPack } from "../../lib/engine/content/pack";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { renewCloneAddresses } from "../../lib/learning/attempts/clone-addresses";
import { findRemote } from "../../lib/learning/git-http/own-tools";
import { revokedSessions } from "../../lib/learning/terminal/revoked-sessions";
import { loadChecklist } from "../../lib/ops/admin/checklist";
import { deleteAccount, deleteAccountAsAdmin } from "../../lib/ops/privacy/delete-account";
import { authenticate, createAccount } from "../../lib/people/auth/accounts";
import { countAccounts, searchAccounts, setRole, setSuspended } from "../../lib/people/auth/admin/accounts";
import { accountCode, pageAdminLog } from "../../lib/people/auth/admin/log";
import { saveSignUpRule } from "../../lib/people/auth/admin/settings";
import { recordCheck, sendTestMail } from "../../lib/people/auth/admin/setup-checks";
import { userForIdentity } from "../../lib/people/auth/identities";
import { isResetOpen, resetLinkFor } from "../../lib/people/auth/resets";
import { recordSignIn, validSignIns } from "../../lib/people/auth/sign-ins";
import { addUser, testDatabase, traces } from "../support/database";
import { mailbox } from "../support/inboxes";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";

const db = await testDatabase();
const admin = await addUser(db, "admin");

test("the checklist's ticks follow the real state, both ways", async () => {
  const box = await mailbox();
  onTestFinished(box.close);
  const settings = readSettings({ ...box.settings, PUBLIC_URL: "https://git.example.com" });
  const ticked = async (options = {}) =>
    (await loadChecklist(db, { user: admin, settings, isolation: { isolated: true }, ...options }))
      .filter(({ done }) => done)
      .map(({ id }) => id);
  const sendTest = () => sendTestMail(db, { user: admin, settings, to: "ops@example.com" });
  expect(await ticked({ settings: readSettings({}), isolation: { isolated: false } })).toEqual([]);
  expect(await ticked()).toEqual(["isolation", "address"]);

  expect(await sendTest()).toEqual({ accepted: true, answer: expect.stringMatching(/^250 /) });
  expect(box.mails).toMatchObject([{ to: ["ops@example.com"] }]);
  await saveSignUpRule(db, { user: admin, settings, mode: "open", domains: [] });
  await organisation(db);
  await db.insert(reservedItems).values({ itemId: "merge-or-rebase" });
  const second = await addUser(db, "admin");
  await recordCheck(db, "backup");
  expect(await ticked()).toHaveLength(8);

  expect(await ticked({ settings: { ...settings, SMTP_URL: "smtp://other.example.com" } })).not.toContain("mail");
  box.refusing.recipient = 550;
  expect(await sendTest()).toEqual({ accepted: false, answer: expect.stringContaining("550 Refused") });
  await setSuspended(db, { user: admin, userId: second.id, suspended: true });
  const now = new Date(Date.now() + 8 * 86_400_000);
  expect(await ticked({ now })).toEqual(["isolation", "address", "sign-up", "organisation", "reserved"]);
});

test("a suspended account has no way in, until the suspension is lifted", async () => {
  const details = { name: "Sam", email: "sam@example.com", password: "a long password", address: "a" };
  const user = await createAccount(db, details);
  const identity = { issuer: "i", subject: "s", name: "Sam" };
  await userForIdentity(db, identity, user);
  const scenario = [...builtInPack().scenarios.values()].find(({ ownTools, incident }) => ownTools && !incident);
  const { id, gitToken, lease } = await beginAttempt(db, { host, user, scenario });
  const before = await recordSignIn(db, user.id);
  const ways = async () => {
    const tries = [authenticate(db, details), userForIdentity(db, identity), findRemote(db, host, gitToken)];
    return (await Promise.allSettled(tries)).map(({ reason }) => reason?.reason ?? reason?.code ?? "open");
  };

  await setSuspended(db, { user: admin, userId: user.id, suspended: true });
  expect(await validSignIns(db, [before, await recordSignIn(db, user.id)])).toEqual(new Set());
  expect(await ways()).toEqual(["suspended", "suspended", "not-found"]);
  expect(await revokedSessions(db, new Map([[id, lease]]))).toEqual([[id, expect.stringContaining("suspended")]]);
  await setSuspended(db, { user: admin, userId: user.id, suspended: false });
  expect([await ways(), await validSignIns(db, [before])]).toEqual([["open", "open", "open"], new Set()]);

  await renewCloneAddresses(db, user.id);
  expect((await db.select().from(attempts).where(eq(attempts.id, id)))[0].gitToken).not.toBe(gitToken);
});

test("deleting an account leaves only its code in the log, and never an organisation without an owner", async () => {
  const { owner } = await organisation(db);
  await expect(deleteAccountAsAdmin(db, { user: admin, userId: owner.id })).rejects.toThrow("needs an owner");
  const user = await addUser(db);
  await setRole(db, { user: admin, userId: user.id, role: "admin" });
  await deleteAccountAsAdmin(db, { user: admin, userId: user.id });
  const subject = `Deleted account ${accountCode(user.id)}`;
  expect((await pageAdminLog(db, admin)).items.slice(0, 2)).toMatchObject([
    { actor: admin.email, text: "Deleted an account", subject },
    { text: "Added an administrator", subject },
  ]);
  expect(await traces(db, user.id, user.email)).toEqual([]);
});

test("accounts are searched and paged, without guests or candidates", async () => {
  const names = Array.from({ length: 7 }, (_, n) => `100% Paged ${n}`);
  await db
    .insert(users)
    .values([...names.map((name) => ({ role: "member", name })), { role: "candidate", name: names[0] }]);
  const search = { user: admin, words: "0% paged" };
  const pages = await Promise.all([0, 4].map((offset) => searchAccounts(db, { ...search, offset, limit: 4 })));
  expect(
    pages
      .flat()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names);
  expect([await countAccounts(db, search), await countAccounts(db, { ...search, only: "admin" })]).toEqual([7, 0]);
});

test("a change of role ends the reset links and sign-ins that belonged to the old one", async () => {
  const request = { user: admin, userId: (await addUser(db)).id };
  const token = (await resetLinkFor(db, { ...request, site: { origin: "" } })).split("=")[1];
  await setRole(db, { ...request, role: "admin" });
  expect(await isResetOpen(db, token)).toBe(false);
  const signIn = await recordSignIn(db, request.userId);
  await setRole(db, { ...request, role: "member" });
  expect(await validSignIns(db, [signIn])).toEqual(new Set());
});

test("there is always an administrator, even if two remove each other at once", async () => {
  const own = { user: admin, userId: admin.id };
  await expect(setRole(db, { ...own, role: "member" })).rejects.toThrow("needs an administrator");
  await expect(setSuspended(db, { ...own, suspended: true })).rejects.toThrow("your own");
  await expect(deleteAccount(db, admin.id)).rejects.toThrow("needs an administrator");
  await db.update(users).set({ role: "member" }).where(ne(users.id, admin.id));
  const other = await addUser(db, "admin");
  await Promise.allSettled([
    setRole(db, { user: admin, userId: other.id, role: "member" }),
    setRole(db, { user: other, userId: admin.id, role: "member" }),
  ]);
  expect(await db.$count(users, eq(users.role, "admin"))).toBe(1);
});

test("a reset link ends when the administrator who could have made it is suspended", async () => {
  const [leaving, staying] = [await addUser(db, "admin"), await addUser(db, "admin")];
  const site = { origin: "https://git.example.com", mail: false };
  const token = new URL(await resetLinkFor(db, { site, user: leaving, userId: staying.id })).searchParams.get("token");
  expect(await isResetOpen(db, token)).toBe(true);
  await setSuspended(db, { user: staying, userId: leaving.id, suspended: true });
  expect(await isResetOpen(db, token)).toBe(false);
});
