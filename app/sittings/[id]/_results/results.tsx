import { Award } from "lucide-react";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { topicPath } from "@/app/_mastery/topic-chip";
import { practicePack } from "@/app/_server/catalogue";
import { db, viewer } from "@/app/_server/context";
import { formatMoment } from "@/app/_ui/dates";
import { ItemRow } from "@/app/_ui/item-row";
import { LessonLink } from "@/app/_ui/lesson-link";
import { Lead } from "@/app/_ui/markdown";
import { PageHead, Section } from "@/app/_ui/page-parts";
import { sectionPath } from "@/app/practice/drill-button";
import { certificateOf } from "@/lib/assessing/certificates/certificates";
import { type DescribedItem, describeItems } from "@/lib/assessing/sittings/describe";
import { isSelfMarked, type SplitScore, splitScoreOf, withSelfMarks } from "@/lib/assessing/sittings/interview-score";
import type { Sitting, SittingItem } from "@/lib/assessing/sittings/sittings";
import { secondsUsed } from "@/lib/assessing/sittings/sittings";
import { formatPoints } from "@/lib/base/wording";
import type { Pack } from "@/lib/engine/content/pack";
import { topicTitle } from "@/lib/engine/content/pack";
import { topicKey } from "@/lib/engine/content/syllabus";
import { findSection } from "@/lib/learning/study/sections";
import { ScoreCard } from "../../score-card";
import { backFromPreview } from "./assigned";
import { Breakdown, byDomain } from "./breakdown";
import { Debrief } from "./debrief";

/** `unmarked` is the first open answer that the learner has yet to mark. */
type HeadlineProps = { sitting: Sitting; score: SplitScore; unmarked: SittingItem | undefined };

async function Headline({ sitting, score, unmarked }: HeadlineProps): Promise<ReactElement> {
  const certificate = await certificateOf(db(), sitting);

  return (
    <ScoreCard score={score} passMark={sitting.terms.passMark} seconds={secondsUsed(sitting)}>
      {sitting.kind === "interview" && !score.parts && (
        <p className="text-muted sm:ml-auto">Open answers carry no points in this interview.</p>
      )}
      {unmarked && (
        <a href={`#answer-${unmarked.position}`} className="button primary sm:ml-auto">
          Mark your answers
        </a>
      )}
      {certificate && (
        <Link href={`/certificates/${certificate.id}`} className="button primary sm:ml-auto">
          <Award size={15} aria-hidden /> Your certificate
        </Link>
      )}
    </ScoreCard>
  );
}

function ToStudy({ items, pack }: { items: DescribedItem[]; pack: Pack }): ReactNode {
  // A self-marked answer can lose only some of its points.
  const missed = items.filter(
    ({ kind, score, points }) => points > 0 && (score === 0 || (kind === "question" && (score ?? 1) < 1)),
  );
  const lost = (item: DescribedItem): number =>
    missed.reduce(
      (sum, other) => sum + (topicKey(other) === topicKey(item) ? other.points * (1 - (other.score ?? 0)) : 0),
      0,
    );
  const topics = [...new Map(missed.map((item) => [topicKey(item), item])).values()].sort((a, b) => lost(b) - lost(a));
  return (
    topics.length > 0 && (
      <Section title="What to study" aside={<span className="text-xs text-muted">With the points lost in each</span>}>
        <ul className="card divide-y">
          {topics.slice(0, 12).map((item) => (
            <li key={topicKey(item)} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-2">
              <Link href={topicPath(item)} prefetch={false} className="button small">
                {topicTitle(pack, item)} <span className="text-muted">−{formatPoints(lost(item))}</span>
              </Link>
              <LessonLink pack={pack} item={item} />
            </li>
          ))}
        </ul>
      </Section>
    )
  );
}

/** The `reserved` items still count, but are not shown. */
type Props = { sitting: Sitting; items: SittingItem[]; reserved: ReadonlySet<string> };

export async function Results({ sitting, items: graded, reserved }: Props): Promise<ReactElement> {
  const { terms, id } = sitting;
  const pack = await practicePack();
  const items = await withSelfMarks(db(), { sitting, items: graded, inPractice: pack.questions });
  const score = splitScoreOf(sitting, items);
  const unmarked = items.find((item) => isSelfMarked(sitting, item) && item.score === null);
  const described = await describeItems(db(), items);
  const interview = sitting.kind === "interview";
  const back = interview
    ? { href: "/interview", label: "Another interview" }
    : sitting.kind === "exam"
      ? { href: `/exams/${sitting.sourceId}`, label: "About this exam" }
      : await backFromPreview(sitting);
  const sections = score.sections.map((section) => {
    const drill = { exam: sitting.sourceId, section: section.id };
    return { ...section, drill: findSection(pack, drill) && sectionPath(drill) };
  });
  const marked = described.filter((item) => item.points > 0 && !isSelfMarked(sitting, item));
  return (
    <div className="page grid grid-cols-1 gap-6">
      <PageHead
        title={terms.title}
        lead={`${formatMoment(sitting.startedAt, (await viewer())?.timeZone)}. ${terms.unofficial ?? ""}`}
      >
        <Link href={back.href} className="button">
          {back.label}
        </Link>
      </PageHead>
      <Headline sitting={sitting} score={score} unmarked={unmarked} />
      {interview ? (
        <Debrief sitting={sitting} items={items.filter(({ itemId }) => !reserved.has(itemId))} />
      ) : (
        <Breakdown label="Domain" rows={sitting.kind === "exam" ? sections : byDomain(items, pack)} />
      )}
      <ToStudy items={described} pack={pack} />
      <Section title={interview ? "The machine-marked part" : "Review"}>
        <ol className="card divide-y overflow-hidden">
          {marked.map((item) => (
            <ItemRow
              key={item.position}
              href={`/sittings/${id}?item=${item.position}`}
              icon={{
                status: item.outcome === "right" || item.outcome === "wrong" ? item.outcome : "untried",
                label: item.outcomeLabel,
              }}
              details={[
                `${item.position}. ${item.outcomeLabel}`,
                topicTitle(pack, item),
                ...(item.flagged ? ["Flagged"] : []),
              ]}
              difficulty={item.difficulty}
            >
              <Lead>{reserved.has(item.itemId) ? "This is now reserved for assessments." : item.text}</Lead>
            </ItemRow>
          ))}
        </ol>
      </Section>
    </div>
  );
}
