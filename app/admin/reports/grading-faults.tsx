import type { ReactElement, ReactNode } from "react";
import { db } from "@/app/_server/context";
import { ActionButton } from "@/app/_ui/action-button";
import { formatDate } from "@/app/_ui/dates";
import { Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { loadPage, type Page } from "@/db/lists";
import {
  countGradingFaults,
  type GradingFault,
  type LeftOutItem,
  listLeftOutItems,
  listUnfinishedSittings,
  type UnfinishedSitting,
} from "@/lib/assessing/sittings/grading-queue";
import { count } from "@/lib/base/wording";
import type { User } from "@/lib/people/auth/accounts";
import { gradeAgainAction } from "./actions";

/** Short, because the reports come below these lists. */
const PAGE_SIZE = 10;

type ListProps<Row> = { page: Page<Row>; hrefOf: (number: number) => string };

type RowProps = { fault: GradingFault; reason: string | null; children: ReactNode };

function FaultRow({ fault, reason, children }: RowProps): ReactElement {
  return (
    <li className="flex flex-wrap items-start justify-between gap-3 p-4">
      <div className="grid flex-1 basis-64 grid-cols-1 gap-1">
        <p className="wrap-anywhere">{children}</p>
        <p className="text-xs text-muted wrap-anywhere">{reason}</p>
      </div>
      <ActionButton action={gradeAgainAction} fields={fault} className="button small">
        Grade again
      </ActionButton>
    </li>
  );
}

/** For a server that leaves the background jobs to workers, when none has been heard from. */
export function NoWorker(): ReactElement {
  return (
    <Section title="No worker is running">
      <p className="card border-warn/50 p-4">
        Tests are not being graded, and emails and webhooks are not being sent. Nothing is lost: they wait. Start{" "}
        <code>gitproof worker</code>, or restart this server without <code>JOBS=off</code>.
      </p>
    </Section>
  );
}

/** Items that the server gave up grading. Only the administrator can find out why. */
function LeftOutItems({ page, hrefOf }: ListProps<LeftOutItem>): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section id="items" title="Left out of scores in the last 30 days">
      <p className="text-muted">
        These could not be graded. Fix the cause, then grade them again. A score can go up or down.
      </p>
      <ul className="card divide-y border-warn/50">
        {page.items.map(({ itemId, reason, sittings, latest }) => (
          <FaultRow key={itemId} fault={{ itemId }} reason={reason}>
            <code>{itemId}</code> {`in ${count(sittings, "sitting")}${latest ? `, last on ${formatDate(latest)}` : ""}`}
          </FaultRow>
        ))}
      </ul>
      <Pager page={page} hrefOf={hrefOf} label="Pages of items" />
    </Section>
  );
}

function UnfinishedSittings({ page, hrefOf }: ListProps<UnfinishedSitting>): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section id="tests" title="Tests that could not be finished">
      <ul className="card divide-y border-warn/50">
        {page.items.map(({ id, reason, endedAt, gradedAt }) => (
          <FaultRow key={id} fault={{ sittingId: id }} reason={reason}>
            <code>{id}</code>{" "}
            {`${endedAt ? `ended on ${formatDate(endedAt)}, and ` : ""}${gradedAt ? "has its result, but a step was skipped" : "has no result"}`}
          </FaultRow>
        ))}
      </ul>
      <Pager page={page} hrefOf={hrefOf} label="Pages of tests" />
    </Section>
  );
}

/** `query` is the page's. Its `tests` and `items` are the pages of these two lists. */
export async function GradingFaults({
  user,
  query,
}: {
  user: User;
  query: Record<string, string | undefined>;
}): Promise<ReactElement> {
  const { leftOut, unfinished } = await countGradingFaults(db(), user);
  const [tests, items] = await Promise.all([
    loadPage(unfinished, query.tests, (range) => listUnfinishedSittings(db(), user, range), PAGE_SIZE),
    loadPage(leftOut, query.items, (range) => listLeftOutItems(db(), user, range), PAGE_SIZE),
  ]);
  const href = (name: string, number: number): string =>
    `${withQuery("/admin/reports", { ...query, [name]: String(number) })}#${name}`;
  return (
    <>
      <UnfinishedSittings page={tests} hrefOf={(number) => href("tests", number)} />
      <LeftOutItems page={items} hrefOf={(number) => href("items", number)} />
    </>
  );
}
