import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { EstimatedSkill, SkillMethod } from "@/app/_mastery/skill";
import { StateChip } from "@/app/_mastery/topic-chip";
import { QuestionList } from "@/app/_question/question-list";
import { practicePack } from "@/app/_server/catalogue";
import { mastery } from "@/app/_server/context";
import { reader } from "@/app/_server/lessons";
import { PageHead, Section } from "@/app/_ui/page-parts";
import { LessonCard } from "@/app/lessons/lesson-parts";
import { Prerequisites, TopicLinks } from "@/app/lessons/prerequisites";
import { PractiseButton } from "@/app/practice/practise-button";
import { ScenarioSection } from "@/app/scenarios/scenario-section";
import { count } from "@/lib/base/wording";
import { incidentsOf, ordinaryScenarios } from "@/lib/engine/content/item";
import { domainTitle, topicTitle } from "@/lib/engine/content/pack";
import { topicKey } from "@/lib/engine/content/syllabus";
import { MASTERY_THRESHOLDS, MIN_ITEMS_FOR_ESTIMATE, percent } from "@/lib/learning/mastery/topic-mastery";
import { standingsOf } from "@/lib/learning/study/lesson-path";

type Props = { params: Promise<{ domain: string; topic: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: topicTitle(await practicePack(), await params) };
}

export default async function TopicPage({ params }: Props): Promise<ReactElement> {
  const pack = await practicePack();
  const key = topicKey(await params);
  const { learner } = await mastery();
  const standings = standingsOf(pack, await reader());
  const topic = standings.get(key) ?? notFound();
  const { lesson, lessonDone, learnt } = topic;
  const untilEstimate = MIN_ITEMS_FOR_ESTIMATE.topic - (learner.topics.get(key)?.tried.size ?? 0);
  const filter = { domain: topic.domain, topic: topic.topic };
  const scenarios = [...ordinaryScenarios(pack).values()].filter((item) => topicKey(item) === key);
  const incidents = incidentsOf(pack).filter((item) => topicKey(item) === key);
  const questions = [...pack.questions.values()].filter((item) => topicKey(item) === key);
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead title={topic.title} lead={domainTitle(pack, topic)}>
        {questions.length > 0 && (
          <PractiseButton filter={filter} className={lesson && !learnt ? "button" : "button primary"}>
            Practise this topic
          </PractiseButton>
        )}
      </PageHead>
      {lesson && (
        <LessonCard label={lessonDone ? "Lesson done" : "Lesson"} lesson={lesson} done={lessonDone} primary={!learnt} />
      )}
      <div className="grid gap-2 empty:hidden">
        <Prerequisites standings={standings} topic={key} />
        <TopicLinks label="Leads to" topics={[...standings.values()].filter(({ needs }) => needs.includes(key))} />
      </div>
      <div className="card grid gap-2 p-4">
        <p className="flex items-center gap-3">
          <StateChip state={topic.state} />
          {topic.level !== undefined && (
            <span className="text-muted">
              <EstimatedSkill level={topic.level} />
            </span>
          )}
        </p>
        <p className="text-base leading-relaxed">
          {topic.closed && topic.state !== "mastered"
            ? "Too few of this topic's questions are open for practice now. Your progress in it is kept."
            : topic.level === undefined
              ? `Try ${count(untilEstimate, topic.state === "untried" ? "question" : "more question")} for a first estimate.`
              : topic.why}
        </p>
        <p className="text-xs leading-normal text-muted">
          {`Mastery here needs ${MASTERY_THRESHOLDS.items} items right, over ${MASTERY_THRESHOLDS.days} days or more, with an estimated skill of ${percent(MASTERY_THRESHOLDS.level)}${scenarios.length > 0 ? " and a passed scenario" : ""}. It lasts as long as you do your reviews.`}
        </p>
        <SkillMethod />
      </div>
      <ScenarioSection title="Scenarios" scenarios={scenarios} />
      <ScenarioSection title="Incidents" scenarios={incidents} />
      {questions.length > 0 && (
        <Section title="Questions">
          <QuestionList questions={questions} filter={filter} />
        </Section>
      )}
    </div>
  );
}
