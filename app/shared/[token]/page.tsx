import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Report } from "@/app/_report/report";
import { db } from "@/app/_server/context";
import { LocalTime } from "@/app/_ui/local-time";
import { Notice } from "@/app/_ui/notice";
import { findSharedReport } from "@/lib/assessing/assessments/panel/report-links";
import { LINK_GONE, type SharedParams, withheldBy } from "../shared-report";

export const metadata: Metadata = { title: "Shared report", robots: { index: false, follow: false } };

export default async function SharedReportPage({ params }: SharedParams): Promise<ReactElement> {
  const shared = await findSharedReport(db(), (await params).token);
  if (!shared) {
    return (
      <Notice title={LINK_GONE} focused>
        <p className="text-muted">
          It has expired or been revoked, or the report has been deleted. Ask whoever sent it for a new one.
        </p>
      </Notice>
    );
  }
  const { link, assignment } = shared;
  const viewer = { base: `/shared/${link.token}`, blind: link.hideName, withheld: await withheldBy(shared) };
  return (
    <div data-focused className="page grid max-w-6xl grid-cols-1 gap-6 pt-4 print:block print:space-y-5 print:p-0">
      <p className="text-xs text-muted print:hidden">
        {`Shared by ${assignment.org.name}, to read only. This link works until `}
        <LocalTime at={link.expiresAt} />.
      </p>
      <Report assignment={assignment} viewer={viewer} />
    </div>
  );
}
