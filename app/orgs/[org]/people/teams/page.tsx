import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema } from "@/app/_server/list-query";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { type OrgParams, orgPath, pageAccess } from "@/app/orgs/access";
import { pageTeams, TEAM_SORTS } from "@/lib/people/orgs/teams";
import { NewTeam, TeamList } from "../team-list";

export const metadata: Metadata = { title: "Teams" };

const ORDER: Choice = {
  name: "sort",
  label: "Order",
  any: "By name",
  options: [
    { value: "-members", label: "Largest first" },
    { value: "members", label: "Smallest first" },
  ],
};

export default async function TeamsPage(props: OrgParams & { searchParams: SearchParams }): Promise<ReactElement> {
  const access = await pageAccess(props);
  const query = listQuerySchema(TEAM_SORTS).parse(await props.searchParams);
  const page = await pageTeams(db(), access, query);
  return (
    <>
      <PageHead title="Teams" lead="A team can have one link that all of its members join by.">
        <Link href={orgPath(access, "people")} prefetch={false} className="button small">
          Back to the people
        </Link>
        <NewTeam access={access} />
      </PageHead>
      <FilterForm search="Search for a team" choices={[ORDER]} values={query} />
      <Matches total={page.total} filtered={query.q} noun="team" />
      {page.total === 0 && !query.q && <p className="text-muted">None yet.</p>}
      <TeamList access={access} teams={page.items} />
      <Pager
        page={page}
        hrefOf={(number) => withQuery(orgPath(access, "people/teams"), { ...query, page: String(number) })}
      />
    </>
  );
}
