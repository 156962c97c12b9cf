import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { Section, Table } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { orgPath } from "@/app/orgs/access";
import { PINNED } from "@/app/orgs/table-styles";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { inSyllabusOrder, tallyIn } from "@/lib/assessing/assessments/results/analysis";
import { pageHeatMap, type Totals } from "@/lib/assessing/assessments/results/totals";
import { formatPoints } from "@/lib/base/wording";
import { domainTitle, type Pack } from "@/lib/engine/content/pack";
import type { Access } from "@/lib/people/orgs/access";
import { anchorOf, turning, type View } from "../taker-query";
import { Change, HeatCell } from "./heat";

type Props = { access: Access; assessment: Assessment; pack: Pack; totals: Totals; assigned: number; view: View };

export async function HeatMap({ access, assessment, pack, totals, assigned, view }: Props): Promise<ReactElement> {
  const page = await pageHeatMap(db(), assessment, totals, view.query.heat);
  const everyone = [totals.overall, ...inSyllabusOrder(pack, totals.domains)];
  const columns = everyone.map(({ domain }) => domain);
  const { paired, people: finished } = totals.overall;
  const soFar = finished < assigned ? `${finished} of ${assigned} have finished. ` : "";
  const note = `${soFar}Each cell is based on few items, so look for patterns.${paired > 0 ? ` ▲▼ is the change since the last round, for the ${paired} who took both.` : ""}`;
  return (
    <Section id={anchorOf("heat")} title="Heat map" aside={<span className="text-xs text-muted">{note}</span>}>
      <Table label="Heat map">
        <thead>
          <tr>
            <th className={`${PINNED} align-bottom`}>Person</th>
            {columns.map((domain) => (
              <th
                key={domain}
                style={{ width: `${82 / columns.length}%` }}
                className="min-w-20 px-2! text-center align-bottom"
              >
                {domain ? domainTitle(pack, { domain }) : "Overall"}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="[&_tr>*]:py-1.5">
          <tr className="border-b-4 font-semibold">
            <th scope="row" className={`${PINNED} font-semibold! whitespace-nowrap`}>{`Everyone (${finished})`}</th>
            {everyone.map(({ domain, share, change, people }) => (
              <HeatCell key={domain} share={share} title={`The mean of ${people}`}>
                <Change by={change} />
              </HeatCell>
            ))}
          </tr>
          {page.items.map((result) => (
            <tr key={result.id} className="border-panel!">
              <th scope="row" className={`${PINNED} max-w-36 truncate sm:max-w-52`}>
                <Link href={orgPath(access, "reports", result.id)} prefetch={false} className="hover:text-accent">
                  {result.name}
                </Link>
              </th>
              {columns.map((domain) => {
                const now = tallyIn(result, domain);
                const before = tallyIn(result.earlier, domain);
                return (
                  <HeatCell
                    key={domain}
                    share={now?.share}
                    title={now && `${formatPoints(now.earned)} of ${formatPoints(now.possible)} points`}
                  >
                    {/* One person's change in one domain is mostly noise, so only their overall change is shown. */}
                    {!domain && <Change by={now && before && now.share - before.share} />}
                  </HeatCell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Table>
      <Pager page={page} hrefOf={turning(view, "heat")} label="Pages of the heat map" />
    </Section>
  );
}
