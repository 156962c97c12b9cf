import Link from "next/link";
import type { ReactNode } from "react";
import { locatePage, PAGE_SIZE, type Page } from "@/db/lists";
import { count } from "@/lib/base/wording";

/** For a list that is in memory anyway, such as the catalogue. Rows of the database go through `loadPage`. */
export function pageOf<T>(all: T[], asked: unknown, size = PAGE_SIZE): Page<T> {
  const place = locatePage(all.length, asked, size);
  return { ...place, items: all.slice(place.first, place.first + size) };
}

type Props = { page: Page<unknown>; hrefOf: (number: number) => string; label?: string };

/** `label` tells the pagers apart where a page has several. */
export function Pager({ page, hrefOf, label = "Pages" }: Props): ReactNode {
  const { items, number, first, total } = page;
  if (items.length === total) return null;
  return (
    <nav aria-label={label} className="flex items-center gap-2">
      <p className="mr-auto text-muted tabular-nums">{`${first + 1} to ${first + items.length} of ${total}`}</p>
      {number > 1 && (
        <Link href={hrefOf(number - 1)} prefetch={false} className="button">
          Previous
        </Link>
      )}
      {first + items.length < total && (
        <Link href={hrefOf(number + 1)} prefetch={false} className="button">
          Next
        </Link>
      )}
    </nav>
  );
}

/** How many rows a search or a filter found. It is always in the page, so that a screen reader announces a change. */
export function Matches({ total, filtered, noun }: { total: number; filtered: unknown; noun: string }): ReactNode {
  const found = total === 0 ? `No ${noun} matches.` : `${count(total, noun)} ${total === 1 ? "matches" : "match"}.`;
  return (
    <p role="status" className="text-muted empty:sr-only">
      {filtered ? found : undefined}
    </p>
  );
}
