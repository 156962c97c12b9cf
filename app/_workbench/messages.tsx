import { MessageSquare } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { Scroller } from "@/app/_ui/scroller";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { count } from "@/lib/base/wording";
import type { NumberedMessage } from "@/lib/learning/terminal/view";

/** The newest unread message, above the graph or the files. It never takes the focus, so typing goes on. */
export function UnreadPreview({ message, onOpen }: { message?: NumberedMessage; onOpen: () => void }): ReactNode {
  if (!message) return null;
  return (
    <button
      type="button"
      onClick={onOpen}
      className="flex shrink-0 gap-2 border-b bg-accent/10 px-3 py-2 text-left text-[13px] leading-normal -outline-offset-2 hover:bg-accent/15 [&_code]:bg-panel"
    >
      <MessageSquare size={15} className="mt-0.5 shrink-0 text-accent" aria-hidden />
      <span className="line-clamp-3 wrap-anywhere">
        <span className="sr-only">Unread message from </span>
        <strong translate="no" className="font-semibold">
          {message.from}:
        </strong>{" "}
        <TextWithCode>{message.text}</TextWithCode>
      </span>
    </button>
  );
}

export function MessageList({ messages }: { messages: NumberedMessage[] }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const total = messages.at(-1)?.number ?? 0;
  useEffect(() => {
    if (total > 0) box.current?.scrollTo({ top: box.current.scrollHeight });
  }, [total]);
  const earlier = total - messages.length;
  return (
    <Scroller ref={box} className="flex-1 text-[13.5px] leading-normal max-lg:max-h-[28rem]">
      {earlier > 0 && <p className="px-4 pt-3 text-xs text-muted">Not shown: {count(earlier, "earlier message")}.</p>}
      {total === 0 && (
        <p className="p-4 text-muted">No messages yet. Colleagues and the server can write to you here.</p>
      )}
      <ol aria-label="Messages, oldest first" className="divide-y">
        {messages.map(({ number, from, text }) => (
          <li key={number} className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2.5 px-4 py-3 wrap-anywhere">
            <span
              aria-hidden
              translate="no"
              className="row-span-2 grid size-7 place-items-center rounded-full bg-sunken text-xs font-semibold text-muted"
            >
              {[...from][0]}
            </span>
            <p translate="no" className="font-semibold">
              {from}
            </p>
            <p className="whitespace-pre-wrap">
              <TextWithCode>{text}</TextWithCode>
            </p>
          </li>
        ))}
      </ol>
    </Scroller>
  );
}

/** Tells a screen reader of the messages that arrive while the page is open, whatever is on show. */
export function MessageAnnouncer({ messages }: { messages: NumberedMessage[] | undefined }): ReactElement {
  const total = messages && (messages.at(-1)?.number ?? 0);
  const [heard, setHeard] = useState({ total, before: total });
  if (total !== heard.total) setHeard({ total, before: heard.total ?? total });
  return (
    <div aria-live="polite" data-testid="new-messages" className="sr-only">
      {messages
        ?.filter(({ number }) => number > (heard.before ?? number))
        .map(({ number, from, text }) => (
          <p key={number}>{`New message from ${from}: ${text.replaceAll("`", "")}`}</p>
        ))}
    </div>
  );
}
