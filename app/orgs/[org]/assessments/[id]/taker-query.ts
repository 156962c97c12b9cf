import type { z } from "zod";
import { listQuerySchema, oneOf, pageSchema } from "@/app/_server/list-query";
import { withQuery } from "@/app/_ui/urls";
import { DECISIONS, STAGES } from "@/lib/assessing/assessments/panel/terms";
import {
  FINDING_FILTERS,
  STATUS_FILTERS,
  TAKER_SORTS,
  type TakerQuery,
} from "@/lib/assessing/assessments/results/taker-list";

/** `page` is the page of the people. Each other list has its own. */
export type ResultsQuery = TakerQuery & { heat?: string; practice?: string; items?: string };

export const OTHER_PAGES = ["heat", "practice", "items"] as const;

export const resultsQuerySchema: z.ZodType<ResultsQuery> = listQuerySchema(TAKER_SORTS).extend({
  status: oneOf(STATUS_FILTERS),
  findings: oneOf(FINDING_FILTERS),
  stage: oneOf([...STAGES, "none"]),
  decision: oneOf([...DECISIONS, "none"]),
  heat: pageSchema,
  practice: pageSchema,
  items: pageSchema,
});

/** The results page, as its address asks for it. */
export type View = { path: string; query: ResultsQuery };

/** The id of the part of the page that has this list. */
export function anchorOf(list: (typeof OTHER_PAGES)[number] | "page"): string {
  return list === "page" ? "people" : list;
}

/** A pager's links. They keep the other lists as they are, and lead to the top of this one. */
export function turning({ path, query }: View, list: Parameters<typeof anchorOf>[0]): (number: number) => string {
  return (number) => `${withQuery(path, { ...query, [list]: String(number) })}#${anchorOf(list)}`;
}
