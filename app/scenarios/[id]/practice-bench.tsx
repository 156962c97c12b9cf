import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db, host, progress, viewer } from "@/app/_server/context";
import { studyPlan } from "@/app/_server/study";
import { PracticeClosingNote } from "@/app/_workbench/closing-note";
import { OwnTools } from "@/app/_workbench/own-tools";
import { Workbench } from "@/app/_workbench/workbench";
import { kindName } from "@/lib/engine/content/item";
import { isSearch, type Scenario } from "@/lib/engine/content/scenario";
import { type Disclosure, stageOf } from "@/lib/engine/grading/shown-goals";
import { findOpenAttempt } from "@/lib/learning/attempts/attempts";
import { firstVariant } from "@/lib/learning/attempts/begin";
import { disclosureOf, shownVerdict } from "@/lib/learning/attempts/disclosure";
import { helpUsed } from "@/lib/learning/attempts/help";
import { loadVariant } from "@/lib/learning/attempts/variants";
import { suggestedOrder } from "@/lib/learning/study/next-step";
import { isOnToday } from "@/lib/learning/study/plan";
import { INCIDENTS_PATH } from "../incident-words";
import { goalTexts } from "./goal-texts";
import { Debrief, Hints } from "./help";
import { PairedQuestions, Story } from "./story";

/** The workbench for the viewer's attempt. With none, it builds the first variant unless that has been done. */
export async function practiceBench(scenario: Scenario): Promise<ReactElement> {
  const pack = await practicePack();
  const user = await viewer();
  const userProgress = await progress();
  const attempt = user && (await findOpenAttempt(db(), { userId: user.id, scenarioId: scenario.id }));
  const variant = attempt
    ? await loadVariant(db(), attempt.variantId)
    : await firstVariant(db(), { host: await host(), user, scenario });
  const atStart: Disclosure = { hidden: "merged", snapshot: variant.start };
  const [verdict, help, disclosure = atStart] = attempt
    ? await Promise.all([shownVerdict(db(), attempt), helpUsed(db(), attempt), disclosureOf(db(), attempt)])
    : [];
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
      scenario={{
        id: scenario.id,
        varies: scenario.varies,
        search: isSearch(definition),
        incident: definition.incident !== undefined,
      }}
      attemptId={attempt?.id}
      visitor={!user}
      verdict={verdict}
      stage={stageOf(definition, disclosure.snapshot, { sitting: false })}
      showsHiddenGoals={disclosure.hidden === "shown"}
      takesPushes={Boolean(definition.ownTools)}
      nextPath={plan && isOnToday(plan, scenario) ? "/plan" : next ? `/scenarios/${next.id}` : listPath}
      brief={{
        story: <Story definition={definition} passed={passed} />,
        goals: goalTexts({ pack, definition, disclosure, attemptId: attempt?.id }),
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
