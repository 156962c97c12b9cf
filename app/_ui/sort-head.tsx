import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { withQuery } from "./urls";

type Props = {
  path: string;
  query: Record<string, string | undefined>;
  /** The order that the first press gives, such as "name" or "-score". The second press reverses it. */
  by: string;
  /** The list's order when the URL has none. */
  initial?: string;
  children: string;
};

/** A column's heading that sorts by it. It keeps the search and the filters, and returns to the first page. */
export function SortHead({ path, query, by, initial, children }: Props): ReactElement {
  const key = by.replace(/^-/, "");
  const current = query.sort ?? initial;
  const direction = current === key ? "ascending" : current === `-${key}` ? "descending" : undefined;
  const Icon = direction ? { ascending: ArrowUp, descending: ArrowDown }[direction] : ChevronsUpDown;
  const reverse = by === key ? `-${key}` : key;
  return (
    <th aria-sort={direction}>
      <Link
        href={withQuery(path, { ...query, page: undefined, sort: current === by ? reverse : by })}
        prefetch={false}
        scroll={false}
        className={`inline-flex items-center gap-1 whitespace-nowrap hover:text-ink ${direction ? "text-ink" : ""}`}
      >
        {children}
        <Icon size={12} aria-hidden />
      </Link>
    </th>
  );
}
