import { useEffect, useEffectEvent, useReducer, useState } from "react";
import { askServer, keepUnsent, keptUnsent } from "@/app/_saving/transport";
import { UnsentAnswers } from "@/app/_saving/unsent-answers";
import { useRefresh } from "@/app/_ui/use-refresh";
import type { HeartbeatReply, SaveReply } from "@/lib/assessing/sittings/protocol";
import { MAX_EVENTS_PER_HEARTBEAT } from "@/lib/assessing/sittings/protocol";
import { useBrowserEvents } from "./use-browser-events";

/** `endsAt` is a `performance.now()` time, so changing the device's clock has no effect. */
export type LiveSitting = {
  answers: UnsentAnswers;
  endsAt: number | undefined;
  remainingMs: number;
  worked: number[];
  /** Scenarios that were left in the middle of a command, or with a save that had failed. */
  midCommand: number[];
  noteSaved(position: number, saved: boolean): void;
  sync(): void;
};

/** `observed` says whether pastes and time away are reported. */
type Options = { id: string; initial: HeartbeatReply; viewing: number | null; observed: boolean };

const HEARTBEAT_MS = 5000;

/**
 * Keeps the page in sync with its sitting. It sends answers, and receives the time left and answers from other tabs.
 */
export function useSitting({ id, initial, viewing, observed }: Options): LiveSitting {
  const events = useBrowserEvents(observed, viewing);
  const refresh = useRefresh();
  const [, changed] = useReducer((count: number) => count + 1, 0);
  const [latest, setLatest] = useState<HeartbeatReply & { endsAt?: number }>(initial);
  const [midCommand, setMidCommand] = useState<number[]>([]);
  const noteSaved: LiveSitting["noteSaved"] = (position, saved) =>
    setMidCommand((all) => [...all.filter((other) => other !== position), ...(saved ? [] : [position])]);
  const keyOf = (position: number | string): string => `gitproof.sitting.${id}.${position}`;
  const [answers] = useState(
    () =>
      new UnsentAnswers(
        { ...initial.saved },
        {
          send: (position, answer) => askServer<SaveReply>(`/api/sittings/${id}/items/${position}`, answer),
          keep: (position, answer) => keepUnsent(keyOf(position), answer),
          changed,
          ended: refresh,
        },
      ),
  );

  function sync(): void {
    const sent = [...events].slice(0, MAX_EVENTS_PER_HEARTBEAT);
    askServer<HeartbeatReply>(`/api/sittings/${id}/pulse`, { viewing, facts: sent }).then(
      (reply) => {
        for (const event of sent) events.delete(event);
        answers.learn(reply.saved);
        setLatest({ ...reply, endsAt: performance.now() + reply.remainingMs });
        if (reply.remainingMs === 0) refresh();
      },
      // The sitting may have been deleted or its link revoked. Refreshing the page tells the user so.
      (error: Error) => error.cause === "refused" && answers.settled && refresh(),
    );
  }
  const onTick = useEffectEvent(sync);
  const onOpen = useEffectEvent(() => {
    setLatest({ ...initial, endsAt: performance.now() + initial.remainingMs });
    for (const position of Object.keys(initial.saved)) {
      const kept = keptUnsent(keyOf(position));
      if (kept) answers.edit(Number(position), kept);
    }
  });

  useEffect(() => {
    onOpen();
    const warn = (event: BeforeUnloadEvent): void => void (answers.settled || event.preventDefault());
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [answers]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: moving to another item is reported at once
  useEffect(() => {
    const tick = (): void => onTick();
    tick();
    const timer = setInterval(tick, HEARTBEAT_MS);
    // `performance.now()` can pause while the device sleeps, so sync again when the page's visibility changes.
    document.addEventListener("visibilitychange", tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tick);
    };
  }, [viewing]);

  return {
    answers,
    endsAt: latest.endsAt,
    remainingMs: latest.remainingMs,
    worked: latest.worked,
    midCommand,
    noteSaved,
    sync,
  };
}
