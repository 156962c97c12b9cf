import { useEffect, useEffectEvent, useState, useTransition } from "react";
import { beginAction } from "./actions";

/** It is `building` while it waits for another variant. */
export type AttemptStarter = {
  pending: boolean;
  building: boolean;
  error?: string;
  begin(options?: { vary: boolean }): void;
};

export const UNREACHABLE = { error: "The server cannot be reached. Nothing was changed." };

/**
 * Gives `begin`, which replaces the page's attempt with a new one. For a visitor it is also called on mount, because
 * the socket cannot sign a visitor in as a guest: that needs an HTTP request.
 */
export function useBegin(scenarioId: string, attemptId: string | undefined, visitor: boolean): AttemptStarter {
  const [error, setError] = useState<string>();
  const [varies, setVaries] = useState(false);
  const [pending, startTransition] = useTransition();
  const begin: AttemptStarter["begin"] = (options) => {
    setVaries(Boolean(options?.vary));
    startTransition(async () => {
      const failure = await beginAction({ scenarioId, replacing: attemptId, ...options }).catch(() => UNREACHABLE);
      setError(failure?.error);
    });
  };
  const beginFirst = useEffectEvent(begin);
  useEffect(() => {
    if (visitor) beginFirst();
  }, [visitor]);
  return { pending, building: pending && varies, error, begin };
}
