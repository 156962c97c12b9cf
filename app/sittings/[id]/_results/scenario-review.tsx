import type { ReactElement } from "react";
import { Transcript } from "@/app/_question/exhibits";
import { practicePack } from "@/app/_server/catalogue";
import { db, host } from "@/app/_server/context";
import { MissedLessons } from "@/app/_ui/lesson-link";
import { Lead, Markdown } from "@/app/_ui/markdown";
import { Badge, Section } from "@/app/_ui/page-parts";
import { Findings } from "@/app/_workbench/findings";
import { Goals } from "@/app/_workbench/goals";
import { NoteAndCause, NoteText } from "@/app/_workbench/note-and-cause";
import { UnseenMark } from "@/app/_workbench/unseen-mark";
import { FoldedSolutions, leadingTitle, ModelSolution } from "@/app/scenarios/[id]/solutions";
import { scenarioOutcome } from "@/lib/assessing/sittings/describe";
import type { ScenarioItem } from "@/lib/assessing/sittings/sittings";
import { usualFirst } from "@/lib/engine/content/scenario";
import { topicOfKey } from "@/lib/engine/content/syllabus";
import { ensureFindings } from "@/lib/learning/attempts/findings";
import { noteSolutionsSeen } from "@/lib/learning/attempts/help";
import { commandsTyped } from "@/lib/learning/attempts/rewind";
import { unseenGoals } from "@/lib/learning/attempts/unseen-goals";
import { loadVariant } from "@/lib/learning/attempts/variants";

export async function ScenarioReview({
  item: { attempt, result, score, draft },
}: {
  item: ScenarioItem;
}): Promise<ReactElement> {
  const [{ definition, solutions }, commands, findings, unseen] = await Promise.all([
    loadVariant(db(), attempt.variantId),
    commandsTyped(db(), attempt),
    ensureFindings(db(), await host(), attempt),
    unseenGoals(db(), attempt),
    noteSolutionsSeen(db(), attempt),
  ]);
  const missed = definition.goals
    .filter(({ id }) => result?.goals.some((goal) => goal.id === id && !goal.met))
    .map(({ topic }) => (topic ? topicOfKey(topic) : definition));
  const cause = definition.incident?.drawn?.cause;
  const [usual, ...others] = usualFirst(definition, solutions);
  return (
    <>
      <h1 className="title flex flex-wrap items-center gap-3">
        {definition.title}{" "}
        {result ? (
          <Badge tone={score === 1 ? "good" : score ? "plain" : "bad"}>{scenarioOutcome(score)}</Badge>
        ) : (
          <Badge tone="warn">Could not be graded</Badge>
        )}
      </h1>
      <Markdown className="text-[15px]">{definition.story}</Markdown>
      {cause && (
        <NoteAndCause
          whose="Your"
          note={<NoteText text={draft.text} blank="You wrote no note." />}
          cause={<Markdown className="text-[13.5px]">{cause}</Markdown>}
        />
      )}
      <div className="card p-4">
        <Goals
          goals={definition.goals.map(({ id, role, text }) => ({
            id,
            role,
            text: (
              <>
                <Lead>{text}</Lead>
                <UnseenMark unseen={unseen.get(id)} whose="Your" />
              </>
            ),
          }))}
          verdict={result && { grade: result, stale: false }}
          met={undefined}
          search={false}
        />
      </div>
      <MissedLessons pack={await practicePack()} items={missed} />
      <Section title="How you worked">
        <Findings findings={findings} startedAt={attempt.startedAt} hideTamperNote />
      </Section>
      <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
        <Section title="What you ran">
          {commands.length > 0 ? (
            <Transcript text={commands.join("\n").replace(/^/gm, "$$ ")} />
          ) : (
            <p className="text-muted">You ran no command.</p>
          )}
        </Section>
        <Section title={leadingTitle(definition)}>
          {usual && <ModelSolution {...usual} />}
          {others.length > 0 && <h3 className="eyebrow">Other solutions</h3>}
          <FoldedSolutions solutions={others} />
        </Section>
      </div>
      <Markdown className="text-[15px]">{definition.debrief}</Markdown>
    </>
  );
}
