import { Clock, Ticket } from "lucide-react";
import type { ReactElement } from "react";
import { Markdown } from "@/app/_ui/markdown";
import type { Definition } from "@/lib/engine/content/scenario";

/** A scenario's story. An incident's is a ticket. */
export function StoryText({ story, minutes }: Pick<Definition, "story"> & { minutes?: number }): ReactElement {
  if (minutes === undefined) return <Markdown className="text-[13.5px]">{story}</Markdown>;
  return (
    <section aria-label="Ticket" className="rounded-md border">
      <div className="flex items-center gap-1.5 rounded-t-md border-b bg-sunken px-3 py-1.5 text-xs text-muted">
        <Ticket size={14} aria-hidden />
        <span className="eyebrow mr-auto">Ticket</span>
        <Clock size={13} aria-hidden />
        {`About ${minutes} minutes`}
      </div>
      <Markdown className="px-3 py-2.5 text-[13.5px]">{story}</Markdown>
    </section>
  );
}
