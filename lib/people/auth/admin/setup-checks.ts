import { and, eq, gt, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../../db/client";
import { setupChecks, users } from "../../../../db/schema";
import { AppError, messageOf } from "../../../base/errors";
import { askModel, describeModel, languageModelOf, ModelError } from "../../../base/language-model";
import { type Settings, urlOf } from "../../../base/settings";
import { sendMail } from "../../smtp";
import { requireAdmin, type User } from "../accounts";
import { spendTry } from "../throttle";
import { logAdmin } from "./log";

type CheckName = typeof setupChecks.$inferSelect.name;

const MAX_ANSWER = 600;

export async function recordCheck(db: Db, name: CheckName, subject = ""): Promise<void> {
  await db
    .insert(setupChecks)
    .values({ name, subject })
    .onConflictDoUpdate({ target: setupChecks.name, set: { subject, passedAt: sql`now()` } });
}

export async function lastPassed(db: Db, name: CheckName, subject = ""): Promise<Date | undefined> {
  const same = and(eq(setupChecks.name, name), eq(setupChecks.subject, subject));
  return (await db.select().from(setupChecks).where(same))[0]?.passedAt;
}

/** By the database's clock, so that it does not matter which machine asks. */
export async function passedWithin(db: Db, name: CheckName, seconds: number): Promise<boolean> {
  const recent = gt(setupChecks.passedAt, sql`now() - ${seconds} * interval '1 second'`);
  return (await db.$count(setupChecks, and(eq(setupChecks.name, name), recent))) > 0;
}

/** The mail server and the sender, without the password. A test of one says nothing about another. */
export function mailRoute({ SMTP_URL, MAIL_FROM }: Settings): string | undefined {
  return SMTP_URL && `${new URL(SMTP_URL).host}, from ${MAIL_FROM}`;
}

/** `answer` is the mail server's own reply, or why it could not be reached. */
export type MailTest = { accepted: boolean; answer: string };

/** Sends at once, and not through the outbox, so that the administrator sees the answer. */
export async function sendTestMail(
  db: Db,
  { user, settings, to }: { user: User | undefined; settings: Settings; to: string },
): Promise<MailTest> {
  requireAdmin(user);
  if (!settings.SMTP_URL) throw new AppError("unavailable", "Set SMTP_URL and MAIL_FROM first.");
  await spendTry(db, ["mail-admin", user.id]);
  const text = `An administrator of ${urlOf(settings)} sent this to test its email. There is nothing to do.`;
  const { accepted, answer } = await sendMail(settings, { to, subject: "A test from Gitproof", text }).then(
    (reply) => ({ accepted: true, answer: reply }),
    (error: unknown) => ({ accepted: false, answer: messageOf(error) || "It could not be reached." }),
  );
  await db.transaction(async (tx) => {
    if (accepted) await recordCheck(tx, "mail", mailRoute(settings));
    else await tx.delete(setupChecks).where(eq(setupChecks.name, "mail"));
    await logAdmin(tx, user, `Tested email: ${accepted ? "the mail server accepted it" : "it failed"}`, { email: to });
  });
  return { accepted, answer: answer.slice(0, MAX_ANSWER) };
}

/** `answer` says what went wrong, in the service's own words where it gave any. */
export type ModelTest = { works: boolean; answer: string };

/** Asks the model for a small JSON object, in the same way as a learner's request for a suggestion does. */
export async function testModel(
  db: Db,
  { user, settings }: { user: User | undefined; settings: Settings },
): Promise<ModelTest> {
  requireAdmin(user);
  const model = languageModelOf(settings);
  if (!model) throw new AppError("unavailable", "Set LLM_BASE_URL and LLM_MODEL first.");
  await spendTry(db, ["model-admin", user.id]);
  const prompt = { system: "Reply with JSON alone.", user: 'Reply with {"ok": true}', schema: z.object({}) };
  const result = await askModel(model, prompt).then(
    () => ({ works: true, answer: "" }),
    (error: unknown) => {
      if (!(error instanceof ModelError)) throw error;
      return { works: false, answer: `${error.message}\n${error.detail}`.trim() };
    },
  );
  await db.transaction(async (tx) => {
    if (result.works) await recordCheck(tx, "model", describeModel(model));
    else await tx.delete(setupChecks).where(eq(setupChecks.name, "model"));
    await logAdmin(tx, user, `Tested the language model: ${result.works ? "it replied" : "it failed"}`);
  });
  return result;
}

export async function isChecklistDismissed(db: Db, userId: string): Promise<boolean> {
  return (await db.$count(users, and(eq(users.id, userId), eq(users.checklistDismissed, true)))) > 0;
}

/** Each administrator chooses for their own home page. */
export async function setChecklistDismissed(db: Db, user: User | undefined, dismissed: boolean): Promise<void> {
  requireAdmin(user);
  await db.update(users).set({ checklistDismissed: dismissed }).where(eq(users.id, user.id));
}
