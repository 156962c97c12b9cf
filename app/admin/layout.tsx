import type { ReactElement, ReactNode } from "react";
import { viewer } from "@/app/_server/context";
import { NavLink } from "@/app/_ui/nav-link";

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  return (
    <>
      {(await viewer())?.role === "admin" && (
        <nav aria-label="Administration" className="page -mb-10 flex max-w-3xl flex-wrap gap-1">
          <NavLink href="/admin/reports">Problems</NavLink>
          <NavLink href="/admin/accounts">Accounts</NavLink>
          <NavLink href="/admin/reserved">Reserved items</NavLink>
          <NavLink href="/admin/certificates">Certificates</NavLink>
          <NavLink href="/admin/settings">Settings</NavLink>
          <NavLink href="/admin/setup">Set-up</NavLink>
          <NavLink href="/admin/log">Log</NavLink>
        </nav>
      )}
      {children}
    </>
  );
}
