import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { listQuerySchema, oneOf } from "@/app/_server/list-query";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { LocalTime } from "@/app/_ui/local-time";
import { Badge, PageHead, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { type OrgParams, orgPath, pageAccess } from "@/app/orgs/access";
import { WRAPPING } from "@/app/orgs/table-styles";
import { DELIVERY_STATES, pageDeliveries } from "@/lib/assessing/api/webhooks";
import { capitalise } from "@/lib/base/wording";
import { deliveryStatus } from "../webhooks";

export const metadata: Metadata = { title: "Webhook calls" };

const querySchema = listQuerySchema(["when"]).extend({ state: oneOf(DELIVERY_STATES) });

const STATE: Choice = {
  name: "state",
  label: "Filter by outcome",
  any: "Any outcome",
  options: DELIVERY_STATES.map((value) => ({ value, label: capitalise(value) })),
};

export default async function DeliveriesPage(props: OrgParams & { searchParams: SearchParams }): Promise<ReactElement> {
  const access = await pageAccess(props);
  const query = querySchema.parse(await props.searchParams);
  const page = await orNotFound(pageDeliveries(db(), access, query));
  const path = orgPath(access, "settings/deliveries");
  const filtered = query.q ?? query.state;
  return (
    <>
      <PageHead title="Webhook calls" lead="Each call is listed for 14 days.">
        <Link href={orgPath(access, "settings")} prefetch={false} className="button">
          Back to the settings
        </Link>
      </PageHead>
      <FilterForm search="Search by address or error" choices={[STATE]} values={query} keep={["sort"]} />
      <Matches total={page.total} filtered={filtered} noun="call" />
      {page.total === 0 && !filtered && <p className="text-muted">There has been none in that time.</p>}
      {page.total > 0 && (
        <Table label="Webhook calls">
          <thead className={WRAPPING.sortHead}>
            <tr>
              <SortHead path={path} query={query} by="-when" initial="-when">
                When
              </SortHead>
              <th>Address</th>
              <th>Outcome</th>
            </tr>
          </thead>
          <tbody className="align-baseline">
            {page.items.map((delivery) => {
              const { tone, label } = deliveryStatus(delivery);
              return (
                <tr key={delivery.id} className={WRAPPING.row}>
                  <td className="whitespace-nowrap text-muted">
                    <LocalTime at={delivery.createdAt} />
                  </td>
                  <td className="font-mono text-[13px] wrap-anywhere">{delivery.url}</td>
                  <td className="wrap-anywhere max-md:basis-full">
                    <Badge tone={tone}>{label}</Badge> {delivery.error}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </Table>
      )}
      <Pager page={page} hrefOf={(number) => withQuery(path, { ...query, page: String(number) })} />
    </>
  );
}
