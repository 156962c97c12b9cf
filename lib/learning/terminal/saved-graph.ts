import type { Db } from "../../../db/client";
import type { Graph } from "../../engine/pictures/graph";
import type { GraphRequest } from "../../engine/pictures/graph-request";
import type { SandboxHost } from "../../engine/sandbox/host";
import { type OwnedAttemptRef, ownAttempt } from "../attempts/attempts";
import { latestSnapshot } from "../attempts/snapshots";
import { loadVariant } from "../attempts/variants";
import { readGraph } from "./view";

/** Opens folds and searches in an attempt's newest snapshot, for a page whose terminal has stopped. */
export async function savedGraph(
  db: Db,
  host: SandboxHost,
  { request, ...own }: OwnedAttemptRef & { request: GraphRequest },
): Promise<Graph> {
  const attempt = await ownAttempt(db, own);
  const variant = await loadVariant(db, attempt.variantId);
  const snapshot = (await latestSnapshot(db, attempt.id))?.data ?? variant.start;
  const options = { sitting: attempt.sittingId !== null, attemptId: attempt.id, request };
  return readGraph(host.background, variant, snapshot, options);
}
