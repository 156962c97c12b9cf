import type { ReactElement, ReactNode } from "react";

/** A note is the learner's own text, so none of it is markup. */
export function NoteText({ text, blank }: { text: string; blank: string }): ReactElement {
  if (text.trim() === "") return <p className="text-muted">{blank}</p>;
  return <p className="leading-relaxed whitespace-pre-wrap wrap-anywhere">{text.trim()}</p>;
}

type Props = { whose: "Your" | "Their"; note: ReactNode; cause: ReactNode; heading?: "h2" | "h4" };

/** What someone says happened in an incident, beside what did. */
export function NoteAndCause({ whose, note, cause, heading: Heading = "h2" }: Props): ReactElement {
  const sides: [string, ReactNode][] = [
    [`${whose} closing note`, note],
    ["The true cause", cause],
  ];
  return (
    <div className="@container">
      <div className="grid grid-cols-1 gap-3 text-[13.5px] @lg:grid-cols-2">
        {sides.map(([title, content]) => (
          <section
            key={title}
            aria-label={title}
            className="grid grid-cols-1 content-start gap-1.5 rounded-md border bg-panel p-3"
          >
            <Heading className="eyebrow">{title}</Heading>
            {content}
          </section>
        ))}
      </div>
    </div>
  );
}
