import { useEffect, useState } from "react";
import type { FilesReplies, FilesRequest } from "@/lib/learning/terminal/saved-files";
import type { View } from "@/lib/learning/terminal/view";

export type Loaded<T> = { value?: T; error?: string; retry(): void };

type Answer<T> = { body: string; value?: T; error?: string };

async function post<T>(url: string, body: string, signal: AbortSignal): Promise<Answer<T>> {
  const response = await fetch(url, { method: "POST", body, signal }).catch(() => undefined);
  const reply = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return { body, value: reply };
  return { body, error: reply?.error?.message ?? "The server cannot be reached." };
}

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
    void post<Value>(`/api/attempts/${attemptId}/files`, body, controller.signal).then(
      (reply) => controller.signal.aborted || setAnswer(reply),
    );
    return () => controller.abort();
  }, [attemptId, body, view, tries]);
  function retry(): void {
    setAnswer(undefined);
    setTries(tries + 1);
  }
  return { ...(answer?.body === body && answer), retry };
}
