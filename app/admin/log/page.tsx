import type { Metadata } from "next";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { beforeSchema, listQuerySchema } from "@/app/_server/list-query";
import { EmptyState } from "@/app/_ui/feedback";
import { FilterForm } from "@/app/_ui/filter-form";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { WRAPPING } from "@/app/orgs/table-styles";
import { pageAdminLog } from "@/lib/people/auth/admin/log";

export const metadata: Metadata = { title: "Administrators' log" };

export default async function AdminLogPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const asked = await searchParams;
  const before = beforeSchema.parse(asked.before);
  const query = listQuerySchema(["when"]).parse(asked);
  const page = await orNotFound(pageAdminLog(db(), await viewer(), { ...query, before }));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead title="Log" lead="What administrators did. A deleted account appears by its code." />
      <FilterForm search="Search the log" values={query} keep={["sort"]} />
      <Matches total={page.total} filtered={query.q} noun="event" />
      {page.total === 0 ? (
        !query.q && (
          <EmptyState title={before ? "There is nothing older" : "Nothing yet"}>
            <p className="text-muted">Changes to settings and accounts appear here.</p>
          </EmptyState>
        )
      ) : (
        <Table label="Administrators' log">
          <thead className={WRAPPING.sortHead}>
            <tr>
              <SortHead path="/admin/log" query={query} by="-when" initial="-when">
                When
              </SortHead>
              <th>Who</th>
              <th>What</th>
            </tr>
          </thead>
          <tbody className="align-baseline">
            {page.items.map(({ id, actor, text, subject, createdAt }) => (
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
      <Pager
        page={page}
        hrefOf={(number) => withQuery("/admin/log", { ...query, before: before?.toString(), page: String(number) })}
      />
    </div>
  );
}
