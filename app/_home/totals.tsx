import Link from "next/link";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { mastery, progress } from "@/app/_server/context";
import { doneLessons } from "@/app/_server/lessons";
import { count } from "@/lib/base/wording";
import { incidentsOf, ordinaryScenarios } from "@/lib/engine/content/item";
import { isOpenQuestion } from "@/lib/engine/questions/types/open";
import { masteredIn } from "@/lib/learning/answers/progress";

export async function Totals({ guest }: { guest: boolean }): Promise<ReactElement> {
  const pack = await practicePack();
  const { questions, lessons } = pack;
  const userProgress = await progress();
  const topics = (await mastery()).domains.flatMap((domain) => domain.topics);
  const tally = (done: Set<string>, all: Map<string, unknown>): string =>
    `${[...done].filter((id) => all.has(id)).length} of ${all.size}`;
  const selfMarked = [...userProgress.selfMarks.keys()].filter((id) => questions.has(id)).length;
  // An open question cannot be mastered, so those are counted apart.
  const marked = new Map([...questions].filter(([, question]) => !isOpenQuestion(question)));
  const mastered = topics.filter(({ state }) => state === "mastered").length;
  const open =
    selfMarked > 0 ? ` Self-marked ${selfMarked} of ${count(questions.size - marked.size, "open question")}.` : "";
  const incidents = incidentsOf(pack);
  const passed = incidents.filter(({ id }) => userProgress.passed.has(id)).length;
  const solved = passed > 0 ? ` Passed ${passed} of ${count(incidents.length, "incident")}.` : "";
  const finished = lessons.size > 0 ? ` Finished ${tally(await doneLessons(), lessons)} lessons.` : "";
  return (
    <div className="flex flex-wrap items-baseline justify-between gap-x-6 gap-y-2">
      <div className="grid gap-1">
        <h1 className="title">Your progress</h1>
        <p className="text-muted">{`Mastered ${mastered} of ${topics.length} topics and ${tally(masteredIn(userProgress), marked)} questions, and passed ${tally(userProgress.passed, ordinaryScenarios(pack))} scenarios.${solved}${finished}${open}`}</p>
      </div>
      {guest && (
        <p className="text-muted">
          As a guest, your progress is tied to this browser.{" "}
          <Link href="/sign-up" className="link">
            Create an account
          </Link>{" "}
          to keep it.
        </p>
      )}
    </div>
  );
}
