import { practicePack } from "@/app/_server/catalogue";
import { embargoed, underWay } from "@/app/_server/context";
import { AppError } from "@/lib/base/errors";
import { lessonOf, type Pack, topicTitle } from "@/lib/engine/content/pack";
import { isOpenQuestion } from "@/lib/engine/questions/types/open";
import type { Hit } from "@/lib/engine/search/rank";
import { type SearchResult, search, titleOf } from "@/lib/engine/search/search";
import { prepareSearch } from "@/lib/engine/search/search-index";

/** A hit as it is shown. Its texts have `code` in backticks, and no other markup. */
export type Row = {
  kind: Hit["item"]["kind"] | "incident";
  href: string;
  title: string;
  label: string;
  topic: string;
  excerpt?: string;
};

/** What a term or an error means. `means` and `fix` are Markdown. */
export type Meaning = {
  label: string;
  title: string;
  means: string;
  fix?: string;
  lesson?: { href: string; title: string };
};

export type Results = { rows: Row[]; total: number; meaning?: Meaning; corrections: SearchResult["corrections"] };

export const CLOSED_IN_SITTING =
  "Search is off during an exam, assessment or mock interview. It comes back when you finish.";

function rowOf(pack: Pack, { item, wording }: Hit): Row {
  const title = titleOf(item);
  const row = { kind: item.kind, href: `/${item.kind}s/${item.id}`, title, topic: topicTitle(pack, item) };
  if (item.kind === "scenario" && item.incident)
    return { ...row, kind: "incident", label: "Incident", excerpt: item.summary };
  if (item.kind !== "question")
    return { ...row, label: item.kind === "lesson" ? "Lesson" : "Scenario", excerpt: item.summary };
  // An open question's summary is its answer, so a question shows only how it is asked.
  const asked = wording?.kind === "asked" ? wording.text : titleOf({ ...item, title: undefined });
  return {
    ...row,
    label: isOpenQuestion(item) ? "Interview question" : "Question",
    excerpt: asked === title ? undefined : asked,
  };
}

function meaningOf(pack: Pack, { error, term }: SearchResult): Meaning | undefined {
  const [domain = "", topic = ""] = (term ?? error)?.topic.split("/") ?? [];
  const taught = lessonOf(pack, { domain, topic });
  const lesson = taught && { href: `/lessons/${taught.id}`, title: taught.title };
  if (term) return { label: "Glossary", title: term.term, means: term.means, lesson };
  return error && { label: "Git's message", title: error.title, means: error.means, fix: error.fix, lesson };
}

/** A candidate's sitting is not the viewer's own, and shows only in the embargo. */
export async function searchIsClosed(): Promise<boolean> {
  return (await underWay()).length > 0 || (await embargoed()).size > 0;
}

export async function searchSite(text: string): Promise<Results> {
  if (await searchIsClosed()) throw new AppError("forbidden", CLOSED_IN_SITTING);
  const pack = await practicePack();
  if (!text) return { rows: [], total: 0, corrections: [] };
  await prepareSearch(pack, text);
  const result = search(pack, text);
  return {
    rows: result.hits.map((hit) => rowOf(pack, hit)),
    total: result.hits.length,
    meaning: meaningOf(pack, result),
    corrections: result.corrections,
  };
}
