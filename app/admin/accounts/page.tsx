import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { listQuerySchema, oneOf } from "@/app/_server/list-query";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { loadPage } from "@/db/lists";
import { count } from "@/lib/base/wording";
import { ACCOUNT_KINDS, ACCOUNT_SORTS, countAccounts, searchAccounts } from "@/lib/people/auth/admin/accounts";
import { AccountBadges } from "./account-badges";
import { Invitations } from "./invitation-list";

export const metadata: Metadata = { title: "Accounts" };

const LABELS = { admin: "Administrators", suspended: "Suspended", unverified: "Not verified" };

const KIND: Choice = {
  name: "only",
  label: "Kind of account",
  any: "All accounts",
  options: ACCOUNT_KINDS.map((value) => ({ value, label: LABELS[value] })),
};

const ORDER: Choice = {
  name: "sort",
  label: "Order",
  any: "Newest first",
  options: [
    { value: "created", label: "Oldest first" },
    { value: "name", label: "By name" },
  ],
};

const querySchema = listQuerySchema(ACCOUNT_SORTS).extend({ only: oneOf(ACCOUNT_KINDS) });

export default async function AccountsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const query = querySchema.parse(await searchParams);
  const search = { user: await viewer(), words: query.q, only: query.only, sort: query.sort };
  const total = await orNotFound(countAccounts(db(), search));
  const page = await loadPage(total, query.page, (range) => searchAccounts(db(), { ...search, ...range }));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead
        title="Accounts"
        lead="Open one to suspend or delete it, to make a reset link, or to make an administrator."
      />
      <Invitations user={search.user} />
      <FilterForm search="Search by name or email address" choices={[KIND, ORDER]} values={query} />
      <p role="status" className="-my-2 text-muted">
        {total === 0 ? "No account matches." : count(total, "account")}
      </p>
      <ul aria-label="Accounts" className="card divide-y overflow-hidden empty:hidden">
        {page.items.map((account) => (
          <li key={account.id}>
            <Link
              href={`/admin/accounts/${account.id}`}
              prefetch={false}
              className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5 -outline-offset-2 hover:bg-sunken/60"
            >
              <span className="font-medium wrap-anywhere">{account.name}</span>
              <span className="mr-auto text-muted wrap-anywhere">{account.email ?? "No address"}</span>
              <AccountBadges account={account} />
            </Link>
          </li>
        ))}
      </ul>
      <Pager page={page} hrefOf={(number) => withQuery("/admin/accounts", { ...query, page: String(number) })} />
    </div>
  );
}
