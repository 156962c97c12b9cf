import type { ReactElement } from "react";
import { selfMarkStatus } from "@/app/_question/question-status";
import { ItemRow } from "@/app/_ui/item-row";
import { Lead } from "@/app/_ui/markdown";
import { Section } from "@/app/_ui/page-parts";
import { itemTitle } from "@/lib/engine/content/item";
import { type Pack, topicTitle } from "@/lib/engine/content/pack";
import type { LogRow } from "@/lib/learning/answers/log-reader";

const OUTCOMES = { answer: ["Wrong", "Right"], verdict: ["Not passed", "Passed"] };

function Result({ pack, entry }: { pack: Pack; entry: LogRow }): ReactElement | null {
  const { kind, itemId, submission } = entry;
  const correct = entry.outcome === "right";
  const item = kind === "verdict" ? pack.scenarios.get(itemId) : pack.questions.get(itemId);
  if (!item) return null;
  const label = OUTCOMES[kind === "verdict" ? kind : "answer"][Number(correct)] ?? "";
  const icon = entry.selfMark
    ? selfMarkStatus(entry.selfMark)
    : { status: correct ? ("right" as const) : ("wrong" as const), label };
  return (
    <ItemRow
      href={kind === "verdict" ? `/scenarios/${itemId}` : `/questions/${itemId}?answer=${submission}`}
      icon={icon}
      details={[icon.label, topicTitle(pack, item)]}
      difficulty={item.difficulty}
    >
      <Lead>{itemTitle(item)}</Lead>
    </ItemRow>
  );
}

export function Recent({ pack, entries }: { pack: Pack; entries: LogRow[] }): ReactElement {
  return (
    <Section title="Latest results">
      {entries.length === 0 ? (
        <p className="text-muted">Nothing yet. Answer a question or check a scenario, and it appears here.</p>
      ) : (
        <ul className="card divide-y overflow-hidden">
          {entries.map((entry) => (
            <Result key={entry.id} pack={pack} entry={entry} />
          ))}
        </ul>
      )}
    </Section>
  );
}
