import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { listQuerySchema } from "@/app/_server/list-query";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { INVITATION_SORTS, pageAccountInvitations } from "@/lib/people/auth/admin/invitations";
import { InvitationList } from "../invitation-list";

export const metadata: Metadata = { title: "Open invitations" };

const ORDER: Choice = {
  name: "sort",
  label: "Order",
  any: "Newest first",
  options: [
    { value: "expires", label: "Oldest first" },
    { value: "email", label: "By address" },
  ],
};

export default async function InvitationsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const user = await viewer();
  const query = listQuerySchema(INVITATION_SORTS).parse(await searchParams);
  const page = await orNotFound(pageAccountInvitations(db(), user, query));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead title="Open invitations">
        <Link href="/admin/accounts" className="button">
          Back to the accounts
        </Link>
      </PageHead>
      <FilterForm search="Search by email address" choices={[ORDER]} values={query} />
      <Matches total={page.total} filtered={query.q} noun="invitation" />
      {page.total === 0 && !query.q && <p className="text-muted">No invitation is open.</p>}
      {page.total > 0 && (
        <div className="card px-4">
          <InvitationList invitations={page.items} user={user} />
        </div>
      )}
      <Pager
        page={page}
        hrefOf={(number) => withQuery("/admin/accounts/invitations", { ...query, page: String(number) })}
      />
    </div>
  );
}
