import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { Section, Table } from "@/app/_ui/page-parts";
import { Pager, pageOf } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { orgPath } from "@/app/orgs/access";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { type Assignment, mayYetStart } from "@/lib/assessing/assessments/assignments";
import { candidateLink } from "@/lib/assessing/assessments/hiring/candidates";
import type { DeletedCandidate } from "@/lib/assessing/assessments/hiring/deleted-candidates";
import { DECISION_LABELS, STAGE_LABELS } from "@/lib/assessing/assessments/panel/terms";
import type { Result } from "@/lib/assessing/assessments/results/results";
import { loadAllSimilarityNotes } from "@/lib/assessing/assessments/results/similarity";
import { loadFindingCounts } from "@/lib/assessing/assessments/results/tasks";
import { count } from "@/lib/base/wording";
import type { Access } from "@/lib/people/orgs/access";
import { listPeople } from "@/lib/people/orgs/people";
import { DeletedRow } from "./deleted-row";
import { isUnfinished } from "./taker-controls";
import {
  FINDING_FILTERS,
  type SortKey,
  STATUS_FILTERS,
  selectTakers,
  type TakerQuery,
  takerQuerySchema,
} from "./taker-query";
import { type Columns, TakerRow } from "./taker-row";

function choicesFor({ findings, stage }: Columns): Choice[] {
  const choice = (name: string, label: string, labels: Record<string, string | { label: string }>): Choice => ({
    name,
    label,
    any: `Any ${name}`,
    options: Object.entries(labels).map(([value, text]) => ({
      value,
      label: typeof text === "string" ? text : text.label,
    })),
  });
  const { deleted, ended, ...ofMembers } = STATUS_FILTERS;
  return [
    choice("status", "Filter by status", stage ? STATUS_FILTERS : ofMembers),
    ...(findings ? [choice("findings", "Filter by findings", FINDING_FILTERS)] : []),
    ...(stage
      ? [
          choice("stage", "Filter by stage", { ...STAGE_LABELS, none: "No stage yet" }),
          choice("decision", "Filter by decision", { ...DECISION_LABELS, none: "No decision yet" }),
        ]
      : []),
  ];
}

type HeadProps = { path: string; query: TakerQuery; by: SortKey; children: string };

/** The first press gives the order that is most often wanted, and the second reverses it. */
function SortHead({ path, query, by, children }: HeadProps): ReactElement {
  const [first, second] = by === "name" || by === "time" ? [by, `-${by}`] : [`-${by}`, by];
  const direction = query.sort === by ? "ascending" : query.sort === `-${by}` ? "descending" : undefined;
  const Icon = direction ? { ascending: ArrowUp, descending: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <th aria-sort={direction}>
      <Link
        href={withQuery(path, { ...query, sort: query.sort === first ? second : first })}
        prefetch={false}
        scroll={false}
        className={`inline-flex items-center gap-1 whitespace-nowrap hover:text-ink ${direction ? "text-ink" : ""}`}
      >
        {children}
        <Icon size={12} aria-hidden />
      </Link>
    </th>
  );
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

type Props = {
  access: Access;
  assessment: Assessment;
  assignments: Assignment[];
  deleted: DeletedCandidate[];
  results: Result[];
  asked: Awaited<SearchParams>;
};

export async function Takers({
  access,
  assessment,
  assignments,
  deleted,
  results,
  asked,
}: Props): Promise<ReactElement> {
  const hiring = assessment.spec.kind === "take-home";
  const path = orgPath(access, "assessments", assessment.id);
  const [people, findings] = await Promise.all([
    hiring ? [] : listPeople(db(), access),
    loadFindingCounts(db(), results),
  ]);
  const joining = new Map(people.map(({ id, link }) => [id, link]));
  const links = new Map(
    assignments.filter(isUnfinished).flatMap((assignment) => {
      const link = candidateLink(access.site, assignment) ?? joining.get(assignment.personId ?? "");
      return link ? [[assignment.id, link]] : [];
    }),
  );
  const resultOf = new Map(results.map((result) => [result.assignment.id, result]));
  const takers = assignments.map((assignment) => ({
    assignment,
    result: resultOf.get(assignment.id),
    findings: findings.get(assignment.id),
  }));
  const query = takerQuerySchema.parse(asked);
  const page = pageOf(selectTakers(takers, deleted, query), asked.page);
  const shown = page.items.flatMap((row) => ("assignment" in row && row.result) || []);
  const notes = await loadAllSimilarityNotes(db(), shown);
  const all = takers.length + deleted.length;
  const columns = { findings: [...findings.values()].some(({ known }) => known > 0), stage: hiring };
  const head = { path, query };
  const aside = hiring
    ? results.length > 1 && (
        <Link href={`${path}/compare`} prefetch={false} className="button small">
          Compare side by side
        </Link>
      )
    : assignments.some(mayYetStart) && <span className="text-xs text-muted">Members find it on their home page.</span>;
  return (
    <Section
      title={`${hiring ? "Candidates" : "People"}: ${results.length} of ${assignments.length} finished`}
      aside={aside}
    >
      {!hiring && links.size > 0 && <JoinNotice access={access} members={links.size} />}
      {all > 1 && (
        <FilterForm search="Search the list" choices={choicesFor(columns)} values={query} keep={["sort"]} oneRow />
      )}
      {page.total > 0 && (
        <div className="text-[13px] md:[&_tr>:not(:first-child,:last-child)]:px-2">
          <Table label={hiring ? "Candidates" : "People"}>
            <thead className="max-md:block max-md:border-b">
              <tr className="max-md:flex max-md:flex-wrap">
                <SortHead {...head} by="name">
                  Name
                </SortHead>
                <SortHead {...head} by="score">
                  Score
                </SortHead>
                <SortHead {...head} by="date">
                  Date
                </SortHead>
                <SortHead {...head} by="time">
                  Time used
                </SortHead>
                {columns.findings && (
                  <SortHead {...head} by="findings">
                    Findings
                  </SortHead>
                )}
                {columns.stage && (
                  <SortHead {...head} by="stage">
                    Stage and decision
                  </SortHead>
                )}
                <td />
              </tr>
            </thead>
            <tbody className="max-md:block">
              {page.items.map((row) =>
                "assignment" in row ? (
                  <TakerRow
                    key={row.assignment.id}
                    taker={row}
                    columns={columns}
                    notes={notes.get(row.assignment.id)?.length ?? 0}
                    link={links.get(row.assignment.id)}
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
      <Pager page={page} hrefOf={(number) => withQuery(path, { ...query, page: String(number) })} />
    </Section>
  );
}
