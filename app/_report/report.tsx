import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { organisationPack, practicePack, withheldItems } from "@/app/_server/catalogue";
import { db, embargoed } from "@/app/_server/context";
import { Embargoed } from "@/app/_ui/embargoed";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import { PrintButton } from "@/app/_ui/print-button";
import { DecisionBadges } from "@/app/panel/badges";
import { Breakdown, byDomain } from "@/app/sittings/[id]/_results/breakdown";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { withOwnMarksOnly, withoutReasons } from "@/lib/assessing/assessments/panel/judgements";
import { maskAnswer, nameMask } from "@/lib/assessing/assessments/panel/name-mask";
import { loadLimits } from "@/lib/assessing/assessments/results/limits";
import { loadResults, withMaskedReasons } from "@/lib/assessing/assessments/results/results";
import { loadReviews } from "@/lib/assessing/assessments/results/reviews";
import { loadSimilarityNotes } from "@/lib/assessing/assessments/results/similarity";
import { loadTasks } from "@/lib/assessing/assessments/results/tasks";
import { loadTimes } from "@/lib/assessing/assessments/results/times";
import { loadBrowserEvents } from "@/lib/assessing/sittings/browser-events";
import { loadItems } from "@/lib/assessing/sittings/sittings";
import { BrowserEvents } from "./browser-events";
import { QuestionDetail, TaskDetail } from "./detail";
import { Headline } from "./headline";
import { Notes } from "./notes";
import { ReplayDialog } from "./replay-dialog";
import { captionsOf } from "./step-list";
import { Summary } from "./summary";
import type { ReportViewer } from "./viewer";
import { type ShownTask, withhold, withoutKey } from "./withhold";

type Props = {
  /** The caller has checked that the viewer may read it. */
  assignment: Assignment;
  viewer: ReportViewer;
  /** Where the assessment's title leads, if anywhere. */
  up?: string;
  /** Small buttons beside Print. */
  actions?: ReactNode;
  /** The panel's part, which follows the evidence. */
  panel?: ReactNode;
};

function Head({ assignment, viewer, up, actions, panel }: Props): ReactElement {
  const { name, code, assessment, org, sitting } = assignment;
  const { title } = assessment.spec;
  return (
    <div className="flex flex-wrap items-baseline gap-x-4 gap-y-1">
      <h1 className="title min-w-0 wrap-anywhere">{viewer.blind ? `Candidate ${code}` : name}</h1>
      <p className="min-w-0 text-[13px] text-muted wrap-anywhere">
        {up ? (
          <Link href={up} prefetch={false} className="link">
            {title}
          </Link>
        ) : (
          title
        )}
        <span className={viewer.manager && "not-print:hidden"}>{` · ${org.name}`}</span>
        {" · "}
        {sitting && <LocalTime at={sitting.startedAt} />}
      </p>
      {viewer.manager && <DecisionBadges stage={assignment.stage} decision={assignment.decision} />}
      <div className="ml-auto flex flex-wrap gap-2 self-center print:hidden">
        {panel && (
          <Link href="#panel" prefetch={false} className="button small">
            {viewer.manager && assignment.candidateId ? "Scorecards and decision" : "Scorecards"}
          </Link>
        )}
        {actions}
        <PrintButton small />
      </div>
    </div>
  );
}

/** A summary that fills one screen or one printed page, and then the detail. */
export async function Report(props: Props): Promise<ReactElement> {
  const { assignment, panel } = props;
  const { id, org, sitting } = assignment;
  const withheld = new Set([...(props.viewer.withheld ?? []), ...(await withheldItems(org.id))]);
  const viewer = { ...props.viewer, withheld };
  const [loaded] = await loadResults(db(), [assignment]);
  if (!loaded || !sitting) notFound();
  const closed = await embargoed();
  if (loaded.items.some(({ itemId }) => closed.has(itemId))) return <Embargoed />;

  const mask = viewer.blind ? nameMask(assignment) : String;
  const judged = viewer.ownMarksOnly && viewer.userId ? await withOwnMarksOnly(db(), loaded, viewer.userId) : loaded;
  const result = viewer.userId ? withMaskedReasons(judged, mask) : withoutReasons(judged);
  const [items, browserEvents, { notes, reviews }, lookAlike, times, pack, practice] = await Promise.all([
    loadItems(db(), sitting.id),
    loadBrowserEvents(db(), sitting.id),
    loadReviews(db(), assignment),
    loadSimilarityNotes(db(), result),
    loadTimes(db(), assignment),
    organisationPack(org),
    practicePack(),
  ]);
  const tasks: ShownTask[] = (await loadTasks(db(), { result, items, mask })).map((task) =>
    withheld.has(task.item.itemId) ? withhold(task) : viewer.seesKeys ? task : withoutKey(task),
  );
  const limits = await loadLimits(db(), { result, tasks, practice });
  const questions = items
    .filter((item) => item.kind === "question")
    .map((item) => ({
      ...item,
      draft: { ...item.draft, text: mask(item.draft.text) },
      result: item.result && maskAnswer(item.result, mask),
    }));
  const domains = (
    <Section title="By domain">
      <div className="text-[13px] [&_tr>*]:py-1.5!">
        <Breakdown label="Domain" rows={byDomain(result.counted, pack)} />
      </div>
    </Section>
  );
  return (
    <>
      <section
        aria-label="Summary"
        className="-mt-3 grid grid-cols-1 gap-3 print:mt-0 print:break-after-page print:[zoom:0.88]"
      >
        <Head {...props} />
        <Headline result={result} tasks={tasks} times={times} notes={lookAlike} />
        <Summary result={result} tasks={tasks} notes={lookAlike} limits={limits}>
          {tasks.length === 0 && domains}
        </Summary>
      </section>
      <TaskDetail result={result} viewer={viewer} tasks={tasks} />
      <QuestionDetail result={result} viewer={viewer} questions={questions} reviews={reviews} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        {tasks.length > 0 && domains}
        <div className="grid grid-cols-1 gap-6">
          <BrowserEvents events={browserEvents} startedAt={sitting.startedAt} />
          {viewer.manager && (
            <Notes notes={notes.map((note) => ({ ...note, text: mask(note.text) }))} fields={{ org: org.id, id }} />
          )}
        </div>
      </div>
      {panel && <div id="panel">{panel}</div>}
      <ReplayDialog
        base={viewer.base}
        blind={viewer.blind}
        startedAt={sitting.startedAt.getTime()}
        tasks={tasks
          .filter((task) => !task.withheld)
          .map((task) => ({ position: task.item.position, title: task.title, captions: captionsOf(task) }))}
      />
    </>
  );
}
