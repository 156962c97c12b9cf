import { and, eq, gt, inArray, isNotNull, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { inBatches, inBatchesById, rowsOf } from "../../../db/lists";
import {
  answers,
  attemptEvents,
  attempts,
  identities,
  practiceRuns,
  reports,
  studyAims,
  users,
} from "../../../db/schema";
import { resultResources } from "../../assessing/api/result-resource";
import type { Assignment } from "../../assessing/assessments/assignments";
import { loadScorecards, scorecardsWrittenBy } from "../../assessing/assessments/panel/scorecards";
import { listSeats } from "../../assessing/assessments/panel/seats";
import { loadActivity } from "../../assessing/assessments/results/activity";
import { loadReviews } from "../../assessing/assessments/results/reviews";
import { ownCertificates } from "../../assessing/certificates/certificates";
import { loadBrowserEvents } from "../../assessing/sittings/browser-events";
import {
  isOwnStudy,
  listSittings,
  loadItems,
  type Sitting,
  type SittingItem,
  showingOf,
} from "../../assessing/sittings/sittings";
import { AppError } from "../../base/errors";
import { streamJson } from "../../base/stream-json";
import { gradeSchema } from "../../engine/grading/verdict";
import { exportedPart, isHosted } from "../../engine/hosting/layout";
import { pickedTexts } from "../../engine/questions/question-types";
import { tarChunks } from "../../engine/sandbox/write-tar";
import { embargoedItems } from "../../learning/answers/embargo";
import { isDecided } from "../../learning/answers/log";
import { reservedItemIds } from "../../learning/answers/reserved";
import type { Attempt } from "../../learning/attempts/attempts";
import { loadNote } from "../../learning/attempts/closing-notes";
import { gzip } from "../../learning/attempts/compression";
import { discloseGrade } from "../../learning/attempts/disclosure";
import { faultOfVariant } from "../../learning/attempts/draws";
import { loadFindings } from "../../learning/attempts/findings";
import { commandsTyped } from "../../learning/attempts/rewind";
import { latestSnapshot } from "../../learning/attempts/snapshots";
import { loadVariant } from "../../learning/attempts/variants";
import { loadBookmarks } from "../../learning/study/bookmarks";
import { listFinishedLessons } from "../../learning/study/lesson-progress";
import { loadRecording } from "../../learning/terminal/recorder";
import type { User } from "../../people/auth/accounts";
import { ownOrganisations } from "../../people/orgs/organisations";
import { limitExport } from "./export-limit";

const FORMAT = 1;

function noteOn(reserved: ReadonlySet<string>): { note?: string } {
  const note = "Any work on an item that is reserved for assessments is left out. It is still stored.";
  return reserved.size > 0 ? { note } : {};
}

/** What was entered, in the words that were on the screen. It holds no key. */
function answerOf(sitting: Sitting, item: SittingItem): object | undefined {
  if (item.kind === "scenario") return undefined;
  const { question, draft } = item;
  return { ...draft, picked: pickedTexts(question, showingOf(sitting, item), draft) };
}

async function* sittingsOf(db: Db, sittings: Sitting[], closed: ReadonlySet<string>): AsyncGenerator<object> {
  for (const sitting of sittings)
    yield {
      id: sitting.id,
      title: sitting.terms.title,
      startedAt: sitting.startedAt,
      endedAt: sitting.endedAt,
      items: (await loadItems(db, sitting.id))
        .filter(({ itemId }) => !closed.has(itemId))
        .map((item) => ({
          id: item.itemId,
          answer: answerOf(sitting, item),
          closingNote: (item.kind === "scenario" && item.draft.text) || undefined,
          seconds: Math.round(item.seconds),
          score: isOwnStudy(sitting) ? (sitting.state === "graded" ? item.score : null) : undefined,
        })),
      facts: (await loadBrowserEvents(db, sitting.id)).map(({ id, sittingId, ...event }) => event),
    };
}

/** The attempt's last workspace, as a gzipped tar. */
async function lastWorkspace(db: Db, { id, variantId }: Attempt): Promise<Buffer | undefined> {
  const last = (await latestSnapshot(db, id))?.data;
  if (!last) return undefined;
  // In any other scenario, a folder that looks like a server is the learner's own.
  const definition = isHosted(last) ? (await loadVariant(db, variantId)).definition : undefined;
  return gzip(
    await tarChunks(definition?.incident ? exportedPart(last, Object.values(definition.repositories)) : last),
  );
}

/** `graded` has the ids of the sittings that have a result. The findings of any other are not shown yet. */
async function* attemptsOf(db: Db, chosen: { id: string }[], graded: ReadonlySet<string>): AsyncGenerator<object> {
  const load = (ids: string[]) => db.select().from(attempts).where(inArray(attempts.id, ids));
  for await (const attempt of rowsOf(inBatchesById(chosen, load))) {
    const { id, scenarioId, sittingId, startedAt } = attempt;
    const { steps, messages } = await loadActivity(db, attempt);
    yield {
      scenarioId,
      sittingId,
      startedAt,
      help: await db
        .select({ kind: attemptEvents.kind, at: attemptEvents.createdAt })
        .from(attemptEvents)
        .where(eq(attemptEvents.attemptId, id)),
      commands: await commandsTyped(db, attempt),
      steps,
      messages,
      closingNote: (await loadNote(db, id)).text || undefined,
      recording: await loadRecording(db, id),
      findings: sittingId && !graded.has(sittingId) ? undefined : (await loadFindings(db, [id])).get(id),
      // A workspace can be hundreds of megabytes, so it is loaded only while it is being written.
      workspaceTarGzBase64: () => lastWorkspace(db, attempt),
    };
  }
}

/**
 * Leaves out `closed` (embargoed or reserved) items, because an earlier answer could reveal the key. `practice` adds
 * the attempts made outside sittings. The work is chosen now, so a slow download cannot reach a sitting begun later.
 */
async function workOf(
  db: Db,
  userId: string,
  { closed, practice }: { closed: ReadonlySet<string>; practice: boolean },
): Promise<object> {
  const all = await db
    .select({ id: attempts.id, scenarioId: attempts.scenarioId, sittingId: attempts.sittingId })
    .from(attempts)
    .where(eq(attempts.userId, userId))
    .orderBy(attempts.startedAt, attempts.id);
  const sittings = await listSittings(db, { userId });
  // A sitting may have begun since `closed` was read, and an incident's workspace holds its server.
  const live = new Set(sittings.filter(({ state }) => state === "live").map(({ id }) => id));
  const chosen = all.filter(
    ({ scenarioId, sittingId }) => !closed.has(scenarioId) && (sittingId ? !live.has(sittingId) : practice),
  );
  const graded = new Set(sittings.filter(({ state }) => state === "graded").map(({ id }) => id));
  return { sittings: sittingsOf(db, sittings, closed), attempts: attemptsOf(db, chosen, graded) };
}

/** The incidents that the user has practised, by attempt. Their verdicts can have goals that are still hidden. */
async function practisedIncidents(db: Db, userId: string): Promise<Map<string | null, Attempt>> {
  const practised = and(eq(attempts.userId, userId), isNull(attempts.sittingId));
  const isIncident = isNotNull(faultOfVariant(sql`${attempts}.variant_id`));
  const rows = await db.select().from(attempts).where(and(practised, isIncident));
  return new Map(rows.map((attempt) => [attempt.id, attempt]));
}

async function* answersOf(db: Db, userId: string, closed: ReadonlySet<string>): AsyncGenerator<object> {
  const incidents = await practisedIncidents(db, userId);
  const log = inBatches<typeof answers.$inferSelect>((last, limit) =>
    db
      .select()
      .from(answers)
      .where(and(eq(answers.userId, userId), last && gt(answers.id, last.id)))
      .orderBy(answers.id)
      .limit(limit),
  );
  for await (const entry of rowsOf(log)) {
    if (closed.has(entry.itemId)) continue;
    const attempt = incidents.get(entry.attemptId);
    const response = attempt ? await discloseGrade(db, attempt, gradeSchema.parse(entry.response)) : entry.response;
    yield { ...entry, response, correct: isDecided(entry.outcome) ? entry.outcome === "right" : null };
  }
}

async function* practiceRunsOf(db: Db, userId: string): AsyncGenerator<object> {
  const runs = await db
    .select({ id: practiceRuns.id })
    .from(practiceRuns)
    .where(eq(practiceRuns.userId, userId))
    .orderBy(practiceRuns.createdAt, practiceRuns.id);
  yield* rowsOf(inBatchesById(runs, (ids) => db.select().from(practiceRuns).where(inArray(practiceRuns.id, ids))));
}

/** All of a user's data as JSON, except their work on reserved items and on those of a live sitting. */
export async function exportAccount(db: Db, user: User): Promise<AsyncIterable<string>> {
  const { id: userId, name, email, timeZone } = user;
  const reserved = await reservedItemIds(db);
  const closed = new Set([...reserved, ...(await embargoedItems(db, userId))]);
  const [dates] = await db.select({ emailVerifiedAt: users.emailVerifiedAt }).from(users).where(eq(users.id, userId));
  const chunks = streamJson({
    format: FORMAT,
    ...noteOn(reserved),
    account: { name, email, timeZone, ...dates },
    signsInWith: await db
      .select({ issuer: identities.issuer, subject: identities.subject })
      .from(identities)
      .where(eq(identities.userId, userId)),
    organisations: (await ownOrganisations(db, userId)).map(({ org, role, finishMail }) => ({
      name: org.name,
      role,
      finishMail,
    })),
    panels: (await listSeats(db, userId)).map((seat) => ({
      organisation: seat.orgName,
      assessment: seat.assessment.spec.title,
    })),
    scorecards: await scorecardsWrittenBy(db, userId),
    studyAims: await db.select().from(studyAims).where(eq(studyAims.userId, userId)),
    bookmarks: [...(await loadBookmarks(db, userId))],
    lessons: await listFinishedLessons(db, userId),
    practiceRuns: practiceRunsOf(db, userId),
    reports: (await db.select().from(reports).where(eq(reports.userId, userId))).filter(
      ({ itemId }) => !reserved.has(itemId),
    ),
    certificates: await ownCertificates(db, userId),
    answers: answersOf(db, userId, closed),
    ...(await workOf(db, userId, { closed, practice: true })),
  });
  return limitExport(userId, chunks);
}

/**
 * `judged` makes the organisation's copy, which adds the result and all that reviewers and managers said of it. Managers
 * can open the candidate's link too, so neither copy includes the warm-up or a live sitting.
 */
export async function exportCandidate(
  db: Db,
  assignment: Assignment & { candidateId: string },
  { judged, withheld }: { judged: boolean; withheld?: ReadonlySet<string> },
): Promise<AsyncIterable<string>> {
  const { name, email, createdAt, extraMinutes, org, assessment } = assignment;
  if (assignment.status === "live") throw new AppError("forbidden", "The test is in progress.");
  const closed = withheld ?? (await reservedItemIds(db));
  const chunks = streamJson({
    format: FORMAT,
    ...noteOn(closed),
    candidate: {
      name,
      email,
      invitedAt: createdAt,
      extraMinutes,
      organisation: org.name,
      assessment: assessment.spec.title,
    },
    ...(await workOf(db, assignment.candidateId, { closed, practice: false })),
    ...(judged && {
      result: (await resultResources(db, [assignment], closed))[0],
      ...(await loadReviews(db, assignment)),
      scorecards: (await loadScorecards(db, [assignment])).get(assignment.id) ?? [],
      stage: assignment.stage,
      decision: assignment.decision,
    }),
  });
  return limitExport(judged ? org.id : assignment.candidateId, chunks);
}
