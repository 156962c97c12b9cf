import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { z } from "zod";
import { packWithReserved } from "@/app/_server/catalogue";
import { db, settings, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Pager, pageOf } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { shortagesCaused } from "@/lib/assessing/reserving/effects";
import { loadReservations } from "@/lib/assessing/reserving/reservations";
import { capitalise, count } from "@/lib/base/wording";
import { type Item, itemTitle, kindName } from "@/lib/engine/content/item";
import { type Pack, topicTitle } from "@/lib/engine/content/pack";
import { itemsOf, type Reservations, withPairs } from "@/lib/engine/content/reserved";
import { inSyllabusFilter, syllabusFilterSchema } from "@/lib/engine/questions/filter";
import { filterByTextOrId } from "@/lib/engine/search/search";
import { prepareSearch } from "@/lib/engine/search/search-index";
import { ItemSelection, type Row } from "./item-selection";
import { Warnings } from "./warnings";

export const metadata: Metadata = { title: "Reserved items" };

const TITLE_LENGTH = 160;

const filterSchema = syllabusFilterSchema.pick({ q: true, domain: true }).extend({
  kind: z.enum(["scenario", "incident", "question"]).optional().catch(undefined),
  state: z.enum(["reserved", "public"]).optional().catch(undefined),
});

function choicesIn({ domains }: Pack): Choice[] {
  const kinds = [
    { value: "scenario", label: "Scenarios" },
    { value: "incident", label: "Incidents" },
    { value: "question", label: "Questions" },
  ];
  const states = [
    { value: "reserved", label: "Reserved" },
    { value: "public", label: "Public" },
  ];
  return [
    { name: "kind", label: "Kind", any: "Any kind", options: kinds },
    {
      name: "domain",
      label: "Domain",
      any: "Any domain",
      options: domains.map(({ id, title }) => ({ value: id, label: title })),
    },
    { name: "state", label: "State", any: "Any state", options: states },
  ];
}

function rowOf(pack: Pack, item: Item, reserved: boolean): Row {
  const { id, kind, difficulty } = item;
  const paired = withPairs(pack, [id]).size > 1;
  const other = kind === "scenario" ? "question" : "scenario";
  const what = `${capitalise(kindName(item))}${paired ? `, with its ${other}` : ""}`;
  return {
    id,
    reserved,
    title: itemTitle(item).replaceAll("`", "").slice(0, TITLE_LENGTH),
    details: [what, topicTitle(pack, item), difficulty, id].join(" · "),
  };
}

function WhoMayUse({ organisations }: Reservations): ReactElement {
  const allowed = organisations === "all" ? undefined : organisations.size;
  return (
    <div className="card flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <p className="flex-1 basis-80 leading-relaxed">
        {allowed === undefined ? (
          <>
            <strong>Every organisation may use them,</strong> and its managers can preview the answers. Only an
            administrator can create one here, but check any that were created before that rule.
          </>
        ) : (
          <>
            <strong>
              {allowed === 0 ? "No organisation may use them yet." : `${count(allowed, "organisation")} may use them.`}
            </strong>{" "}
            Anyone with an account can create an organisation here, and a manager can preview answers. So only those
            that you allow can use reserved items. With <code>ORGANISATIONS=admins</code>, all can.
          </>
        )}
      </p>
      <Link href="/admin/reserved/organisations" className="button">
        {allowed === undefined ? "See the organisations" : "Choose organisations"}
      </Link>
    </div>
  );
}

export default async function ReservedPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  if ((await viewer())?.role !== "admin") notFound();
  const query = await searchParams;
  const filter = filterSchema.parse(query);
  // Read from the database, because the catalogue may be a second behind a change that was just made here.
  const [pack, reservations] = await Promise.all([packWithReserved(), loadReservations(db(), settings())]);
  const reserved = withPairs(pack, reservations.items);
  const all = itemsOf(pack);
  await prepareSearch(pack, filter.q);
  const found = filterByTextOrId(pack, all, filter.q).filter(
    (item) =>
      (!filter.kind || kindName(item) === filter.kind) &&
      (!filter.state || reserved.has(item.id) === (filter.state === "reserved")) &&
      inSyllabusFilter(filter, item),
  );
  const page = pageOf(found, query.page);
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-4">
      <PageHead
        title="Reserved items"
        lead={`${all.filter(({ id }) => reserved.has(id)).length} of ${all.length} are kept for assessments. They are removed from practice, exams and exports on this instance, and learners' progress on them is kept. The built-in answers are still in Gitproof's public source: only a private pack is secret.`}
      />
      <WhoMayUse {...reservations} />
      <Warnings title="Because of what is reserved:" warnings={shortagesCaused(pack, reserved)} />
      <FilterForm search="Search by title, topic or id" choices={choicesIn(pack)} values={filter} />
      {found.length === 0 ? (
        <p className="text-muted">No item matches.</p>
      ) : (
        <ItemSelection
          key={JSON.stringify([filter, page.number])}
          rows={page.items.map((item) => rowOf(pack, item, reserved.has(item.id)))}
        />
      )}
      <Pager page={page} hrefOf={(number) => withQuery("/admin/reserved", { ...filter, page: String(number) })} />
    </div>
  );
}
