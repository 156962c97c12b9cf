import type { Db } from "../../../db/client";
import type { SandboxHost } from "../../engine/sandbox/host";
import { type OwnedAttemptRef, ownAttempt } from "../attempts/attempts";
import { latestSnapshot, latestSnapshotId } from "../attempts/snapshots";
import { loadVariant } from "../attempts/variants";
import { readView, type View } from "./view";

export type PushedView = { snapshotId: number; view: View };

/**
 * The view of an attempt that takes pushes, for a page whose terminal has stopped. Gives undefined if the snapshot
 * that the page has `shown` is still the latest.
 */
export async function readPushedView(
  db: Db,
  host: SandboxHost,
  { shown, ...own }: OwnedAttemptRef & { shown?: number },
): Promise<PushedView | undefined> {
  const attempt = await ownAttempt(db, own);
  const sitting = attempt.sittingId !== null;
  const variant = await loadVariant(db, attempt.variantId);
  if (!variant.definition.ownTools || (await latestSnapshotId(db, attempt.id)) === shown) return undefined;
  const last = await latestSnapshot(db, attempt.id);
  return (
    last && {
      snapshotId: last.id,
      view: await readView(host.background, variant, last.data, { sitting, attemptId: attempt.id }),
    }
  );
}
