import Link from "next/link";
import type { ReactNode } from "react";
import { z } from "zod";

const SIZE = 50;

type Page<T> = { items: T[]; number: number; first: number; total: number };

/** The page that a URL asks for, or the nearest that exists. */
function locate(total: number, asked: unknown, size: number): Omit<Page<unknown>, "items"> {
  const number = Math.min(z.coerce.number().int().min(1).catch(1).parse(asked), Math.max(1, Math.ceil(total / size)));
  return { number, first: (number - 1) * size, total };
}

export function pageOf<T>(all: T[], asked: unknown, size = SIZE): Page<T> {
  const place = locate(all.length, asked, size);
  return { ...place, items: all.slice(place.first, place.first + size) };
}

/** For a list that is too long to load whole. */
export async function loadPage<T>(
  total: number,
  asked: unknown,
  load: (range: { offset: number; limit: number }) => Promise<T[]>,
): Promise<Page<T>> {
  const place = locate(total, asked, SIZE);
  return { ...place, items: await load({ offset: place.first, limit: SIZE }) };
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
