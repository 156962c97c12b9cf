import Link from "next/link";
import type { ReactElement, ReactNode } from "react";

type Props = { label: string; tabs: { href: string; label: ReactNode }[]; current: string };

/** Links to the pages under one entry of the top bar. `current` is the `href` of this page's tab. */
export function Tabs({ label, tabs, current }: Props): ReactElement {
  return (
    <nav aria-label={label} className="-mt-3 flex flex-wrap gap-x-5 border-b print:hidden">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          prefetch={false}
          aria-current={tab.href === current ? "page" : undefined}
          className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
