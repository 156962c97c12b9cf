"use client";

import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactElement, ReactNode } from "react";

function Label({ children }: { children: ReactNode }): ReactElement {
  return <span className={useLinkStatus().pending ? "animate-pulse" : ""}>{children}</span>;
}

export function NavLink({
  href,
  match = href,
  children,
}: {
  href: string;
  match?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <Link
      href={href}
      prefetch={false}
      aria-current={new RegExp(`^${match}`).test(usePathname()) ? "page" : undefined}
      className="rounded-md -outline-offset-2 px-2 py-1.5 font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink"
    >
      <Label>{children}</Label>
    </Link>
  );
}
