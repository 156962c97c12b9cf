// What the dialog and the full page have in common.
import { BookOpen, CircleHelp, Siren, SquareTerminal } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { TextWithCode } from "@/app/_ui/text-with-code";
import type { Results, Row } from "./results";

const ICONS = { lesson: BookOpen, question: CircleHelp, scenario: SquareTerminal, incident: Siren };

export const EXAMPLES = ["merge vs rebase", "undo the last commit", "--force-with-lease", "detached HEAD", "Argo CD"];

export const NO_HITS_ADVICE = "Try fewer or different words, or paste Git's whole message.";

export function RowContent({ row, lines }: { row: Row; lines: 1 | 2 }): ReactElement {
  const Icon = ICONS[row.kind];
  return (
    <>
      <Icon
        size={16}
        aria-hidden
        className={`mt-0.5 shrink-0 ${row.kind === "lesson" ? "text-accent" : "text-muted"}`}
      />
      <span className="plain-code grid min-w-0 flex-1 gap-0.5">
        <span className="flex flex-wrap items-baseline justify-between gap-x-4">
          <span className="line-clamp-2 font-medium max-sm:basis-full">
            <TextWithCode>{row.title}</TextWithCode>
          </span>
          <span className="text-xs text-muted">{`${row.label} · ${row.topic}`}</span>
        </span>
        {row.excerpt && (
          <span className={`text-[13px] text-muted ${lines === 1 ? "line-clamp-1" : "line-clamp-2"}`}>
            <TextWithCode>{row.excerpt}</TextWithCode>
          </span>
        )}
      </span>
    </>
  );
}

export function Corrections({ corrections }: Pick<Results, "corrections">): ReactNode {
  return corrections
    .slice(0, 3)
    .map(({ typed, read }) => ` Read “${typed}” as “${read}”.`)
    .join("");
}
