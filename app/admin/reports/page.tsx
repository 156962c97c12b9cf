import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { packWithReserved } from "@/app/_server/catalogue";
import { db, settings, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema, oneOf, pageSchema } from "@/app/_server/list-query";
import { ActionButton } from "@/app/_ui/action-button";
import { formatDate } from "@/app/_ui/dates";
import { EmptyState } from "@/app/_ui/feedback";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { Lead } from "@/app/_ui/markdown";
import { PageHead } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { isVersion } from "@/lib/engine/content/hash";
import { itemTitle } from "@/lib/engine/content/item";
import { pageReports, type Report } from "@/lib/learning/study/reports";
import { lacksWorker } from "@/lib/ops/jobs/heartbeat";
import { resolveAction } from "./actions";
import { GradingFaults, NoWorker } from "./grading-faults";

export const metadata: Metadata = { title: "Reported problems" };

async function ReportCard({
  id,
  itemId,
  itemHash,
  text,
  reporter,
  createdAt,
  resolvedAt,
}: Report): Promise<ReactElement> {
  const question = (await packWithReserved()).questions.get(itemId);
  const since = question ? (isVersion(question, itemHash) ? [] : ["edited since"]) : ["removed since"];
  return (
    <li className="card grid grid-cols-1 gap-3 p-4">
      {question && (
        <Link href={`/questions/${itemId}`} prefetch={false} className="line-clamp-2 font-medium hover:text-accent">
          <Lead>{itemTitle(question)}</Lead>
        </Link>
      )}
      <p className="border-l-2 border-edge pl-3 leading-relaxed whitespace-pre-wrap wrap-anywhere">{text}</p>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-xs text-muted wrap-anywhere">
          {[reporter, formatDate(createdAt), question?.file ?? itemId, ...since].join(" · ")}
        </p>
        <ActionButton action={resolveAction} fields={{ id, resolved: !resolvedAt }} className="button small">
          {resolvedAt ? "Reopen" : "Mark resolved"}
        </ActionButton>
      </div>
    </li>
  );
}

const querySchema = listQuerySchema(["date", "item"]).extend({
  state: oneOf(["resolved"]),
  tests: pageSchema,
  items: pageSchema,
});

function orderChoice(resolved: boolean): Choice {
  const reverse = resolved ? { value: "date", label: "Oldest first" } : { value: "-date", label: "Newest first" };
  return {
    name: "sort",
    label: "Order",
    any: resolved ? "Newest first" : "Oldest first",
    options: [reverse, { value: "item", label: "By question" }],
  };
}

export default async function ReportsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const user = await viewer();
  const query = querySchema.parse(await searchParams);
  const resolved = query.state === "resolved";
  if (user?.role !== "admin") notFound();
  const page = await pageReports(db(), { ...query, user, resolved });
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead
        title={resolved ? "Resolved problems" : "Reported problems"}
        lead="What learners say is wrong with a question, and what the server could not grade."
      >
        <Link href={resolved ? "/admin/reports" : "/admin/reports?state=resolved"} className="button">
          {resolved ? "Show open ones" : "Show resolved ones"}
        </Link>
      </PageHead>
      {!resolved && (await lacksWorker(db(), settings())) && <NoWorker />}
      {!resolved && <GradingFaults user={user} query={query} />}
      {(query.q || page.total > 1) && (
        <FilterForm
          search="Search the reports"
          choices={[orderChoice(resolved)]}
          values={query}
          keep={["state", "tests", "items"]}
        />
      )}
      <Matches total={page.total} filtered={query.q} noun="report" />
      {page.total === 0 ? (
        !query.q && (
          <EmptyState title={resolved ? "None has been resolved" : "No report is waiting"}>
            <p className="text-muted">Learners can report a problem below any question, and it appears here.</p>
          </EmptyState>
        )
      ) : (
        <ul aria-label="Reports" className="grid grid-cols-1 gap-3">
          {page.items.map((report) => (
            <ReportCard key={report.id} {...report} />
          ))}
        </ul>
      )}
      <Pager page={page} hrefOf={(number) => withQuery("/admin/reports", { ...query, page: String(number) })} />
    </div>
  );
}
