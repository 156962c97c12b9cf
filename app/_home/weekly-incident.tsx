import { ArrowRight, Siren } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { bank, progress, runnableBank } from "@/app/_server/context";
import { StatusIcon } from "@/app/_ui/indicators";
import { INCIDENTS_PATH, WHAT_AN_INCIDENT_IS } from "@/app/scenarios/incident-words";
import { STATES, stateOf } from "@/app/scenarios/scenario-state";
import { domainTitle } from "@/lib/engine/content/pack";
import { incidentOfTheWeek } from "@/lib/learning/study/weekly-incident";

const ACTIONS = { new: "Open the ticket", started: "Go back to it", passed: "Open it again" };

/** It is the same for everyone, so someone who cannot open it now is not shown another in its place. */
export async function WeeklyIncident({ visitor = false }: { visitor?: boolean }): Promise<ReactNode> {
  const weekly = incidentOfTheWeek(await runnableBank(), new Date());
  if (!weekly || !(await bank()).scenarios.has(weekly.id)) return null;
  const state = stateOf(await progress(), weekly.id);
  return (
    <section aria-label="Incident of the week" className="card flex flex-wrap items-center gap-x-8 gap-y-4 p-5">
      <div className="grid min-w-0 flex-1 basis-72 gap-1">
        <p className="eyebrow flex items-center gap-1.5">
          <Siren size={14} aria-hidden /> Incident of the week
        </p>
        <h2 className="text-lg font-semibold">{weekly.title}</h2>
        <p className="text-muted">{weekly.summary}</p>
        <p className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-1 text-xs text-muted">
          {!visitor && (
            <span className="flex items-center gap-1.5 font-medium text-ink">
              <span aria-hidden>
                <StatusIcon {...STATES[state]} />
              </span>
              {STATES[state].label}
            </span>
          )}
          {`About ${weekly.incident.minutes} minutes · ${domainTitle(await practicePack(), weekly)} · Changes on Monday`}
        </p>
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Link href={`/scenarios/${weekly.id}`} prefetch={false} className="button">
          {ACTIONS[state]} <ArrowRight size={15} aria-hidden />
        </Link>
        <Link href={INCIDENTS_PATH} prefetch={false} className="link">
          All incidents
        </Link>
      </div>
      {visitor && <p className="basis-full border-t pt-3 text-[13px] text-muted">{WHAT_AN_INCIDENT_IS}</p>}
    </section>
  );
}
