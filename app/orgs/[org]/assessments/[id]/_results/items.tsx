import { Fragment, type ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { Fields } from "@/app/_ui/action-button";
import { Code } from "@/app/_ui/code";
import { formatDuration } from "@/app/_ui/dates";
import { Lead } from "@/app/_ui/markdown";
import { Badge, Section, Table } from "@/app/_ui/page-parts";
import { Pager, pageOf } from "@/app/_ui/pager";
import { closedToManager } from "@/app/orgs/closed-items";
import { type ItemStats, MIN_SAMPLE } from "@/lib/assessing/assessments/results/analysis";
import { itemTitles } from "@/lib/assessing/assessments/results/item-titles";
import type { Totals } from "@/lib/assessing/assessments/results/totals";
import { domainTitle, type Pack } from "@/lib/engine/content/pack";
import { anchorOf, turning, type View } from "../taker-query";
import { Void } from "./void";

/** The figures of those who drew one of an incident's faults. */
function FaultRow({ fault, people, right, seconds }: NonNullable<ItemStats["faults"]>[number]): ReactElement {
  return (
    <tr className="border-t-0! text-xs text-muted *:pt-0! *:pb-2!">
      <th scope="row" className="pl-8! font-normal!">
        With the fault <Code>{fault}</Code>
      </th>
      <td className="whitespace-nowrap tabular-nums">{people > 0 ? `${right} of ${people}` : "Left out"}</td>
      <td className="whitespace-nowrap tabular-nums">{people > 0 ? formatDuration(seconds) : "–"}</td>
      <td colSpan={2} />
    </tr>
  );
}

export async function Items({
  pack,
  totals,
  view,
  fields,
  org,
}: {
  pack: Pack;
  totals: Totals;
  view: View;
  fields: Fields;
  org: { id: string };
}): Promise<ReactElement> {
  const page = pageOf(totals.items, view.query.items);
  const stats = page.items;
  const titles = await itemTitles(
    db(),
    stats.map(({ item }) => item),
  );
  const closed = await closedToManager(org);
  const note = `Discrimination near or under 0 means that stronger people did no better on the item. It needs ${MIN_SAMPLE} people, and is only a rough figure with fewer than 30.`;
  return (
    <Section id={anchorOf("items")} title="Items" aside={<span className="text-xs text-muted">{note}</span>}>
      <Table label="Items">
        <thead>
          <tr className="whitespace-nowrap">
            <th>Item</th>
            <th>Right</th>
            <th>Median time</th>
            <th>Discrimination</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {stats.map(({ item, people, right, seconds, discrimination, faults }) => (
            <Fragment key={item.itemId}>
              <tr className="*:py-2!">
                <th scope="row" className="w-full min-w-64 font-normal!">
                  <span className={`line-clamp-1 ${item.voided ? "line-through" : ""}`}>
                    <Lead>{titles.get(item.itemId) ?? item.itemId}</Lead>
                  </span>
                  <span className="text-xs text-muted">
                    {item.voided && <Badge tone="warn">Void</Badge>}{" "}
                    {[
                      item.voided,
                      item.kind === "scenario" && (faults ? "Incident" : "Scenario"),
                      domainTitle(pack, item),
                    ]
                      .filter(Boolean)
                      .join(" · ")}
                  </span>
                </th>
                <td className="whitespace-nowrap tabular-nums">
                  {people > 0 ? `${right} of ${people}` : item.leftOut ? "Left out" : "To review"}
                </td>
                <td className="whitespace-nowrap tabular-nums">{people > 0 ? formatDuration(seconds) : "–"}</td>
                <td className="whitespace-nowrap tabular-nums">
                  {discrimination === undefined ? (
                    <span className="text-muted">{people < MIN_SAMPLE ? "Too few" : "All the same"}</span>
                  ) : (
                    discrimination.toFixed(2)
                  )}
                  <span className="text-xs text-muted">{` (n = ${people})`}</span>
                </td>
                <td>
                  <Void item={item} fields={fields} />
                </td>
              </tr>
              {!closed.has(item.itemId) && faults?.map((counts) => <FaultRow key={counts.fault} {...counts} />)}
            </Fragment>
          ))}
        </tbody>
      </Table>
      <Pager page={page} hrefOf={turning(view, "items")} label="Pages of items" />
    </Section>
  );
}
