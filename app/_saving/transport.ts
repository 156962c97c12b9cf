import { withStorage } from "@/app/_ui/storage";
import type { Saved } from "@/lib/assessing/sittings/protocol";

// How unsent answers reach the server, and where they wait until then.

const TIMEOUT_MS = 10_000;
/** Keys typed within this time are sent together. */
export const TYPING_MS = 400;

/**
 * Posts `body`, or with none reads. It rejects with a message for the learner, and the cause "refused" if it is not
 * theirs. A `signal` takes the place of the time limit.
 */
export async function askServer<Reply>(
  path: string,
  body?: unknown,
  signal: AbortSignal = AbortSignal.timeout(TIMEOUT_MS),
): Promise<Reply> {
  const sending = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(path, { ...sending, signal }).catch(() => undefined);
  const reply = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply;
  throw new Error(reply?.error?.message ?? "The server cannot be reached.", {
    cause: [401, 404].includes(response?.status ?? 0) && "refused",
  });
}

export function keepUnsent(key: string, answer: Saved | undefined): void {
  withStorage((storage) => (answer ? storage.setItem(key, JSON.stringify(answer)) : storage.removeItem(key)));
}

export function keptUnsent(key: string): Saved | undefined {
  return withStorage((storage): Saved | null => JSON.parse(storage.getItem(key) ?? "null")) ?? undefined;
}
