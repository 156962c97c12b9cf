import type { Db } from "../../../db/client";
import { describeError } from "../../base/faults";
import type { Catalogue } from "../../engine/content/catalogue";
import { lessonOf } from "../../engine/content/pack";
import { type CommandRun, onlyLooks, recogniseError } from "../../engine/content/recognise-error";
import { topicOfKey } from "../../engine/content/syllabus";
import type { Grade } from "../../engine/grading/verdict";
import type { Graph } from "../../engine/pictures/graph";
import type { GraphRequest } from "../../engine/pictures/graph-request";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { ownAttempt } from "../attempts/attempts";
import { discloseGrade } from "../attempts/disclosure";
import { loadSnapshot } from "../attempts/snapshots";
import { loadVariant, type StoredVariant } from "../attempts/variants";
import { logVerdict } from "../attempts/verdicts";
import { loadWorkspace, type WorkspaceRef } from "../attempts/workspaces";
import { type Diff, gradeOnce, readDiff, readGraph, readView, type View } from "./view";

/** One of Git's messages, explained. The texts are paragraphs, with `code` in backticks. */
export type Explanation = {
  id: string;
  title: string;
  means: string;
  fix: string;
  lesson?: { id: string; title: string };
};

/** Saved work. `wholeSnapshotId` is set for a snapshot in format 1, which has no row in `workspaces`. */
export type WorkRef = WorkspaceRef & { wholeSnapshotId?: number };

/**
 * All that a terminal needs to know about saved work. It runs in another process than the terminal, so it takes and gives
 * only JSON, and reads the work from Postgres.
 */
export type Inspector = {
  view(request: { at: WorkRef; sitting: boolean; status: boolean }): Promise<View>;
  graph(request: { at: WorkRef; sitting: boolean; request: GraphRequest }): Promise<Graph>;
  diff(request: { at: WorkRef; id: string }): Promise<Diff>;
  /** Grades a snapshot and logs the verdict, and gives what the learner may know of it. Undefined if there are no goals. */
  check(request: { at: WorkRef; snapshotId: number; userId: string }): Promise<Grade | undefined>;
  explain(run: CommandRun): Promise<{ explanation?: Explanation; onlyLooked: boolean }>;
};

type Parts = { db: Db; host: SandboxHost; catalogue?: Pick<Catalogue, "practice"> };

export function createInspector({ db, host, catalogue }: Parts): Inspector {
  function load(at: WorkRef): Promise<[StoredVariant, Snapshot]> {
    const { wholeSnapshotId: id } = at;
    const snapshot = id === undefined ? loadWorkspace(db, at).then(({ data }) => data) : loadSnapshot(db, id);
    return Promise.all([loadVariant(db, at.variantId), snapshot]);
  }

  const check: Inspector["check"] = async ({ at, snapshotId, userId }) => {
    const [attempt, [variant, snapshot]] = await Promise.all([
      ownAttempt(db, { userId, attemptId: at.attemptId }),
      load(at),
    ]);
    if (attempt.sittingId || variant.definition.goals.length === 0) return undefined;
    const result = await gradeOnce(host, variant, snapshot);
    await logVerdict(db, { attempt, variant, snapshot: { id: snapshotId }, result });
    return discloseGrade(db, attempt, result, snapshot);
  };

  return {
    view: async ({ at, ...options }) =>
      readView(host.background, ...(await load(at)), { ...options, attemptId: at.attemptId }),

    graph: async ({ at, ...options }) =>
      readGraph(host.background, ...(await load(at)), { ...options, attemptId: at.attemptId }),

    async diff({ at, id }) {
      const [variant, snapshot] = await load(at);
      return readDiff(host, variant, { snapshot, id });
    },

    check: (request) =>
      check(request).catch((error: unknown) => {
        throw describeError(error, "A check failed");
      }),

    async explain(run) {
      const onlyLooked = onlyLooks(run.commands);
      const pack = await catalogue?.practice();
      const error = pack && recogniseError(pack.gitErrors, run);
      if (!pack || !error) return { onlyLooked };
      const { id, title, means, fix } = error;
      const lesson = pack.lessons.get(error.lesson ?? "") ?? lessonOf(pack, topicOfKey(error.topic));
      return {
        onlyLooked,
        explanation: { id, title, means, fix, lesson: lesson && { id: lesson.id, title: lesson.title } },
      };
    },
  };
}
