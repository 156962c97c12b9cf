import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { currentCourse } from "@/lib/learning/study/lesson-path";
import { isChecklistDismissed } from "@/lib/people/auth/admin/setup-checks";
import { NextStepCard } from "./_home/next-step-card";
import { Recent } from "./_home/recent";
import { Totals } from "./_home/totals";
import { WeeklyIncident } from "./_home/weekly-incident";
import { MasteryMap } from "./_mastery/mastery-map";
import { Trend } from "./_mastery/trend";
import { Weakest } from "./_mastery/weakest";
import { db, embargoed, mastery, progress, viewer } from "./_server/context";
import { reader } from "./_server/lessons";
import { studyAim } from "./_server/study";
import { Section } from "./_ui/page-parts";
import { Welcome } from "./_welcome/welcome";
import { Checklist } from "./admin/setup/checklist";
import { AssignedWork } from "./assigned/assigned-work";
import { CourseCard } from "./lessons/lesson-parts";

export default async function HomePage(): Promise<ReactElement> {
  const user = await viewer();
  if (!user) return <Welcome />;
  if (user.role === "admin" && !(await isChecklistDismissed(db(), user.id))) {
    return (
      <div className="page grid max-w-3xl grid-cols-1 gap-5">
        <Checklist user={user} dismissed={false} />
        <AssignedWork userId={user.id} only="open" />
      </div>
    );
  }
  const [closed, userMastery, { recent }] = await Promise.all([embargoed(), mastery(), progress()]);
  const { domains, learner } = userMastery;
  const [pack, own] = await Promise.all([practicePack(), reader()]);
  // A plan has the course in it, if the learner asked for that.
  const course = (await studyAim()) ? undefined : currentCourse(pack, own);
  // Someone who has begun a course, and has answered nothing yet, needs no other suggestion.
  const onlyCourse = course !== undefined && own.done.size > 0 && recent.length === 0;
  return (
    <div className="page grid grid-cols-1 gap-6">
      <Totals guest={user.role === "guest"} />
      <AssignedWork userId={user.id} only="open" />
      {course && <CourseCard pack={pack} course={course} done={own.done} primary={onlyCourse} />}
      {!onlyCourse && <NextStepCard />}
      <WeeklyIncident />
      <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
        <Section title="Over time">
          <Trend history={learner.history} />
        </Section>
        <Section title="Weakest topics">
          <Weakest {...userMastery} />
        </Section>
      </div>
      <MasteryMap domains={domains} />
      <Recent pack={pack} entries={recent.filter(({ itemId }) => !closed.has(itemId))} />
    </div>
  );
}
