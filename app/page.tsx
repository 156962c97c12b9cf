import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/library";
import { mayHaveShell } from "@/lib/auth/accounts";
import { guestsAllowed } from "@/lib/settings";
import { DomainGrid } from "./_home/domain-grid";
import { NextStepCard } from "./_home/next-step-card";
import { Recent } from "./_home/recent";
import { Totals } from "./_home/totals";
import { Welcome } from "./_home/welcome";
import { MasteryMap } from "./_mastery/mastery-map";
import { Trend } from "./_mastery/trend";
import { Weakest } from "./_mastery/weakest";
import { embargoed, host, mastery, progress, settings, viewer } from "./_server/context";
import { Section } from "./_ui/page-parts";
import { AssignedWork } from "./assigned/assigned-work";

export default async function HomePage(): Promise<ReactElement> {
  const [pack, user] = [practicePack(), await viewer()];
  if (!user) {
    return (
      <div className="page grid gap-12">
        <Welcome pack={pack} guests={guestsAllowed(settings())} scenarios={mayHaveShell(await host(), user)} />
        <DomainGrid domains={pack.domains} />
      </div>
    );
  }
  const [closed, known, { recent }] = await Promise.all([embargoed(), mastery(), progress()]);
  const { domains, learner } = known;
  return (
    <div className="page grid grid-cols-1 gap-6">
      <Totals guest={user.role === "guest"} />
      <AssignedWork userId={user.id} only="open" />
      <NextStepCard user={user} />
      <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
        <Section title="Over time">
          <Trend history={learner.history} />
        </Section>
        <Section title="Weakest topics">
          <Weakest {...known} />
        </Section>
      </div>
      <MasteryMap domains={domains} />
      <Recent pack={pack} entries={recent.filter(({ itemId }) => !closed.has(itemId))} />
    </div>
  );
}
