import type { ReactElement, ReactNode } from "react";
import { NavLink } from "@/app/_ui/nav-link";
import { type OrgParams, orgPath, pageAccess } from "../access";

export default async function OrganisationLayout({
  children,
  ...props
}: OrgParams & { children: ReactNode }): Promise<ReactElement> {
  const access = await pageAccess(props);
  return (
    <div className="page grid max-w-6xl grid-cols-1 gap-6 pt-4 print:block print:space-y-5 print:p-0">
      <nav aria-label="Organisation" className="flex flex-wrap items-center gap-2 border-b sm:gap-1 pb-3 print:hidden">
        <span className="mr-4 font-semibold wrap-anywhere max-sm:basis-full">{access.org.name}</span>
        <NavLink href={orgPath(access)} match={`${orgPath(access)}($|/assessments|/reports)`}>
          Assessments
        </NavLink>
        <NavLink href={orgPath(access, "people")}>People</NavLink>
        <NavLink href={orgPath(access, "audit")}>Audit log</NavLink>
        <NavLink href={orgPath(access, "settings")}>Settings</NavLink>
      </nav>
      {children}
    </div>
  );
}
