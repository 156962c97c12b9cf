import { and, eq, gt, lt, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assessments, finishNotices, organisations } from "../../../../db/schema";
import { count } from "../../../base/wording";
import { queueMail, type Site } from "../../../people/mail";
import type { Organisation } from "../../../people/orgs/access";
import { finishMailRecipients } from "../../../people/orgs/finish-mail";
import { toAssessment } from "../assessments";
import { findChangedAssignment, type ResultChange } from "./changes";

// Tells managers by email that someone has finished. A mail has no score, because a score can still change.

/** In any 24 hours, this many finishes of one assessment get an email each. The rest wait for a summary. */
export const MAILS_A_DAY = 10;
/** A summary goes out this long after the first finish that it counts. */
export const SUMMARY_HOURS = 6;

/** Servers take turns with an assessment's notices, so that they agree on how many have been mailed. */
async function lockNotices(tx: Db, assessmentId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`finish-notices ${assessmentId}`}, 0))`);
}

/** `takerId` is the user whom the mail names. It is not sent to them, and is deleted with them if it is still queued. */
async function mailManagers(
  tx: Db,
  site: Site,
  mail: { org: Organisation; subject: string; text: string; path: string; takerId?: string },
): Promise<void> {
  const { org, subject, path, takerId } = mail;
  const home = `${site.origin}/orgs/${org.id}`;
  const text = `${mail.text}\n\n${home}/${path}\n\nYou get this as a manager of ${org.name}. You can turn it off here:\n${home}/settings`;
  const recipients = (await finishMailRecipients(tx, org.id)).filter(({ userId }) => userId !== takerId);
  await queueMail(
    tx,
    site,
    recipients.map(({ personId, address }) => ({ personId, userId: takerId, to: address, subject, text })),
  );
}

/** Acts only on an assignment's first result, and only once, however often it is called. */
export async function noticeFinish(tx: Db, site: Site, change: ResultChange): Promise<void> {
  const assignment = site.mail && change.cause === "graded" && (await findChangedAssignment(tx, change));
  if (!assignment) return;
  const { id, assessmentId, org, name, userId } = assignment;
  await lockNotices(tx, assessmentId);
  const mailedToday = await tx.$count(
    finishNotices,
    and(
      eq(finishNotices.assessmentId, assessmentId),
      eq(finishNotices.state, "mailed"),
      gt(finishNotices.createdAt, sql`now() - interval '24 hours'`),
    ),
  );
  const [notice] = await tx
    .insert(finishNotices)
    .values({ assignmentId: id, assessmentId, state: mailedToday < MAILS_A_DAY ? "mailed" : "waiting" })
    .onConflictDoNothing()
    .returning();
  if (notice?.state !== "mailed") return;
  const subject = `${name} has finished “${assignment.assessment.spec.title}”`;
  const last =
    mailedToday + 1 === MAILS_A_DAY
      ? ` That makes ${MAILS_A_DAY} within a day, so the next ones may come together, in a summary.`
      : "";
  const text = `${subject}.${last} The report is ready:`;
  await mailManagers(tx, site, { org, subject, text, path: `reports/${id}`, takerId: userId ?? undefined });
}

/** Queues each summary that is due. */
export async function summariseFinishes(db: Db, site: Site): Promise<void> {
  const waiting = eq(finishNotices.state, "waiting");
  const overdue = and(waiting, lt(finishNotices.createdAt, sql`now() - ${SUMMARY_HOURS} * interval '1 hour'`));
  const due = await db
    .select({ id: finishNotices.assessmentId })
    .from(finishNotices)
    .where(overdue)
    .groupBy(finishNotices.assessmentId);
  for (const { id } of due) {
    await db.transaction(async (tx) => {
      await lockNotices(tx, id);
      const own = eq(finishNotices.assessmentId, id);
      const [found] = await tx
        .select({ assessment: assessments, org: organisations })
        .from(finishNotices)
        .innerJoin(assessments, eq(assessments.id, finishNotices.assessmentId))
        .innerJoin(organisations, eq(organisations.id, assessments.orgId))
        .where(and(own, overdue))
        .limit(1);
      // Another server has sent it meanwhile.
      if (!found) return;
      const counted = await tx.update(finishNotices).set({ state: "summarised" }).where(and(own, waiting)).returning();
      const who = count(counted.length, "more result");
      const subject = `${who} in “${toAssessment(found.assessment).spec.title}”`;
      const text = `${subject}. When many people finish, you get this summary instead of an email for each. The results are here:`;
      await mailManagers(tx, site, { org: found.org, subject, text, path: `assessments/${id}` });
    });
  }
}
