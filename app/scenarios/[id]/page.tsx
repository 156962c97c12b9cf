import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db, embargoed, host, progress, viewer } from "@/app/_server/context";
import { guestsAdmitted } from "@/app/_server/sign-up";
import { studyPlan } from "@/app/_server/study";
import { Embargoed } from "@/app/_ui/embargoed";
import { withQuery } from "@/app/_ui/urls";
import { PracticeClosingNote } from "@/app/_workbench/closing-note";
import { OwnTools } from "@/app/_workbench/own-tools";
import { Workbench } from "@/app/_workbench/workbench";
import { missingRequirement } from "@/lib/base/system/requirements";
import { lessonIdOf } from "@/lib/engine/content/exercise";
import { kindName } from "@/lib/engine/content/item";
import { findScenario } from "@/lib/engine/content/pack";
import { isSearch } from "@/lib/engine/content/scenario";
import { findOpenAttempt } from "@/lib/learning/attempts/attempts";
import { firstVariant } from "@/lib/learning/attempts/begin";
import { helpUsed } from "@/lib/learning/attempts/help";
import { loadVariant } from "@/lib/learning/attempts/variants";
import { lastVerdict } from "@/lib/learning/attempts/verdicts";
import { suggestedOrder } from "@/lib/learning/study/next-step";
import { isOnToday } from "@/lib/learning/study/plan";
import { mayHaveShell } from "@/lib/people/auth/accounts";
import { INCIDENTS_PATH } from "../incident-words";
import { goalTexts } from "./goal-texts";
import { Debrief, Hints } from "./help";
import { PairedQuestions, Story } from "./story";
import { Unavailable } from "./unavailable";

type Props = { params: Promise<{ id: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: findScenario(await practicePack(), (await params).id)?.title };
}

export default async function ScenarioPage({ params }: Props): Promise<ReactElement> {
  const pack = await practicePack();
  const user = await viewer();
  const userProgress = await progress();
  const scenario = findScenario(pack, (await params).id) ?? notFound();
  const lessonId = pack.scenarios.has(scenario.id) ? undefined : lessonIdOf(scenario.id);
  if (lessonId) redirect(`/lessons/${lessonId}/exercise`);
  if (!mayHaveShell(await host(), user)) {
    return (
      <Unavailable scenario={scenario.title} title="Terminals are for the administrator in personal mode">
        If this is your instance, open the link that the server printed when it started, or sign in as its
        administrator.
      </Unavailable>
    );
  }
  if (!user && !(await guestsAdmitted())) redirect(withQuery("/sign-in", { next: `/scenarios/${scenario.id}` }));
  if ((await embargoed()).has(scenario.id)) return <Embargoed />;
  const lacking = missingRequirement(scenario.requires);
  if (lacking)
    return (
      <Unavailable scenario={scenario.title} title="Something is missing on the server">
        {lacking}
      </Unavailable>
    );

  const attempt = user && (await findOpenAttempt(db(), { userId: user.id, scenarioId: scenario.id }));
  const variant = attempt
    ? await loadVariant(db(), attempt.variantId)
    : await firstVariant(db(), { host: await host(), user, scenario });
  const [verdict, help] = attempt ? await Promise.all([lastVerdict(db(), attempt.id), helpUsed(db(), attempt)]) : [];
  const { definition } = variant;
  const passed = userProgress.passed.has(scenario.id);
  const order = suggestedOrder(pack.scenarios).filter((each) => kindName(each) === kindName(scenario));
  const listPath = scenario.incident ? INCIDENTS_PATH : "/scenarios";
  const plan = await studyPlan();
  const next = [...order.slice(order.indexOf(scenario) + 1), ...order].find(
    ({ id }) => id !== scenario.id && !userProgress.passed.has(id),
  );
  const assistance = attempt && help && { attempt, variant, help };
  // These props are sent to the browser. So goals are sent without their checks, and hints and solutions only once they
  // have been revealed.
  return (
    <Workbench
      key={scenario.id}
      scenario={{ id: scenario.id, varies: scenario.varies, search: isSearch(definition) }}
      attemptId={attempt?.id}
      visitor={!user}
      verdict={verdict}
      takesPushes={Boolean(definition.ownTools)}
      nextPath={plan && isOnToday(plan, scenario) ? "/plan" : next ? `/scenarios/${next.id}` : listPath}
      brief={{
        story: <Story definition={definition} passed={passed} />,
        goals: goalTexts(pack, definition),
        note: attempt && definition.incident && <PracticeClosingNote attemptId={attempt.id} />,
        questions: (
          <>
            {attempt && <OwnTools attempt={attempt} definition={definition} />}
            <PairedQuestions scenarioId={scenario.id} />
          </>
        ),
        hints: assistance && <Hints {...assistance} />,
        debrief: assistance && <Debrief {...assistance} passed={passed} />,
      }}
    />
  );
}
