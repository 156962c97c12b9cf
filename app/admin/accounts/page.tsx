import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { loadPage } from "@/db/lists";
import { count } from "@/lib/base/wording";
import { filterSchema } from "@/lib/engine/questions/filter";
import { ACCOUNT_KINDS, countAccounts, searchAccounts } from "@/lib/people/auth/admin/accounts";
import { AccountBadges } from "./account-badges";
import { Invitations } from "./invitations";

export const metadata: Metadata = { title: "Accounts" };

const LABELS = { admin: "Administrators", suspended: "Suspended", unverified: "Not verified" };

const KIND: Choice = {
  name: "only",
  label: "Kind of account",
  any: "All accounts",
  options: ACCOUNT_KINDS.map((value) => ({ value, label: LABELS[value] })),
};

export default async function AccountsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const query = await searchParams;
  const { q } = filterSchema.parse(query);
  const { data: only } = z.enum(ACCOUNT_KINDS).safeParse(query.only);
  const search = { user: await viewer(), words: q, only };
  const total = await orNotFound(countAccounts(db(), search));
  const page = await loadPage(total, query.page, (range) => searchAccounts(db(), { ...search, ...range }));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead
        title="Accounts"
        lead="Open one to suspend or delete it, to make a reset link, or to make an administrator."
      />
      <Invitations user={search.user} />
      <FilterForm search="Search by name or email address" choices={[KIND]} values={{ q, only }} />
      <p role="status" className="-my-2 text-muted">
        {total === 0 ? "No account matches." : `${count(total, "account")}, newest first`}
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
      <Pager page={page} hrefOf={(number) => withQuery("/admin/accounts", { q, only, page: String(number) })} />
    </div>
  );
}
