import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { formatDuration } from "@/app/_ui/dates";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead, Section, Stats } from "@/app/_ui/page-parts";
import { countStats, Rules } from "@/app/sittings/rules";
import { ContactAndPrivacy, Logo, Welcome } from "@/app/take-home/brand";
import { aidRules } from "@/lib/assessing/assessments/aids";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { countsOf } from "@/lib/assessing/assessments/blueprints";
import type { Organisation } from "@/lib/people/orgs/access";
import { loadBrand } from "@/lib/people/orgs/brand/brand";

type Props = {
  org: Organisation;
  assessment: Assessment;
  name: string;
  extraMinutes?: number;
  startBy?: Date;
  /** Why the assessment cannot be started. If given, it is shown instead of `start`. */
  cannotStartReason?: string;
  start: ReactNode;
  warmUp?: ReactNode;
  children?: ReactNode;
};

const PLAYGROUND = (
  <Link href="/scenarios/playground" prefetch={false} className="button">
    Warm up first, untimed
  </Link>
);

/** The page shown before the clock starts. Rendering it has no side effects. */
export async function Intro({
  org,
  assessment: { spec },
  name,
  extraMinutes = 0,
  startBy,
  cannotStartReason,
  start,
  warmUp = PLAYGROUND,
  children,
}: Props): Promise<ReactElement> {
  const counts = countsOf(await organisationPack(org), spec);
  const hasTerminal = counts.scenarios + counts.incidents > 0;
  const tasks = counts.incidents === 0 ? "Scenarios" : counts.scenarios === 0 ? "Incidents" : "Scenarios and incidents";
  const brand = spec.kind === "take-home" ? await loadBrand(db(), org.id) : undefined;
  const rules = aidRules(spec);
  const stats: [string, ReactNode][] = [["Time", formatDuration((spec.minutes + extraMinutes) * 60)]];
  stats.push(...countStats(counts));
  if (spec.opensAt && new Date(spec.opensAt) > new Date())
    stats.push(["Opens", <LocalTime key="opens" at={new Date(spec.opensAt)} />]);
  if (startBy) stats.push(["Start by", <LocalTime key="by" at={startBy} />]);
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      {brand && <Logo brand={brand} />}
      <PageHead title={spec.title} lead={`From ${org.name}, for ${name}.`} />
      {brand && <Welcome brand={brand} />}
      <div className="card grid gap-4 p-4">
        <Stats stats={stats} />
        {rules.length > 0 && <p className="font-medium">{rules.join(" ")}</p>}
        <div className="flex flex-wrap items-start gap-2">
          {cannotStartReason ? <p className="rounded-md bg-sunken px-3 py-2">{cannotStartReason}</p> : start}
          {hasTerminal && warmUp}
        </div>
      </div>
      <Section title="How it works">
        <Rules credit={spec.credit} counts={counts}>
          {hasTerminal && (
            <li>
              {`${tasks} run in a real terminal in the browser, and are best on a laptop.`}
              {spec.ownTools && " Where one shows an address, you can clone it and push with your own Git instead."}
            </li>
          )}
        </Rules>
      </Section>
      <Section title="What is recorded">
        <ul className="list-disc space-y-1.5 pl-5 leading-relaxed text-muted">
          <li>
            {hasTerminal
              ? "Your answers, the time on each item, what the terminal shows, and your repositories after each command or push. The warm-up is not shown to anyone."
              : "Your answers, and the time on each item."}
          </li>
          <li>
            When you paste and how many characters, and when and for how long this page is out of focus. These are not
            scored.
          </li>
          <li>Not your camera, microphone, screen or other tabs.</li>
          <li>{`The managers of ${org.name} see it once you have finished, and can show it to others, such as reviewers.${spec.kind === "take-home" ? ` It is deleted ${org.retentionDays} days later.` : ""}`}</li>
        </ul>
      </Section>
      {children}
      {brand && <ContactAndPrivacy brand={brand} />}
    </div>
  );
}
