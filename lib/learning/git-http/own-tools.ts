import { and, eq, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import { list } from "../../base/wording";
import { ORIGIN } from "../../engine/content/scenario";
import { grade } from "../../engine/grading/grade";
import { awaitsStage, NEXT_STAGE } from "../../engine/grading/score";
import { type Disclosure, shownGoals, shownGrade } from "../../engine/grading/shown-goals";
import type { Grade } from "../../engine/grading/verdict";
import { shortName } from "../../engine/grading/wording";
import type { GitRequest } from "../../engine/hosting/git-request";
import { type Push, withMessage } from "../../engine/hosting/packets";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { mayHaveShell, USER_COLUMNS } from "../../people/auth/accounts";
import { refuseClosed } from "../answers/reserved";
import { type Attempt, takeLease } from "../attempts/attempts";
import { disclosureOf } from "../attempts/disclosure";
import { pruneSnapshots } from "../attempts/pruning";
import { isOpen, rulesOf } from "../attempts/sitting-rules";
import { latestSnapshot, latestSnapshotId, type SavedSnapshot, saveSnapshot } from "../attempts/snapshots";
import { OUTSIDE_PUSH } from "../attempts/step-labels";
import { loadVariant, type StoredVariant } from "../attempts/variants";
import { logVerdict } from "../attempts/verdicts";
import { answerGit, type RemoteRepository } from "./service";

/** An attempt's `origin`, served to the learner's own Git client. */
export type Remote = { db: Db; host: SandboxHost; attempt: Attempt; variant: StoredVariant };

/** How many times a push is tried, if something else keeps changing the attempt in the meantime. */
const MAX_TRIES = 5;
const KEPT_CHANGING = "The repository kept changing while this push was applied. Push again.";
export const ATTEMPT_ENDED_MESSAGE =
  "This attempt has ended, so it takes no more pushes. What was pushed in time is kept.";

/** The last part only names the clone's folder. In a sitting it must not say which scenario to look up. */
export function cloneUrl(origin: string, { id, gitToken, scenarioId, sittingId }: Attempt): string {
  return `${origin}/git/${gitToken}/${sittingId ? `task-${id.slice(0, 6)}` : scenarioId}.git`;
}

export async function findRemote(db: Db, host: SandboxHost, token: string): Promise<Remote> {
  const [found] = await db
    .select({ attempt: attempts, user: USER_COLUMNS, open: sql<boolean>`${isOpen}` })
    .from(attempts)
    .innerJoin(users, eq(users.id, attempts.userId))

    .where(and(eq(attempts.gitToken, token), isNull(users.suspendedAt)));
  const allowed = found && mayHaveShell(host, found.user) && (await rulesOf(db, found.attempt)).ownTools;
  const variant = allowed ? await loadVariant(db, found.attempt.variantId) : undefined;
  if (!found || !variant?.definition.ownTools)
    throw new AppError("not-found", "There is no repository at this address.");
  const { attempt, open } = found;
  if (!open) throw new AppError("conflict", ATTEMPT_ENDED_MESSAGE);
  if (!attempt.sittingId) await refuseClosed(db, attempt.userId, attempt.scenarioId);
  return { db, host, attempt, variant };
}

function originAt({ host, variant }: Remote, last: SavedSnapshot | undefined): RemoteRepository {
  const folder = variant.definition.repositories[ORIGIN] ?? "";
  return { snapshot: last?.data ?? variant.start, folder, limits: host.limitsFor(variant.start) };
}

/** Answers anything but a push itself. In an incident, asking where to push can set off an event, which is saved. */
export async function fetchFrom(remote: Remote, request: GitRequest): Promise<Buffer> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const last = await latestSnapshot(remote.db, remote.attempt.id);
    const origin = originAt(remote, last);
    const { reply, snapshot: data } = await answerGit(remote.host, origin, request);
    if (data === origin.snapshot || (await saveIfUnchanged(remote, { data, beforeId: last?.id }))) return reply;
  }
  throw new AppError("unavailable", KEPT_CHANGING);
}

/**
 * Saves the snapshot only if `beforeId` is still the latest. Taking the lease stops any shell that has the old remote.
 */
function saveIfUnchanged(
  { db, attempt }: Remote,
  snapshot: { data: Snapshot; commands?: string; beforeId?: number },
): Promise<SavedSnapshot | undefined> {
  return db.transaction(async (tx) => {
    await tx.select({ id: attempts.id }).from(attempts).where(eq(attempts.id, attempt.id)).for("update");
    if ((await latestSnapshotId(tx, attempt.id)) !== snapshot.beforeId) return undefined;
    return saveSnapshot(tx, await takeLease(tx, { userId: attempt.userId, attemptId: attempt.id }), {
      ...snapshot,
      resumable: true,
    });
  });
}

function describeGrade({ variant: { definition } }: Remote, whole: Grade, disclosure: Disclosure): string {
  const shown = shownGrade(definition, whole, disclosure);
  const texts = new Map(shownGoals(definition, disclosure).map(({ id, text }) => [id, text.replace(/\s+/g, " ")]));
  const lines = shown.goals.flatMap(({ id, met, message }) => {
    const text = texts.get(id);
    return met ? [`[x] ${text}`] : [`[ ] ${text}`, `    ${message}`];
  });
  const words = {
    passed: "Passed.",
    failed: awaitsStage(shown) ? `Not yet. ${NEXT_STAGE}` : "Not yet.",
    error: `Stored, but it could not be graded. ${shown.error} This does not count against you.`,
  };
  return ["", ...lines, `Gitproof: ${words[shown.verdict]}`, ""].join("\n");
}

/** Applies a push, saves the result and returns Git's reply. Outside a sitting, the reply includes the verdict. */
export async function pushTo(remote: Remote, request: GitRequest, push: Push): Promise<Buffer> {
  const { db, host, attempt, variant } = remote;
  const commands = `${OUTSIDE_PUSH}${list(
    push.refs.map((ref) =>
      shortName(ref)
        .replace(/\p{Cc}/gu, "")
        .slice(0, 100),
    ),
  )})`;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const last = await latestSnapshot(db, attempt.id);
    const { reply, snapshot: data } = await answerGit(host, originAt(remote, last), request);
    const snapshot = await saveIfUnchanged(remote, { data, commands, beforeId: last?.id });
    if (!snapshot) continue;
    await pruneSnapshots(db, attempt.id).catch((error: unknown) => describeError(error, "Pruning failed"));
    if (attempt.sittingId) {
      const reminder = variant.definition.incident ? " Write your closing note on the test's page." : "";
      return withMessage(
        push,
        reply,
        `Gitproof: your repository is saved. It is graded when the test ends.${reminder}`,
      );
    }
    const result = await grade(host, variant, data);
    const described = await logVerdict(db, { attempt, variant, snapshot, result })
      .then(async () => describeGrade(remote, result, await disclosureOf(db, attempt, data)))
      .catch((error: unknown) => {
        const { message } = describeError(error, "A push's verdict was not stored");
        const failure: Grade = { verdict: "error", goals: [], error: message };
        return describeGrade(remote, failure, { hidden: "omitted", snapshot: data });
      });
    return withMessage(push, reply, described);
  }
  throw new AppError("unavailable", KEPT_CHANGING);
}
