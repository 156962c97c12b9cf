import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema, oneOf } from "@/app/_server/list-query";
import { formatDate } from "@/app/_ui/dates";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { ASSESSMENT_SORTS, pageAssessments } from "@/lib/assessing/assessments/assessment-list";
import { type OrgParams, orgPath, pageAccess } from "../access";
import { AssessmentKinds } from "../assessment-kinds";

export const metadata: Metadata = { title: "Assessments" };

const querySchema = listQuerySchema(ASSESSMENT_SORTS).extend({ kind: oneOf(["team", "take-home"]) });

const KIND: Choice = {
  name: "kind",
  label: "Who it is for",
  any: "For anyone",
  options: [
    { value: "team", label: "For members" },
    { value: "take-home", label: "For candidates" },
  ],
};

export default async function OrganisationPage(
  props: OrgParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const access = await pageAccess(props);
  const query = querySchema.parse(await props.searchParams);
  const page = await pageAssessments(db(), access, query);
  const filtered = query.q ?? query.kind;
  const head = { path: orgPath(access), query, initial: "-made" };
  return (
    <>
      <PageHead title="Assessments" />
      <AssessmentKinds hrefOf={(kind) => orgPath(access, `assessments/new?kind=${kind}`)} />
      {(filtered || page.total > 1) && (
        <FilterForm search="Search by title" choices={[KIND]} values={query} keep={["sort"]} />
      )}
      <Matches total={page.total} filtered={filtered} noun="assessment" />
      {page.total > 0 && (
        <Table label="Assessments">
          <thead className="max-sm:[&_th:nth-child(even)]:hidden">
            <tr>
              <SortHead {...head} by="title">
                Title
              </SortHead>
              <th>For</th>
              <th>Finished</th>
              <SortHead {...head} by="-made">
                Made
              </SortHead>
            </tr>
          </thead>
          <tbody>
            {page.items.map(({ id, title, kind, createdAt, assigned, finished }) => (
              <tr key={id}>
                <th scope="row" className="wrap-anywhere">
                  <Link href={orgPath(access, "assessments", id)} prefetch={false} className="link">
                    {title}
                  </Link>
                </th>
                <td className="max-sm:hidden">{kind === "team" ? "Members" : "Candidates"}</td>
                <td className="whitespace-nowrap tabular-nums">{`${finished} of ${assigned}`}</td>
                <td className="whitespace-nowrap text-muted max-sm:hidden">{formatDate(createdAt)}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager page={page} hrefOf={(number) => withQuery(head.path, { ...query, page: String(number) })} />
    </>
  );
}
