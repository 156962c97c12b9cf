import { useEffect, useState } from "react";
import { askServer } from "@/app/_saving/transport";
import type { FilesReplies, FilesRequest } from "@/lib/learning/terminal/saved-files";
import type { View } from "@/lib/learning/terminal/view";

export type Loaded<T> = { value?: T; error?: string; retry(): void };

type Answer<T> = { body: string; value?: T; error?: string };

/**
 * Reads the working folder, and again whenever a save brings a new `view`. The last answer to the same request stays
 * until the next has come, so nothing jumps after a command.
 */
export function useFiles<Request extends FilesRequest>(
  attemptId: string | undefined,
  view: View | undefined,
  request: Request,
): Loaded<FilesReplies[Request["show"]]> {
  type Value = FilesReplies[Request["show"]];
  const body = JSON.stringify(request);
  const [answer, setAnswer] = useState<Answer<Value>>();
  const [tries, setTries] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the answer depends on the view, though the request does not
  useEffect(() => {
    if (!attemptId) return;
    const controller = new AbortController();
    const { signal } = controller;
    askServer<Value>(`/api/attempts/${attemptId}/files`, request, signal).then(
      (value) => signal.aborted || setAnswer({ body, value }),
      (error: Error) => signal.aborted || setAnswer({ body, error: error.message }),
    );
    return () => controller.abort();
  }, [attemptId, body, view, tries]);
  function retry(): void {
    setAnswer(undefined);
    setTries(tries + 1);
  }
  return { ...(answer?.body === body && answer), retry };
}
