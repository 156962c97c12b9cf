import { Search } from "lucide-react";
import type { Metadata } from "next";
import Form from "next/form";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { Corrections, EXAMPLES, NO_HITS_ADVICE, RowContent } from "@/app/_search/result-parts";
import { CLOSED_IN_SITTING, type Meaning, type Results, searchIsClosed, searchSite } from "@/app/_search/results";
import type { SearchParams } from "@/app/_server/input";
import { EmptyState } from "@/app/_ui/feedback";
import { Markdown } from "@/app/_ui/markdown";
import { PageHead } from "@/app/_ui/page-parts";
import { Pager, pageOf } from "@/app/_ui/pager";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { withQuery } from "@/app/_ui/urls";
import { count } from "@/lib/base/wording";
import { syllabusFilterSchema } from "@/lib/engine/questions/filter";
import { MAX_QUERY_LENGTH, QUERY_TOO_LONG } from "@/lib/engine/search/limits";

export const metadata: Metadata = { title: "Search" };

const PAGE_SIZE = 20;

const querySchema = syllabusFilterSchema.pick({ q: true }).extend({
  kind: z.enum(["lesson", "question", "scenario", "incident"]).optional().catch(undefined),
});

type Query = z.infer<typeof querySchema>;

const KINDS: [Query["kind"], string][] = [
  [undefined, "All"],
  ["lesson", "Lessons"],
  ["question", "Questions"],
  ["scenario", "Scenarios"],
  ["incident", "Incidents"],
];

function MeaningCard({ meaning: { label, title, means, fix, lesson } }: { meaning: Meaning }): ReactElement {
  return (
    <section aria-label={label} className="grid grid-cols-1 gap-2 rounded-lg border border-accent/30 bg-accent/5 p-4">
      <p className="eyebrow">{label}</p>
      <h2 className="text-base font-semibold">
        <TextWithCode>{title}</TextWithCode>
      </h2>
      <Markdown>{means}</Markdown>
      {fix && <Markdown>{fix}</Markdown>}
      {lesson && (
        <Link href={lesson.href} prefetch={false} className="link justify-self-start">
          {`Lesson: ${lesson.title}`}
        </Link>
      )}
    </section>
  );
}

function Hits({ results, query, asked }: { results: Results; query: Query; asked: unknown }): ReactElement {
  const ofKind = (kind: Query["kind"]): Results["rows"] => results.rows.filter((row) => !kind || row.kind === kind);
  const page = pageOf(ofKind(query.kind), asked, PAGE_SIZE);
  return (
    <>
      {results.meaning && page.number === 1 && <MeaningCard meaning={results.meaning} />}
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <nav aria-label="Kind of result" className="flex flex-wrap sm:gap-1">
          {KINDS.map(([kind, label]) => (
            <Link
              key={label}
              href={withQuery("/search", { q: query.q, kind })}
              prefetch={false}
              aria-current={kind === query.kind ? "true" : undefined}
              className="rounded-md px-2 py-1.5 font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink max-sm:text-[13px]"
            >
              {label} <span className="text-xs font-normal tabular-nums">{ofKind(kind).length}</span>
            </Link>
          ))}
        </nav>
        <p role="status" className="min-w-0 text-muted wrap-anywhere">
          {`${count(page.total, "result")}.`}
          <Corrections corrections={results.corrections} />
        </p>
      </div>
      {page.total === 0 ? (
        <EmptyState title={results.total > 0 ? `No ${query.kind} matches` : "Nothing matches"}>
          <p className="text-muted">{results.total > 0 ? "Choose All to see the other results." : NO_HITS_ADVICE}</p>
        </EmptyState>
      ) : (
        <ol aria-label="Results" className="card divide-y overflow-hidden">
          {page.items.map((row) => (
            <li key={row.href}>
              <Link
                href={row.href}
                prefetch={false}
                className="flex gap-3 px-4 py-3 -outline-offset-2 hover:bg-sunken/60"
              >
                <RowContent row={row} lines={2} />
              </Link>
            </li>
          ))}
        </ol>
      )}
      <Pager page={page} hrefOf={(number) => withQuery("/search", { ...query, page: String(number) })} />
    </>
  );
}

function Examples(): ReactElement {
  return (
    <EmptyState title="Ask a question, name a command, or paste an error">
      <div className="flex flex-wrap justify-center gap-2">
        {EXAMPLES.map((q) => (
          <Link key={q} href={withQuery("/search", { q })} prefetch={false} className="button small">
            {q}
          </Link>
        ))}
      </div>
      <p className="text-muted max-sm:hidden">
        On any page, press <kbd translate="no">/</kbd> or <kbd translate="no">Ctrl+K</kbd>. In the terminal, press{" "}
        <kbd translate="no">Ctrl+Shift+F</kbd>.
      </p>
    </EmptyState>
  );
}

export default async function SearchPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const given = await searchParams;
  const query = querySchema.parse(given);
  if (await searchIsClosed()) {
    return (
      <div className="page max-w-3xl">
        <PageHead title="Search" lead={CLOSED_IN_SITTING} />
      </div>
    );
  }
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-4">
      <PageHead title="Search" />
      <search>
        <Form action="/search" prefetch={false} className="flex gap-2">
          <input
            key={query.q}
            type="search"
            name="q"
            defaultValue={query.q}
            maxLength={MAX_QUERY_LENGTH}
            aria-label="Search lessons, questions and scenarios"
            placeholder="Lessons, questions and scenarios"
            autoCapitalize="none"
            className="field min-w-0 flex-1"
          />
          {query.kind && <input type="hidden" name="kind" value={query.kind} />}
          <button type="submit" className="button primary">
            <Search size={15} aria-hidden /> Search
          </button>
        </Form>
      </search>
      {(given.q?.length ?? 0) >= MAX_QUERY_LENGTH && <p className="text-warn">{QUERY_TOO_LONG}</p>}
      {query.q ? <Hits results={await searchSite(query.q)} query={query} asked={given.page} /> : <Examples />}
    </div>
  );
}
