import type { Metadata } from "next";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { beforeSchema, listQuerySchema } from "@/app/_server/list-query";
import { FilterForm } from "@/app/_ui/filter-form";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { pageAudit } from "@/lib/people/orgs/audit";
import { type OrgParams, orgPath, pageAccess } from "../../access";
import { WRAPPING } from "../../table-styles";

export const metadata: Metadata = { title: "Audit log" };

export default async function AuditPage(props: OrgParams & { searchParams: SearchParams }): Promise<ReactElement> {
  const access = await pageAccess(props);
  const asked = await props.searchParams;
  const before = beforeSchema.parse(asked.before);
  const query = listQuerySchema(["when"]).parse(asked);
  const page = await pageAudit(db(), access, { ...query, before });
  const path = orgPath(access, "audit");
  return (
    <>
      <PageHead title="Audit log" lead="Every change, and every export. Candidates appear by their code.">
        <a href={`${path}/export`} className="button">
          Export CSV
        </a>
      </PageHead>
      <FilterForm search="Search the log" values={query} keep={["sort"]} />
      <Matches total={page.total} filtered={query.q ?? before} noun="event" />
      {page.total > 0 && (
        <Table label="Audit log">
          <thead className={WRAPPING.sortHead}>
            <tr>
              <SortHead path={path} query={query} by="-when" initial="-when">
                When
              </SortHead>
              <th>Who</th>
              <th>What</th>
            </tr>
          </thead>
          <tbody className="align-baseline">
            {page.items.map(({ id, actor, text, createdAt }) => (
              <tr key={id} className={WRAPPING.row}>
                <td className="whitespace-nowrap text-muted">
                  <LocalTime at={createdAt} />
                </td>
                <td className="wrap-anywhere md:min-w-44">{actor}</td>
                <td className="wrap-anywhere max-md:basis-full">{text}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager
        page={page}
        hrefOf={(number) => withQuery(path, { ...query, before: before?.toString(), page: String(number) })}
      />
    </>
  );
}
