import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { organisationPack } from "@/app/_server/catalogue";
import { db, embargoed } from "@/app/_server/context";
import { formatDuration } from "@/app/_ui/dates";
import { Embargoed } from "@/app/_ui/embargoed";
import { LocalTime } from "@/app/_ui/local-time";
import { Lead } from "@/app/_ui/markdown";
import { Badge, PageHead, Section } from "@/app/_ui/page-parts";
import { PrintButton } from "@/app/_ui/print-button";
import { Breakdown, byDomain } from "@/app/sittings/[id]/_results/breakdown";
import { points, ScoreCard } from "@/app/sittings/score-card";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { loadResults, type ResultItem } from "@/lib/assessing/assessments/results/results";
import { loadReviews } from "@/lib/assessing/assessments/results/reviews";
import { loadBrowserEvents } from "@/lib/assessing/sittings/browser-events";
import { type DescribedItem, describeItems } from "@/lib/assessing/sittings/describe";
import { loadItems } from "@/lib/assessing/sittings/sittings";
import { isOpenQuestion } from "@/lib/engine/questions/types/open";
import { BrowserEvents } from "./browser-events";
import { Notes } from "./notes";
import { OpenAnswer, QuestionReport } from "./question-report";
import { ScenarioReport } from "./scenario-report";
import type { ReportViewer } from "./viewer";

function Heading({
  item,
  scored,
  children,
}: {
  item: DescribedItem;
  scored: ResultItem | undefined;
  children: ReactNode;
}): ReactElement {
  const score = scored?.score ?? null;
  const open = item.kind === "question" && isOpenQuestion(item.question);
  return (
    <span className="flex min-w-0 flex-1 items-baseline gap-3">
      <span className="w-5 shrink-0 text-muted tabular-nums">{item.position}</span>
      <span className="line-clamp-1 flex-1">{children}</span>
      <span className="text-xs font-normal whitespace-nowrap text-muted max-sm:hidden">
        {formatDuration(item.seconds)}
      </span>
      {scored?.voided ? (
        <Badge tone="warn">Void</Badge>
      ) : item.leftOut ? (
        <Badge tone="warn">Left out</Badge>
      ) : score === null ? (
        <Badge tone="warn">To review</Badge>
      ) : (
        <Badge
          tone={score === 1 ? "good" : score === 0 ? "bad" : "plain"}
        >{`${open ? "" : `${item.outcomeLabel}, `}${points(score * item.points)} of ${points(item.points)}`}</Badge>
      )}
    </span>
  );
}

type Props = {
  /** The caller has checked that the viewer may read it. */
  assignment: Assignment;
  viewer: ReportViewer;
  /** Where the assessment's title leads, if anywhere. */
  up?: string;
  /** Buttons beside Print. */
  actions?: ReactNode;
  /** The panel's part, which follows the summary. */
  panel?: ReactNode;
};

export async function Report({ assignment, viewer, up, actions, panel }: Props): Promise<ReactElement> {
  const { id, org } = assignment;
  const [result] = await loadResults(db(), [assignment]);
  const { sitting, assessment } = assignment;
  if (!result || !sitting) notFound();
  const closed = await embargoed();
  if (result.items.some(({ itemId }) => closed.has(itemId))) return <Embargoed />;

  const [items, browserEvents, { notes, reviews }] = await Promise.all([
    loadItems(db(), sitting.id).then((loaded) => describeItems(db(), loaded)),
    loadBrowserEvents(db(), sitting.id),
    loadReviews(db(), assignment),
  ]);
  const heading = (item: DescribedItem, title: ReactNode = <Lead>{item.text}</Lead>): ReactElement => (
    <Heading item={item} scored={result.items[item.position - 1]}>
      {title}
    </Heading>
  );
  const marked = items.filter((item) => item.kind === "question" && !isOpenQuestion(item.question));
  const lead = (
    <>
      {up ? (
        <Link href={up} prefetch={false} className="link">
          {assessment.spec.title}
        </Link>
      ) : (
        assessment.spec.title
      )}
      {` · ${org.name} · `}
      <LocalTime at={sitting.startedAt} />
    </>
  );
  return (
    <>
      <PageHead title={viewer.blind ? `Candidate ${assignment.code}` : assignment.name} lead={lead}>
        {actions}
        <PrintButton />
      </PageHead>
      <ScoreCard
        score={result.score}
        passMark={assessment.spec.passMark}
        seconds={result.seconds}
        allowed={(sitting.deadline.getTime() - sitting.startedAt.getTime()) / 1000}
      />
      {panel}
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <Section title="By domain">
          <Breakdown label="Domain" rows={byDomain(result.counted, await organisationPack(org))} />
        </Section>
        <div className="grid grid-cols-1 gap-6">
          <BrowserEvents events={browserEvents} startedAt={sitting.startedAt} />
          {viewer.manager && <Notes notes={notes} fields={{ org: org.id, id }} />}
        </div>
      </div>
      {items.length > marked.length && (
        <Section title="Scenarios and open answers">
          {items
            .filter((item) => !marked.includes(item))
            .map((item) => (
              <article key={item.position} className="card grid grid-cols-1 gap-4 p-4 print:break-inside-avoid">
                <h3 className="flex text-base font-semibold">
                  {item.kind === "scenario" ? heading(item) : heading(item, "In their own words")}
                </h3>
                {item.kind === "scenario" ? (
                  <ScenarioReport viewer={viewer} assignment={assignment} item={item} />
                ) : (
                  <OpenAnswer
                    viewer={viewer}
                    id={id}
                    item={item}
                    reviews={reviews.filter(({ position }) => position === item.position)}
                  />
                )}
              </article>
            ))}
        </Section>
      )}
      {marked.length > 0 && (
        <Section title="Questions">
          <div className="card divide-y">
            {marked.map((item) => (
              <details key={item.position} className="group px-4 py-2.5">
                <summary className="flex items-center gap-2 hover:text-accent">
                  <ChevronRight size={14} className="shrink-0 text-muted group-open:rotate-90" aria-hidden />
                  {heading(item)}
                </summary>
                {item.kind === "question" && <QuestionReport item={item} viewer={viewer} />}
              </details>
            ))}
          </div>
        </Section>
      )}
    </>
  );
}
