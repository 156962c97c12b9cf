import type { Metadata } from "next";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { Hidden } from "@/app/_ui/action-button";
import { Submit } from "@/app/_ui/action-form";
import { FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { RevealForm } from "@/app/_ui/reveal-form";
import { filterSchema } from "@/lib/engine/questions/filter";
import { searchAccounts } from "@/lib/people/auth/admin/accounts";
import { resetLinkAction } from "./actions";

export const metadata: Metadata = { title: "Accounts" };

export default async function AccountsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const { q } = filterSchema.parse(await searchParams);
  const accounts = await orNotFound(searchAccounts(db(), { user: await viewer(), words: q, offset: 0, limit: 50 }));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead title="Accounts" lead="Newest first. Make a reset link for someone who has lost their password." />
      <FilterForm search="Search by name or email address" choices={[]} values={{ q }} />
      {accounts.length === 0 && <p className="text-muted">No account matches.</p>}
      <ul aria-label="Accounts" className="card divide-y empty:hidden">
        {accounts.map(({ id, name, email }) => (
          <li key={id} className="px-4 py-2.5">
            <RevealForm
              action={resetLinkAction}
              label="Reset link"
              note="It works once, for a day. Whoever has it can take the account."
              className="flex flex-wrap items-center gap-x-3 gap-y-1"
            >
              <Hidden fields={{ userId: id }} />
              <span className="font-medium wrap-anywhere">{name}</span>
              <span className="mr-auto text-muted wrap-anywhere">{email}</span>
              {email && <Submit className="button small">Make a reset link</Submit>}
            </RevealForm>
          </li>
        ))}
      </ul>
    </div>
  );
}
