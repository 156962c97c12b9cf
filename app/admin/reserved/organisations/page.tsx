import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, settings, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { listQuerySchema } from "@/app/_server/list-query";
import { ActionButton } from "@/app/_ui/action-button";
import { FilterForm } from "@/app/_ui/filter-form";
import { Badge, PageHead } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { pageOrganisationTrust } from "@/lib/assessing/reserving/reservations";
import { trustAction } from "../actions";

export const metadata: Metadata = { title: "Who may use reserved items" };

export default async function TrustPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const query = listQuerySchema().parse(await searchParams);
  const { q } = query;
  const page = await orNotFound(pageOrganisationTrust(db(), await viewer(), query));
  const everyOne = settings().ORGANISATIONS === "admins";
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead
        title="Who may use reserved items"
        lead={
          everyOne
            ? "Only administrators can create an organisation here, so all of these may. Their managers can see the answers."
            : "Every manager of an organisation that you allow can see the answers. Anyone can choose any name, so check who owns it."
        }
      >
        <Link href="/admin/reserved" className="button">
          Back to the items
        </Link>
      </PageHead>
      <FilterForm search="Search by name or owner" values={{ q }} />
      {page.total === 0 && (
        <p className="text-muted">{q ? "No organisation matches." : "There is no organisation yet."}</p>
      )}
      <ul aria-label="Organisations" className="card divide-y empty:hidden">
        {page.items.map(({ id, name, owners, trusted }) => (
          <li key={id} className="flex items-center gap-3 px-4 py-2">
            <span className="grid min-w-0 flex-1">
              <span className="truncate font-medium">{name}</span>
              <span className="text-xs text-muted wrap-anywhere">{owners ? `Owned by ${owners}` : "No owner"}</span>
            </span>
            {(trusted || everyOne) && <Badge tone="accent">Allowed</Badge>}
            {!everyOne && (
              <ActionButton action={trustAction} fields={{ orgId: id, trusted: !trusted }} className="button small">
                {trusted ? "Stop allowing" : "Allow"}
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
      <Pager page={page} hrefOf={(number) => withQuery("/admin/reserved/organisations", { q, page: String(number) })} />
    </div>
  );
}
