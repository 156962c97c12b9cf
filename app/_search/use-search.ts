import { useEffect, useState } from "react";
import { withQuery } from "@/app/_ui/urls";
import { MAX_QUERY_LENGTH } from "@/lib/engine/search/limits";

const TYPING_MS = 120;
const TIMEOUT_MS = 15_000;
const RETRY_MS = 3000;
const OFFLINE = "Search cannot reach the server. Check your connection. It will try again by itself.";
const FAILED = "Search failed. Reload the page and try again.";

type Outcome<Reply> = { reply?: Reply; problem?: string };

async function ask<Reply>(url: string, signal: AbortSignal): Promise<Outcome<Reply>> {
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response) return { problem: OFFLINE };
  const body = await response.json().catch(() => undefined);
  if (response.ok && body) return { reply: body };
  return { problem: body?.error?.message ?? (response.status > 500 ? OFFLINE : FAILED) };
}

type Search<Reply> = Outcome<Reply> & { pending: boolean };

/** Asks `path` about the text as it is typed. */
export function useSearch<Reply>(path: string, text: string): Search<Reply> {
  return useReply(text.trim() && withQuery(path, { q: text.slice(0, MAX_QUERY_LENGTH) }));
}

/** Fetches `url`, unless it is empty. While a reply is `pending`, the one before it is still given. */
export function useReply<Reply>(url: string): Search<Reply> {
  const [last, setLast] = useState<Outcome<Reply> & { url: string }>({ url: "" });
  useEffect(() => {
    if (!url) return setLast({ url });
    const replaced = new AbortController();
    async function run(): Promise<void> {
      const outcome = await ask<Reply>(url, AbortSignal.any([replaced.signal, AbortSignal.timeout(TIMEOUT_MS)]));
      if (replaced.signal.aborted) return;
      setLast({ ...outcome, url });
      if (outcome.problem === OFFLINE) timer = window.setTimeout(run, RETRY_MS);
    }
    let timer = window.setTimeout(run, TYPING_MS);
    return () => {
      clearTimeout(timer);
      replaced.abort();
    };
  }, [url]);
  return url ? { ...last, pending: last.url !== url } : { pending: false };
}
