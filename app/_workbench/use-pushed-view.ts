import { useEffect, useEffectEvent } from "react";
import type { View } from "@/lib/learning/terminal/view";
import { pushedViewAction } from "./actions";
import type { SessionState } from "./session-state";

const POLL_MS = 2000;
/** A workspace that cannot be drawn costs a sandbox at each try. */
const AFTER_FAILURE_MS = 30_000;

/**
 * Keeps the graph up to date with pushes from the learner's own Git, while the terminal is stopped and so no socket
 * does. `attemptId` is undefined if the attempt takes no pushes.
 */
export function usePushedView(
  attemptId: string | undefined,
  { status }: SessionState,
  onChange: (view: View) => void,
): void {
  const changed = useEffectEvent(onChange);
  useEffect(() => {
    if (!attemptId || status !== "stopped") return;
    let cancelled = false;
    let timer: number | undefined;
    let shown: number | undefined;
    const ask = async (): Promise<void> => {
      const reply = document.hidden ? undefined : await pushedViewAction({ attemptId, shown }).catch(() => undefined);
      if (cancelled) return;
      if (reply && "view" in reply) {
        shown = reply.snapshotId;
        changed(reply.view);
      }
      timer = window.setTimeout(ask, reply && "error" in reply ? AFTER_FAILURE_MS : POLL_MS);
    };
    void ask();
    return () => {
      cancelled = true;
      clearTimeout(timer);
    };
  }, [attemptId, status]);
}
