import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { nextPathSchema } from "../../app/_server/input";
import { users } from "../../db/schema";
import { guestsAllowed, readSettings } from "../../lib/base/settings";
import { builtInPack } from "../../lib/engine/content/pack";
import { appendEntry } from "../../lib/learning/answers/log";
import { loadProgress } from "../../lib/learning/answers/progress";
import { findOpenAttempt, takeLease } from "../../lib/learning/attempts/attempts";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { authenticate, createAccount } from "../../lib/people/auth/accounts";
import { claimInstance, isClaimOpen, issueClaim } from "../../lib/people/auth/claim";
import { signUpSchema } from "../../lib/people/auth/credentials";
import { spendTry } from "../../lib/people/auth/throttle";
import { addUser, testDatabase } from "../support/database";
import { host } from "../support/sandbox";

const db = await testDatabase();
const details = () => ({
  name: "",
  email: `${randomUUID()}@example.com`,
  password: "caf\u00e9 au lait",
  address: randomUUID(),
});

test("a password is stored as Argon2id, and only the right one signs in", async () => {
  const mine = details();
  const { id } = await createAccount(db, mine);
  expect((await db.select().from(users).where(eq(users.id, id)))[0].passwordHash).toMatch(
    /^\$argon2id\$v=19\$m=19456,t=2,p=1\$/,
  );
  expect((await authenticate(db, { ...mine, password: "cafe\u0301 au lait" })).id).toBe(id);
  await expect(authenticate(db, { ...mine, password: "cafe au lait" })).rejects.toThrow("do not match");
  await expect(authenticate(db, details())).rejects.toThrow("do not match");
});

test("an address has one account, in any case", async () => {
  const mine = details();
  await createAccount(db, mine);
  const again = signUpSchema.parse({ ...mine, email: ` ${mine.email.toUpperCase()} ` });
  await expect(createAccount(db, { ...again, address: "a" })).rejects.toThrow("already has an account");
});

test("guesses are throttled, even all at once and from many addresses, but sign-ins are not", async () => {
  const mine = details();
  await createAccount(db, mine);
  for (let n = 0; n < 11; n++) await authenticate(db, mine);
  const guesses = await Promise.allSettled(
    Array.from({ length: 15 }, (_, n) => authenticate(db, { ...mine, password: `${n}`, address: `${n}` })),
  );
  expect(guesses.filter(({ reason }) => reason.code === "throttled")).toHaveLength(5);
  await expect(authenticate(db, mine)).rejects.toThrow("Try again in 15 minutes");
  await spendTry(db, ["password-account", mine.email], { now: new Date(Date.now() + 16 * 60_000) });
  expect((await authenticate(db, mine)).email).toBe(mine.email);
});

test("the administrator's link works once, and a failed claim does not spend it", async () => {
  const earlier = await issueClaim(db);
  const token = await issueClaim(db);
  await expect(claimInstance(db, "guess", () => addUser(db))).rejects.toThrow("has been used");
  await expect(claimInstance(db, token, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  const claims = await Promise.allSettled(
    [1, 2].map(() => claimInstance(db, token, (tx) => createAccount(tx, details()))),
  );
  expect(claims.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await db.select().from(users).where(eq(users.role, "admin"))).toHaveLength(1);
  expect([await isClaimOpen(db, earlier), await issueClaim(db)]).toEqual([false, undefined]);
});

test("signing up keeps a guest's id, and never overwrites an account", async () => {
  const guest = await addUser(db, "guest");
  const member = await addUser(db);
  expect(await createAccount(db, { ...details(), current: guest })).toMatchObject({ id: guest.id, role: "member" });
  expect((await createAccount(db, { ...details(), current: member })).id).not.toBe(member.id);
});

test("a guest who signs in brings their answers and their newer attempt", async () => {
  const guest = await addUser(db, "guest");
  const member = await addUser(db);
  const { questions, scenarios } = builtInPack();
  const scenario = scenarios.get("committed-on-main");
  await appendEntry(db, {
    userId: guest.id,
    kind: "answer",
    submission: "s",
    item: questions.get("reset-keep-staged"),
    outcome: "right",
    response: {},
  });
  let attempt = null;
  for (const user of [member, guest]) {
    attempt = await beginAttempt(db, { host, user, scenario });
    await saveSnapshot(db, await takeLease(db, { userId: user.id, attemptId: attempt.id }), {
      data: new Map(),
      resumable: true,
    });
  }

  await adoptGuest(db, { guestId: member.id, userId: guest.id });
  expect(await findOpenAttempt(db, { userId: member.id, scenarioId: scenario.id })).toBeDefined();
  await adoptGuest(db, { guestId: guest.id, userId: member.id });
  expect((await loadProgress(db, member.id)).questions).toEqual(new Map([["reset-keep-staged", true]]));
  expect((await findOpenAttempt(db, { userId: member.id, scenarioId: scenario.id })).id).toBe(attempt.id);
});

test.each([
  [{}, true],
  [{ HOST: "0.0.0.0" }, false],
  [{ PUBLIC_URL: "https://git.example.com" }, false],
  [{ HOST: "0.0.0.0", GUESTS: "on" }, true],
  [{ GUESTS: "off" }, false],
])("guests with %j: %s", (env, allowed) => {
  expect(guestsAllowed(readSettings(env))).toBe(allowed);
});

test.each(["//example.com", "/\\example.com", "/\t/example.com", "/.//example.com", "https://example.com", null])(
  "signing in never leads to %j",
  (next) => {
    expect(nextPathSchema.parse(next)).toBe("/");
  },
);
