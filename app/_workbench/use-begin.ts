import { useEffect, useEffectEvent, useState, useTransition } from "react";
import { beginAction } from "./actions";

export type Beginning = { pending: boolean; error?: string; begin(options?: { vary: boolean }): void };

export const UNREACHABLE = { error: "The server cannot be reached. Nothing was changed." };

/** Replaces the page's attempt on request. For a visitor, whom only a request can make a guest, it also opens the first. */
export function useBegin(scenarioId: string, attemptId: string | undefined, visitor: boolean): Beginning {
  const [error, setError] = useState<string>();
  const [pending, startTransition] = useTransition();
  const begin: Beginning["begin"] = (options) =>
    startTransition(async () => {
      const failure = await beginAction({ scenarioId, replacing: attemptId, ...options }).catch(() => UNREACHABLE);
      setError(failure?.error);
    });
  const beginFirst = useEffectEvent(begin);
  useEffect(() => {
    if (visitor) beginFirst();
  }, [visitor]);
  return { pending, error, begin };
}
