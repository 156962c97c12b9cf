import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { QuestionStatusIcon } from "@/app/_question/question-status";
import { practicePack } from "@/app/_server/catalogue";
import { DifficultyBadge } from "@/app/_ui/indicators";
import { LessonLink } from "@/app/_ui/lesson-link";
import { Lead } from "@/app/_ui/markdown";
import { StoryText } from "@/app/_workbench/ticket";
import { itemTitle } from "@/lib/engine/content/item";
import { domainTitle } from "@/lib/engine/content/pack";
import type { Definition } from "@/lib/engine/content/scenario";

export async function Story({
  definition,
  passed,
}: {
  definition: Definition;
  passed: boolean;
}): Promise<ReactElement> {
  return (
    <section className="grid grid-cols-1 gap-2">
      <div hidden={definition.goals.length === 0} className="flex flex-wrap items-baseline gap-x-3 text-xs text-muted">
        <Link href={`/scenarios?domain=${definition.domain}`} className="hover:text-ink">
          {domainTitle(await practicePack(), definition)}
        </Link>
        <DifficultyBadge difficulty={definition.difficulty} />
        {passed && <span className="ml-auto font-medium text-good">Passed</span>}
      </div>
      <h1 className="text-lg leading-snug font-semibold tracking-tight">{definition.title}</h1>
      <StoryText story={definition.story} minutes={definition.incident?.minutes} />
      {definition.goals.length > 0 && (
        <LessonLink pack={await practicePack()} item={definition} className="text-[13px]" />
      )}
    </section>
  );
}

export async function PairedQuestions({ scenarioId }: { scenarioId: string }): Promise<ReactNode> {
  const paired = [...(await practicePack()).questions.values()].filter((question) => question.scenario === scenarioId);
  if (paired.length === 0) return null;
  return (
    <section className="grid gap-2">
      <h2 className="eyebrow">{paired.length > 1 ? "Quiz questions" : "A quiz question"} on the same idea</h2>
      {paired.map((question) => (
        <Link
          key={question.id}
          href={`/questions/${question.id}`}
          prefetch={false}
          className="card flex gap-2 p-2.5 text-[13px] hover:border-accent"
        >
          <QuestionStatusIcon id={question.id} />
          <span>
            <Lead>{itemTitle(question)}</Lead>
          </span>
        </Link>
      ))}
    </section>
  );
}
