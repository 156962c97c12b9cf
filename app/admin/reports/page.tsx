import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { packWithReserved } from "@/app/_server/catalogue";
import { db, settings, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { ActionButton } from "@/app/_ui/action-button";
import { formatDate } from "@/app/_ui/dates";
import { EmptyState } from "@/app/_ui/feedback";
import { Lead } from "@/app/_ui/markdown";
import { PageHead } from "@/app/_ui/page-parts";
import { listLeftOutItems, listUnfinishedSittings } from "@/lib/assessing/sittings/grading-queue";
import { isVersion } from "@/lib/engine/content/hash";
import { itemTitle } from "@/lib/engine/content/item";
import { listReports, type Report } from "@/lib/learning/study/reports";
import { lacksWorker } from "@/lib/ops/jobs/heartbeat";
import { resolveAction } from "./actions";
import { LeftOutItems, NoWorker, UnfinishedSittings } from "./grading-faults";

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

export default async function ReportsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const user = await viewer();
  const resolved = (await searchParams).state === "resolved";
  if (user?.role !== "admin") notFound();
  const reports = await listReports(db(), { user, resolved });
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
      {!resolved && <UnfinishedSittings sittings={await listUnfinishedSittings(db(), user)} />}
      {!resolved && <LeftOutItems items={await listLeftOutItems(db(), user)} />}
      {reports.length === 0 ? (
        <EmptyState title={resolved ? "None has been resolved" : "No report is waiting"}>
          <p className="text-muted">Learners can report a problem below any question, and it appears here.</p>
        </EmptyState>
      ) : (
        <ul aria-label="Reports" className="grid grid-cols-1 gap-3">
          {reports.map((report) => (
            <ReportCard key={report.id} {...report} />
          ))}
        </ul>
      )}
    </div>
  );
}
