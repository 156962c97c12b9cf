import Link from "next/link";
import type { ReactElement } from "react";
import { SkillMethod } from "@/app/_mastery/skill";
import { bank, mastery } from "@/app/_server/context";
import { Meter } from "@/app/_ui/indicators";
import { Table } from "@/app/_ui/page-parts";
import { DrillButton, sectionPath } from "@/app/practice/drill-button";
import { countsIn, describeCounts, type Section } from "@/lib/engine/content/blueprint";
import type { Exam } from "@/lib/engine/content/exam";
import { percent } from "@/lib/learning/mastery/topic-mastery";
import { poolOfSection, standingIn } from "@/lib/learning/study/sections";

export function describeSize(section: Section): string {
  return describeCounts(countsIn({ sections: [section] })).join(" and ");
}

/** An exam's sections, with the weight of each and where the viewer stands in it. */
export async function SectionTable({ exam }: { exam: Exam }): Promise<ReactElement> {
  const [usable, userMastery] = await Promise.all([bank(), mastery()]);
  const standings = exam.sections.map((section) => standingIn(exam, section, userMastery));
  return (
    <div className="grid grid-cols-1 gap-2">
      <Table label="What it covers">
        <thead>
          <tr>
            <th>Section</th>
            <th className="text-right">Weight</th>
            <th>Estimated skill</th>
            <th className="max-sm:hidden">
              <span className="sr-only">Practice</span>
            </th>
          </tr>
        </thead>
        <tbody className="tabular-nums">
          {standings.map(({ section, weight, level }) => {
            const drill = { exam: exam.id, section: section.id };
            return (
              <tr key={section.id}>
                <th scope="row">
                  <Link href={sectionPath(drill)} prefetch={false} className="link">
                    {section.title}
                  </Link>
                  <span className="block text-xs font-normal text-muted">{describeSize(section)}</span>
                </th>
                <td className="text-right">{Math.round(100 * weight)}%</td>
                <td className="sm:w-48">
                  {level === undefined ? (
                    <span className="text-xs text-muted">Too few answers</span>
                  ) : (
                    <span className="grid grid-cols-[2.5rem_1fr] items-center">
                      {percent(level)} <Meter done={level} total={1} />
                    </span>
                  )}
                </td>
                <td className="w-0 max-sm:hidden">
                  {poolOfSection(usable, section).questions.size > 0 && (
                    <DrillButton drill={drill} aria-label={`Drill ${section.title}`} className="button small">
                      Drill
                    </DrillButton>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      {standings.some(({ level }) => level !== undefined) && <SkillMethod />}
    </div>
  );
}
