import { ownerOf } from "@/app/_question/aloud/owner";
import { QuestionExhibits } from "@/app/_question/exhibits";
import { renderInput } from "@/app/_question/rendered-input";
import { db, viewer } from "@/app/_server/context";
import { Lead, Markdown } from "@/app/_ui/markdown";
import { OwnTools } from "@/app/_workbench/own-tools";
import { StatedGoals } from "@/app/_workbench/stated-goals";
import { StoryText } from "@/app/_workbench/ticket";
import {
  isOwnStudy,
  type QuestionItem,
  type Sitting,
  type SittingItem,
  showingOf,
} from "@/lib/assessing/sittings/sittings";
import { hasHiddenGoals, shownGoals, stageOf } from "@/lib/engine/grading/shown-goals";
import { typeOf } from "@/lib/engine/questions/question-types";
import { disclosureOf } from "@/lib/learning/attempts/disclosure";
import { loadVariant } from "@/lib/learning/attempts/variants";
import type { Input, RoomItem } from "./room-item";

async function inputOf(sitting: Sitting, item: QuestionItem): Promise<Input> {
  const input = typeOf(item.question).present(item.question, showingOf(sitting, item));
  if (input.kind !== "words") return renderInput(input);
  // Only an interview asks a follow-up, or can be answered aloud.
  if (sitting.kind !== "interview") return renderInput({ kind: "words" });
  return { ...renderInput(input), aloud: { owner: ownerOf(await viewer()), questionId: item.itemId } };
}

export async function presentItem(sitting: Sitting, item: SittingItem): Promise<RoomItem> {
  const heading = {
    position: item.position,
    section: sitting.terms.sections.find(({ id }) => id === item.section)?.title ?? "",
  };
  if (item.kind === "question") {
    const body = (
      <>
        <Markdown className="text-[17px]">{item.question.prompt}</Markdown>
        <QuestionExhibits question={item.question} />
      </>
    );
    return { ...heading, lead: <Lead>{item.question.prompt}</Lead>, body, input: await inputOf(sitting, item) };
  }
  const { definition } = await loadVariant(db(), item.attempt.variantId);
  const disclosure = await disclosureOf(db(), item.attempt);
  // A scenario's own title names the technique, and is what someone would search for to find its solutions.
  const title = isOwnStudy(sitting) ? definition.title : `Task ${item.position}`;
  const body = (
    <>
      <h2 className="text-lg leading-snug font-semibold tracking-tight">{title}</h2>
      <StoryText story={definition.story} minutes={definition.incident?.minutes} />
      <StatedGoals
        goals={shownGoals(definition, disclosure)}
        further={hasHiddenGoals(definition)}
        terms={sitting.terms}
      />
      {sitting.terms.ownTools && <OwnTools attempt={item.attempt} definition={definition} />}
    </>
  );
  const takesPushes = Boolean(sitting.terms.ownTools && definition.ownTools);
  const stage = stageOf(definition, disclosure.snapshot, { sitting: true });
  const takesNote = Boolean(definition.incident);
  const input: Input = { kind: "scenario", attemptId: item.attempt.id, takesPushes, takesNote, stage };
  return { ...heading, lead: title, body, input };
}
