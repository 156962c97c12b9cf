import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db, viewer } from "@/app/_server/context";
import { formatMoment } from "@/app/_ui/dates";
import { Badge, Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { loadPage } from "@/db/lists";
import { type SplitScore, splitScoreOf, withSelfMarks } from "@/lib/assessing/sittings/interview-score";
import { loadScoredItems } from "@/lib/assessing/sittings/score";
import { countSittings, listSittings, type Sitting, type SittingFilter } from "@/lib/assessing/sittings/sittings";
import { count } from "@/lib/base/wording";
import { percent } from "@/lib/learning/mastery/topic-mastery";

export function Outcome({ state, score }: { state: Sitting["state"]; score: SplitScore | undefined }): ReactElement {
  if (!score)
    return state === "live" ? <Badge tone="accent">In progress</Badge> : <Badge tone="warn">Being graded</Badge>;
  if (score.parts) {
    const machine = `machine-marked ${percent(score.parts.machine.share)}`;
    if (score.unscored > 0)
      return <Badge tone="warn">{`${count(score.unscored, "answer")} to mark, ${machine}`}</Badge>;
    return <Badge>{`${percent(score.share)} with self-marked, ${machine}`}</Badge>;
  }
  if (score.unscored > 0) return <Badge tone="warn">{`To review, ${percent(score.share)} so far`}</Badge>;
  if (score.leftOut > 0) {
    const verdict = score.passed === undefined ? "" : score.passed ? "Passed, " : "Not passed, ";
    return <Badge tone="warn">{`${verdict}${percent(score.share)}, ${score.leftOut} left out`}</Badge>;
  }
  if (score.passed === undefined) return <Badge>{percent(score.share)}</Badge>;
  return (
    <Badge
      tone={score.passed ? "good" : "bad"}
    >{`${score.passed ? "Passed" : "Not passed"}, ${percent(score.share)}`}</Badge>
  );
}

const PAGE_SIZE = 20;

/** `query` is the page's, which the pager keeps. */
type Props = {
  title: string;
  of: Omit<SittingFilter, "userId">;
  path: string;
  query: Record<string, string | undefined>;
};

/** The viewer's sittings, newest first. */
export async function History({ title, of, path, query }: Props): Promise<ReactNode> {
  const user = await viewer();
  const filter = { ...of, userId: user?.id };
  const total = await countSittings(db(), filter);
  if (total === 0) return null;
  const page = await loadPage(total, query.page, (range) => listSittings(db(), filter, range), PAGE_SIZE);
  const sittings = page.items;
  const items = await loadScoredItems(db(), sittings);
  const inPractice = (await practicePack()).questions;
  const scores = await Promise.all(
    sittings.map(async (sitting) => {
      if (sitting.state !== "graded") return undefined;
      return splitScoreOf(
        sitting,
        await withSelfMarks(db(), { sitting, items: items.get(sitting.id) ?? [], inPractice }),
      );
    }),
  );
  return (
    <Section id="history" title={title}>
      <ul className="card divide-y overflow-hidden">
        {sittings.map(({ id, terms, startedAt, state }, at) => (
          <li key={id}>
            <Link
              href={`/sittings/${id}`}
              prefetch={false}
              className="flex flex-wrap items-baseline gap-x-4 gap-y-1 px-4 py-3 -outline-offset-2 hover:bg-sunken/60"
            >
              <span className="font-medium">{terms.title}</span>
              <span className="mr-auto text-xs text-muted">{formatMoment(startedAt, user?.timeZone)}</span>
              <Outcome state={state} score={scores[at]} />
            </Link>
          </li>
        ))}
      </ul>
      <Pager page={page} hrefOf={(number) => `${withQuery(path, { ...query, page: String(number) })}#history`} />
    </Section>
  );
}
