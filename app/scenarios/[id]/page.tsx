import { setTimeout as sleep } from "node:timers/promises";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { type ReactElement, Suspense } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { embargoed, host, viewer } from "@/app/_server/context";
import { guestsAdmitted } from "@/app/_server/sign-up";
import { Embargoed } from "@/app/_ui/embargoed";
import { withQuery } from "@/app/_ui/urls";
import { missingRequirement } from "@/lib/base/system/requirements";
import { lessonIdOf } from "@/lib/engine/content/exercise";
import { findScenario } from "@/lib/engine/content/pack";
import { mayHaveShell } from "@/lib/people/auth/accounts";
import { Building } from "./building";
import { practiceBench } from "./practice-bench";
import { Unavailable } from "./unavailable";

/** An incident's variant takes seconds to build. A page that is ready sooner than this is sent in one piece. */
const PATIENCE_MS = 300;

type Props = { params: Promise<{ id: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: findScenario(await practicePack(), (await params).id)?.title };
}

export default async function ScenarioPage({ params }: Props): Promise<ReactElement> {
  const pack = await practicePack();
  const user = await viewer();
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

  const bench = practiceBench(scenario);
  if (!scenario.incident) return bench;
  await Promise.race([bench, sleep(PATIENCE_MS)]);
  // The boundary is always there, or the first refresh would mount the terminal again.
  return <Suspense fallback={<Building title={scenario.title} />}>{bench}</Suspense>;
}
