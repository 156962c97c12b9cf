import { X } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { WITHHELD_TITLE } from "@/app/_report/withhold";
import { organisationPack, withheldItems } from "@/app/_server/catalogue";
import { db, embargoed } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { Embargoed } from "@/app/_ui/embargoed";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { PrintButton } from "@/app/_ui/print-button";
import { withQuery } from "@/app/_ui/urls";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { PINNED } from "@/app/orgs/table-styles";
import { domainsOf } from "@/lib/assessing/assessments/results/analysis";
import { itemTitles } from "@/lib/assessing/assessments/results/item-titles";
import { loadResults } from "@/lib/assessing/assessments/results/results";
import { pageRanking } from "@/lib/assessing/assessments/results/taker-list";
import { domainTitle } from "@/lib/engine/content/pack";
import { percent } from "@/lib/learning/mastery/topic-mastery";
import { loadColumn } from "./columns";
import { ItemRow, OverallRows, Row } from "./rows";

export const metadata: Metadata = { title: "Compare" };

/** As many as can be read side by side on a laptop, or printed. */
const PER_PAGE = 5;

export default async function ComparePage(
  props: OrgResourceParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const asked = await props.searchParams;
  const pack = await organisationPack(access.org);
  const without = String(asked.without ?? "")
    .split(",")
    .filter(Boolean);
  const page = await pageRanking(db(), assessment, { without, page: asked.page, size: PER_PAGE });
  const results = await loadResults(db(), page.items);
  const query = {
    blind: asked.blind ? "1" : undefined,
    commands: asked.commands ? "1" : undefined,
    without: without.join(),
    page: page.number > 1 ? String(page.number) : undefined,
  };
  const href = (changes: Partial<typeof query>): string =>
    withQuery(orgPath(access, "assessments", assessment.id, "compare"), { ...query, ...changes });
  const items = [...new Map(results.flatMap(({ counted }) => counted.map((item) => [item.itemId, item]))).values()];
  const closed = await embargoed();
  if (items.some(({ itemId }) => closed.has(itemId))) return <Embargoed />;

  const withheld = await withheldItems(access.org.id);
  const [titles, columns] = await Promise.all([
    itemTitles(db(), items),
    Promise.all(results.map((result) => loadColumn(result, { blind: query.blind, withheld }))),
  ]);
  const toggle = (name: "blind" | "commands", [off, on]: [string, string]): ReactElement => (
    <Link href={href({ [name]: query[name] ? undefined : "1" })} prefetch={false} className="button">
      {query[name] ? on : off}
    </Link>
  );
  return (
    <>
      <PageHead
        title="Side by side"
        lead={
          <>
            <Link href={orgPath(access, "assessments", assessment.id)} prefetch={false} className="link">
              {assessment.spec.title}
            </Link>
            {page.total === 0 && without.length === 0
              ? " · Nobody has finished yet."
              : " · A few items make a rough measure, so open the reports before deciding."}
          </>
        }
      >
        {without.length > 0 && (
          <Link href={href({ without: "" })} prefetch={false} className="button">
            Show everyone
          </Link>
        )}
        {items.some(({ kind }) => kind === "scenario") && toggle("commands", ["Show commands", "Hide commands"])}
        {toggle("blind", ["Hide names", "Show names"])}
        <PrintButton />
      </PageHead>
      <Pager page={page} hrefOf={(number) => href({ page: String(number) })} />
      {columns.length > 0 && (
        <div className="plain-code text-[13px] print:[zoom:0.7] [&_table]:table-fixed [&_tr>*]:px-3! [&_tr>*]:py-1.5!">
          <Table label="Candidates side by side">
            <thead>
              <tr>
                <td className={`${PINNED} w-28 sm:w-48`} />
                {columns.map(({ assignment: { id, code }, name, page: report }) => (
                  <th key={id} className="border-l align-bottom max-lg:w-48 print:w-auto!">
                    <span className="flex items-center justify-between gap-x-1">
                      <Link href={report} prefetch={false} className="link min-w-0 py-1 text-sm wrap-anywhere">
                        {name}
                      </Link>
                      {page.total > 2 && (
                        <Link
                          href={href({ without: [...without, code].join() })}
                          prefetch={false}
                          title="Leave out"
                          aria-label="Leave out"
                          className="rounded p-1.5 hover:bg-sunken hover:text-ink print:hidden"
                        >
                          <X size={14} aria-hidden />
                        </Link>
                      )}
                    </span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              <OverallRows columns={columns} />
              {items
                .toSorted((a, b) => b.kind.localeCompare(a.kind))
                .map((item) => (
                  <ItemRow
                    key={item.itemId}
                    columns={columns}
                    item={item}
                    title={withheld.has(item.itemId) ? WITHHELD_TITLE : (titles.get(item.itemId) ?? item.itemId)}
                    open={Boolean(query.commands)}
                  />
                ))}
              <tr>
                <th scope="colgroup" colSpan={columns.length + 1} className="eyebrow bg-sunken/60">
                  By domain
                </th>
              </tr>
              {domainsOf(pack, columns).map((domain) => (
                <Row
                  key={domain}
                  columns={columns}
                  title={domainTitle(pack, { domain })}
                  cell={({ domains }) => {
                    const share = domains.get(domain)?.share;
                    return share === undefined ? undefined : percent(share);
                  }}
                />
              ))}
            </tbody>
          </Table>
        </div>
      )}
    </>
  );
}
