"use client";

import { type ReactElement, useEffect, useState } from "react";
import type { Failure } from "@/app/_server/input";
import { Problem, Spinner } from "@/app/_ui/feedback";
import type { AttemptFindings } from "@/lib/engine/findings/finding";
import { findingsAction } from "./actions";
import { Findings } from "./findings";
import { UNREACHABLE } from "./use-begin";

/** A practice attempt's findings. They are fetched each time the debrief opens, because the work may have gone on. */
export function OwnFindings({ attemptId, startedAt }: { attemptId: string; startedAt: Date }): ReactElement {
  const [loaded, setLoaded] = useState<AttemptFindings | Failure>();
  useEffect(() => {
    if (!loaded) findingsAction({ attemptId }).then(setLoaded, () => setLoaded(UNREACHABLE));
  }, [attemptId, loaded]);

  return (
    <section aria-label="How you worked" className="grid grid-cols-1 gap-2">
      <h2 className="eyebrow">How you worked</h2>
      {!loaded && (
        <p className="flex items-center gap-2 text-muted">
          <Spinner /> Reading your steps…
        </p>
      )}
      {loaded && "error" in loaded && <Problem>{loaded.error}</Problem>}
      {loaded && "findings" in loaded && <Findings findings={loaded} startedAt={startedAt} hideTamperNote />}
      {loaded && (
        <p className="text-xs text-muted">
          Findings never change your score.{" "}
          <button type="button" className="link" onClick={() => setLoaded(undefined)}>
            Update
          </button>
        </p>
      )}
    </section>
  );
}
