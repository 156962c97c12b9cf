import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { EmptyState } from "@/app/_ui/feedback";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { WRAPPING } from "@/app/orgs/table-styles";
import { ADMIN_LOG_PAGE, listAdminLog } from "@/lib/people/auth/admin/log";

export const metadata: Metadata = { title: "Administrators' log" };

export default async function AdminLogPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const { data: before } = z.coerce
    .number()
    .int()
    .positive()
    .safeParse((await searchParams).before);
  const events = await orNotFound(listAdminLog(db(), await viewer(), before));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead title="Log" lead="What administrators did, newest first. A deleted account appears by its code." />
      {events.length === 0 ? (
        <EmptyState title={before ? "There is nothing older" : "Nothing yet"}>
          <p className="text-muted">Changes to settings and accounts appear here.</p>
        </EmptyState>
      ) : (
        <Table label="Administrators' log">
          <thead className={WRAPPING.head}>
            <tr>
              <th>When</th>
              <th>Who</th>
              <th>What</th>
            </tr>
          </thead>
          <tbody className="align-baseline">
            {events.map(({ id, actor, text, subject, createdAt }) => (
              <tr key={id} className={WRAPPING.row}>
                <td className="whitespace-nowrap text-muted">
                  <LocalTime at={createdAt} />
                </td>
                <td className="wrap-anywhere md:min-w-44">{actor}</td>
                <td className="wrap-anywhere max-md:basis-full">
                  {text}
                  {subject && <span className="block text-xs text-muted">{subject}</span>}
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {events.length === ADMIN_LOG_PAGE && (
        <Link href={`/admin/log?before=${events.at(-1)?.id}`} className="button justify-self-start">
          Older
        </Link>
      )}
    </div>
  );
}
