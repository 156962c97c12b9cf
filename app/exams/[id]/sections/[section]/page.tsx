import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { EstimatedSkill, SkillMethod } from "@/app/_mastery/skill";
import { StateChip, topicPath } from "@/app/_mastery/topic-chip";
import { practicePack } from "@/app/_server/catalogue";
import { bank, mastery } from "@/app/_server/context";
import { lessonDays } from "@/app/_server/study";
import { LessonLink } from "@/app/_ui/lesson-link";
import { Badge, PageHead, Section } from "@/app/_ui/page-parts";
import { describeSize } from "@/app/exams/section-table";
import { DrillButton } from "@/app/practice/drill-button";
import { WHAT_AN_INCIDENT_IS } from "@/app/scenarios/incident-words";
import { ScenarioSection } from "@/app/scenarios/scenario-section";
import { count } from "@/lib/base/wording";
import { countsIn, covers } from "@/lib/engine/content/blueprint";
import { ordinaryScenarios } from "@/lib/engine/content/item";
import { lessonOf } from "@/lib/engine/content/pack";
import { withPrerequisites } from "@/lib/engine/content/prerequisites";
import { topicKey } from "@/lib/engine/content/syllabus";
import { drillLength, findSection, poolOfSection, standingIn } from "@/lib/learning/study/sections";

type Props = { params: Promise<{ id: string; section: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id, section } = await params;
  const found = findSection(await practicePack(), { exam: id, section });
  return { title: found && `${found.section.title}: ${found.exam.title}` };
}

export default async function SectionPage({ params }: Props): Promise<ReactElement> {
  const drill = { exam: (await params).id, section: (await params).section };
  const pack = await practicePack();
  const { exam, section } = findSection(pack, drill) ?? notFound();
  const [usable, userMastery, lessons] = await Promise.all([bank(), mastery(), lessonDays()]);
  const { weight, level, topics } = standingIn(exam, section, userMastery);
  const order = withPrerequisites(pack.domains, topics.map(topicKey));
  const pool = poolOfSection(usable, section);
  const length = drillLength(section, pool);
  // A section that draws no scenarios still has topics that scenarios teach.
  const scenarios = [...(pool.scenarios.size > 0 ? pool.scenarios : ordinaryScenarios(usable)).values()].filter(
    (scenario) => covers(section.topics, scenario),
  );
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead
        title={section.title}
        lead={
          <>
            <Link href={`/exams/${exam.id}`} className="link">
              {exam.title}
            </Link>
            {`: this section has ${describeSize(section)}, and ${Math.round(100 * weight)}% of the points.`}
          </>
        }
      />
      <div className="card flex flex-wrap items-start justify-between gap-3 p-4">
        <div className="grid min-w-0 flex-1 basis-72 gap-1">
          <p className="text-base">
            {level === undefined ? (
              "There are too few answers to estimate your skill."
            ) : (
              <EstimatedSkill level={level} />
            )}
          </p>
          {countsIn({ sections: [section] }).questions > 0 && (
            <p className="text-muted">
              {length > 0
                ? `A drill has ${count(length, "question")} and no timer. Each answer is explained at once.`
                : "None of this section's questions is open for practice now."}
            </p>
          )}
          {section.incidents && (
            <p className="text-muted">{`${WHAT_AN_INCIDENT_IS} You can practise this section's incidents below. The exam has other variants of them.`}</p>
          )}
          {level !== undefined && <SkillMethod />}
        </div>
        {length > 0 && <DrillButton drill={drill}>Drill this section</DrillButton>}
      </div>
      <Section title="Topics and lessons">
        <ul className="card divide-y">
          {topics
            .sort((a, b) => order.indexOf(topicKey(a)) - order.indexOf(topicKey(b)))
            .map((topic) => (
              <li key={topicKey(topic)} className="grid gap-1 px-4 py-2.5">
                <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                  <Link href={topicPath(topic)} prefetch={false} className="mr-auto font-medium hover:text-accent">
                    {topic.title}
                  </Link>
                  {lessons.has(lessonOf(pack, topic)?.id ?? "") && <Badge tone="good">Lesson done</Badge>}
                  <StateChip state={topic.state} />
                </div>
                <LessonLink pack={pack} item={topic} />
              </li>
            ))}
        </ul>
      </Section>
      <ScenarioSection
        title={pool.scenarios.size === 0 ? "Scenarios on these topics" : section.incidents ? "Incidents" : "Scenarios"}
        scenarios={scenarios}
      />
    </div>
  );
}
