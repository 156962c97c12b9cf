import { useEffect, useState } from "react";
import { withStorage } from "@/app/_ui/storage";
import type { NumberedMessage } from "@/lib/learning/terminal/view";

/**
 * The messages that this browser has not shown yet. While they are `onShow`, all are read. A rewind takes messages
 * back, and they are unread when they come again.
 */
export function useUnread(
  attemptId: string | undefined,
  messages: NumberedMessage[] | undefined,
  onShow: boolean,
): NumberedMessage[] {
  const [read, setRead] = useState<number>();
  const total = messages && (messages.at(-1)?.number ?? 0);
  useEffect(() => {
    if (!attemptId || total === undefined) return;
    const key = `gitproof:messages-read:${attemptId}`;
    const before = read ?? (Number(withStorage((storage) => storage.getItem(key))) || 0);
    const now = onShow ? total : Math.min(before, total);
    setRead(now);
    if (now !== before) withStorage((storage) => storage.setItem(key, String(now)));
  }, [attemptId, total, onShow, read]);
  return read === undefined || onShow ? [] : (messages ?? []).filter(({ number }) => number > read);
}
