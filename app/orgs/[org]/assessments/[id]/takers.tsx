import { inArray } from "drizzle-orm";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { Section, Table } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { orgPath } from "@/app/orgs/access";
import { people } from "@/db/schema";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { candidateLink } from "@/lib/assessing/assessments/hiring/candidates";
import { DECISION_LABELS, STAGE_LABELS } from "@/lib/assessing/assessments/panel/terms";
import { loadResults } from "@/lib/assessing/assessments/results/results";
import { loadAllSimilarityNotes } from "@/lib/assessing/assessments/results/similarity";
import {
  countYetToJoin,
  pageTakers,
  type TakerCounts,
  type TakerQuery,
} from "@/lib/assessing/assessments/results/taker-list";
import { loadFindingCounts } from "@/lib/assessing/assessments/results/tasks";
import { count } from "@/lib/base/wording";
import type { Access } from "@/lib/people/orgs/access";
import { listPeople } from "@/lib/people/orgs/people";
import { DeletedRow } from "./deleted-row";
import { isUnfinished } from "./taker-controls";
import { anchorOf, OTHER_PAGES, turning, type View } from "./taker-query";
import { type Columns, TakerRow } from "./taker-row";

const STATUS_LABELS: Record<NonNullable<TakerQuery["status"]>, string> = {
  finished: "Finished",
  passed: "Passed",
  "not-passed": "Not passed",
  review: "To review",
  started: "In progress",
  waiting: "Not started",
  ended: "Expired or revoked",
  deleted: "Deleted their data",
};

const FINDING_LABELS: Record<NonNullable<TakerQuery["findings"]>, string> = {
  harmful: "Harmful findings",
  unrepaired: "Not repaired",
  none: "None harmful",
};

function choicesFor({ findings, stage }: Columns): Choice[] {
  const choice = (name: string, label: string, labels: Record<string, string>): Choice => ({
    name,
    label,
    any: `Any ${name}`,
    options: Object.entries(labels).map(([value, text]) => ({ value, label: text })),
  });
  const { deleted, ended, ...ofMembers } = STATUS_LABELS;
  return [
    choice("status", "Filter by status", stage ? STATUS_LABELS : ofMembers),
    ...(findings ? [choice("findings", "Filter by findings", FINDING_LABELS)] : []),
    ...(stage
      ? [
          choice("stage", "Filter by stage", { ...STAGE_LABELS, none: "No stage yet" }),
          choice("decision", "Filter by decision", { ...DECISION_LABELS, none: "No decision yet" }),
        ]
      : []),
  ];
}

function JoinNotice({ access, members }: { access: Access; members: number }): ReactElement {
  return (
    <div className="flex flex-wrap items-center gap-3 rounded-lg bg-accent/10 px-4 py-3">
      <p className="flex-1 basis-64">
        {`${count(members, "member")} must join first, each by a link of their own. `}
        {access.site.mail
          ? "They have been sent it by email."
          : "This instance sends no email, so pass the links on yourself."}
      </p>
      <a href={orgPath(access, "people/export")} className={`button small ${access.site.mail ? "" : "primary"}`}>
        Export the links
      </a>
    </div>
  );
}

type Props = { access: Access; assessment: Assessment; counts: TakerCounts; hasFindings: boolean; view: View };

export async function Takers({ access, assessment, counts, hasFindings, view }: Props): Promise<ReactElement> {
  const hiring = assessment.spec.kind === "take-home";
  const { path, query } = view;
  const page = await pageTakers(db(), assessment, query, counts);
  const assignments = page.items.filter((row) => row.status !== "deleted");
  const unfinished = assignments.filter(isUnfinished);
  const memberIds = unfinished.flatMap(({ personId }) => personId ?? []);
  const finished = counts.graded ?? 0;
  const [results, members, yetToJoin] = await Promise.all([
    loadResults(db(), assignments),
    memberIds.length > 0 ? listPeople(db(), access, inArray(people.id, memberIds)) : [],
    !hiring && finished < counts.assigned ? countYetToJoin(db(), access, assessment) : 0,
  ]);
  const [findings, notes] = await Promise.all([
    hasFindings ? loadFindingCounts(db(), results) : undefined,
    hasFindings ? loadAllSimilarityNotes(db(), results) : undefined,
  ]);
  const joining = new Map(members.map(({ id, link }) => [id, link]));
  const links = new Map(
    unfinished.map((each) => [each.id, candidateLink(access.site, each) ?? joining.get(each.personId ?? "")]),
  );
  const resultOf = new Map(results.map((result) => [result.assignment.id, result]));
  const all = counts.assigned + counts.deleted;
  const columns = { findings: hasFindings, stage: hiring };
  const head = { path, query };
  const aside = hiring
    ? finished > 1 && (
        <Link href={`${path}/compare`} prefetch={false} className="button small">
          Compare side by side
        </Link>
      )
    : Boolean(counts.upcoming || counts.waiting) && (
        <span className="text-xs text-muted">Members find it on their home page.</span>
      );
  return (
    <Section
      id={anchorOf("page")}
      title={`${hiring ? "Candidates" : "People"}: ${finished} of ${counts.assigned} finished`}
      aside={aside}
    >
      {yetToJoin > 0 && <JoinNotice access={access} members={yetToJoin} />}
      {all > 1 && (
        <FilterForm
          search="Search the list"
          choices={choicesFor(columns)}
          values={query}
          keep={["sort", ...OTHER_PAGES]}
          oneRow
        />
      )}
      {page.total > 0 && (
        <div className="text-[13px] md:[&_tr>:not(:first-child,:last-child)]:px-2">
          <Table label={hiring ? "Candidates" : "People"}>
            <thead className="max-md:block max-md:border-b">
              <tr className="max-md:flex max-md:flex-wrap">
                <SortHead {...head} by="name">
                  Name
                </SortHead>
                <SortHead {...head} by="-score">
                  Score
                </SortHead>
                <SortHead {...head} by="-date">
                  Date
                </SortHead>
                <SortHead {...head} by="time">
                  Time used
                </SortHead>
                {columns.findings && (
                  <SortHead {...head} by="-findings">
                    Findings
                  </SortHead>
                )}
                {columns.stage && (
                  <SortHead {...head} by="-stage">
                    Stage and decision
                  </SortHead>
                )}
                <td />
              </tr>
            </thead>
            <tbody className="max-md:block">
              {page.items.map((row) =>
                row.status !== "deleted" ? (
                  <TakerRow
                    key={row.id}
                    taker={{ assignment: row, result: resultOf.get(row.id), findings: findings?.get(row.id) }}
                    columns={columns}
                    notes={notes?.get(row.id)?.length ?? 0}
                    link={links.get(row.id)}
                  />
                ) : (
                  <DeletedRow key={row.id} candidate={row} columns={columns.findings ? 7 : 6} />
                ),
              )}
            </tbody>
          </Table>
        </div>
      )}
      {page.total < all && (
        <p className="text-muted">
          {page.total === 0 ? "Nobody matches. " : `${page.total} of ${all} match. `}
          <Link href={withQuery(path, { sort: query.sort })} prefetch={false} scroll={false} className="link">
            Show everyone
          </Link>
        </p>
      )}
      <Pager page={page} hrefOf={turning(view, "page")} />
    </Section>
  );
}
