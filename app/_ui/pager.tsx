import Link from "next/link";
import type { ReactNode } from "react";
import { locatePage, PAGE_SIZE, type Page } from "@/db/lists";

/** For a list that is in memory anyway, such as the catalogue. Rows of the database go through `loadPage`. */
export function pageOf<T>(all: T[], asked: unknown, size = PAGE_SIZE): Page<T> {
  const place = locatePage(all.length, asked, size);
  return { ...place, items: all.slice(place.first, place.first + size) };
}

export function Pager({ page, hrefOf }: { page: Page<unknown>; hrefOf: (number: number) => string }): ReactNode {
  const { items, number, first, total } = page;
  if (items.length === total) return null;
  return (
    <nav aria-label="Pages" className="flex items-center gap-2">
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
