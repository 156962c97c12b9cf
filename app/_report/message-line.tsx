import { MessageSquare } from "lucide-react";
import type { ReactElement } from "react";
import { TextWithCode } from "@/app/_ui/text-with-code";
import type { Message } from "@/lib/engine/hosting/layout";

/** What a colleague or the server said in an incident. A list can `clamp` it, because a check's output is long. */
function MessageLine({ message, clamp }: { message: Message; clamp?: boolean }): ReactElement {
  return (
    <span className="flex min-w-0 gap-2 font-sans">
      <MessageSquare role="img" aria-label="Message" className="mt-0.5 size-3.5 shrink-0 text-accent" />
      <span className={`min-w-0 whitespace-pre-wrap wrap-anywhere ${clamp ? "line-clamp-3" : ""}`}>
        <strong className="font-semibold">{`${message.from}: `}</strong>
        <TextWithCode>{message.text.trim()}</TextWithCode>
      </span>
    </span>
  );
}

/** The same person can say the same again, so only its place tells one message from another. */
export function MessageLines({ messages, clamp }: { messages: Message[]; clamp?: boolean }): ReactElement[] {
  return [...messages.entries()].map(([at, message]) => <MessageLine key={at} message={message} clamp={clamp} />);
}
