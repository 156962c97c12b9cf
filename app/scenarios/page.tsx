import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { practicePack } from "@/app/_server/catalogue";
import { progress } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { EmptyState } from "@/app/_ui/feedback";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { ItemListHead, syllabusChoices } from "@/app/_ui/item-list";
import { Tabs } from "@/app/_ui/tabs";
import { withQuery } from "@/app/_ui/urls";
import { isIncident, kindName } from "@/lib/engine/content/item";
import type { Scenario } from "@/lib/engine/content/scenario";
import { inSyllabusFilter, syllabusFilterSchema } from "@/lib/engine/questions/filter";
import { filterByTextOrId } from "@/lib/engine/search/search";
import { prepareSearch } from "@/lib/engine/search/search-index";
import { suggestedOrder } from "@/lib/learning/study/next-step";
import { WHAT_AN_INCIDENT_IS } from "./incident-words";
import { ScenarioRow } from "./scenario-row";
import { STATES, stateOf } from "./scenario-state";

export const metadata: Metadata = { title: "Scenarios" };

const querySchema = syllabusFilterSchema.extend({
  kind: z.literal("incident").optional().catch(undefined),
  state: z.enum(["new", "started", "passed"]).optional().catch(undefined),
});

const TITLES = { scenario: "Scenarios", incident: "Incidents" };

type Kind = keyof typeof TITLES;

const STATE: Choice = {
  name: "state",
  label: "State",
  any: "Any state",
  options: Object.entries(STATES).map(([value, { label }]) => ({ value, label })),
};

export default async function ScenariosPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const pack = await practicePack();
  const userProgress = await progress();
  const filter = querySchema.parse(await searchParams);
  await prepareSearch(pack, filter.q);
  const order = suggestedOrder(pack.scenarios);
  const matching = (kind: Kind): Scenario[] =>
    filterByTextOrId(
      pack,
      order.filter((scenario) => kindName(scenario) === kind),
      filter.q,
    ).filter((scenario) => inSyllabusFilter(filter, scenario));
  const inState = ({ id }: Scenario): boolean => !filter.state || stateOf(userProgress, id) === filter.state;
  const hrefOf = (kind: Kind): string =>
    withQuery("/scenarios", { ...filter, kind: kind === "incident" ? kind : undefined });
  const found = { scenario: matching("scenario"), incident: matching("incident") };
  const kind = filter.kind ?? "scenario";
  const counted = found[kind];
  const shown = counted.filter(inState);
  const tabs = (["scenario", "incident"] as const).map((each) => ({
    href: hrefOf(each),
    label: (
      <>
        {TITLES[each]} <span className="text-xs font-normal tabular-nums">{found[each].filter(inState).length}</span>
      </>
    ),
  }));
  const next = shown.find(({ id }) => !userProgress.passed.has(id));
  const begun = order.some((scenario) => kindName(scenario) === kind && userProgress.passed.has(scenario.id));
  return (
    <div className="page grid gap-5">
      {(filter.kind || order.some(isIncident)) && <Tabs label="Kind" tabs={tabs} current={hrefOf(kind)} />}
      <ItemListHead
        title={TITLES[kind]}
        verb="Passed"
        done={counted.filter(({ id }) => userProgress.passed.has(id)).length}
        total={counted.length}
      >
        {pack.playground && (
          <Link href={`/scenarios/${pack.playground.id}`} prefetch={false} className="button">
            Playground
          </Link>
        )}
        {next && (
          <Link href={`/scenarios/${next.id}`} className="button primary">
            {begun ? "Open the next one" : "Open the first one"}
          </Link>
        )}
      </ItemListHead>
      {kind === "incident" && (
        <p className="max-w-3xl leading-relaxed text-muted">{`${WHAT_AN_INCIDENT_IS} Another variant of the same incident has another cause.`}</p>
      )}
      <FilterForm
        search={`Search ${kind}s`}
        choices={[...syllabusChoices(pack, filter), STATE]}
        values={filter}
        keep={["kind"]}
      />
      {shown.length === 0 ? (
        <EmptyState title={`No ${kind} matches`}>
          <p className="text-muted">Try fewer words, or remove a filter.</p>
          <Link href={withQuery("/scenarios", { kind: filter.kind })} className="button">
            Clear the filters
          </Link>
        </EmptyState>
      ) : (
        <ol
          aria-label={`${TITLES[kind]}, ${filter.q ? "best match first" : "in the suggested order"}`}
          className="card divide-y overflow-hidden"
        >
          {shown.map((scenario) => (
            <ScenarioRow key={scenario.id} scenario={scenario} progress={userProgress} />
          ))}
        </ol>
      )}
    </div>
  );
}
