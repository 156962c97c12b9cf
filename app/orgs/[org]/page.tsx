import { Send, Users } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { formatDate } from "@/app/_ui/dates";
import { PageHead, Table } from "@/app/_ui/page-parts";
import { listAssessments } from "@/lib/assigning/assessments";
import { listAssignments } from "@/lib/assigning/assignments";
import { type OrgParams, orgPath, pageAccess } from "../access";

export const metadata: Metadata = { title: "Assessments" };

const KINDS = [
  {
    kind: "team",
    Icon: Users,
    title: "Assess a team",
    text: "Get a heat map of who knows what, and set practice on the gaps.",
  },
  {
    kind: "take-home",
    Icon: Send,
    title: "Send a take-home",
    text: "Candidates work in real repositories, and you get a report with a replay.",
  },
];

export default async function OrganisationPage(props: OrgParams): Promise<ReactElement> {
  const access = await pageAccess(props);
  const [assessments, assignments] = await Promise.all([listAssessments(db(), access), listAssignments(db(), access)]);
  return (
    <>
      <PageHead title="Assessments" />
      <div className="grid gap-3 sm:grid-cols-2">
        {KINDS.map(({ kind, Icon, title, text }) => (
          <Link
            key={kind}
            href={orgPath(access, `assessments/new?kind=${kind}`)}
            prefetch={false}
            className="card flex gap-3 p-4 hover:border-accent"
          >
            <Icon size={20} className="mt-0.5 shrink-0 text-accent" aria-hidden />
            <span className="grid gap-1">
              <span className="text-base font-semibold">{title}</span>
              <span className="text-muted">{text}</span>
            </span>
          </Link>
        ))}
      </div>
      {assessments.length > 0 && (
        <Table label="Assessments">
          <thead>
            <tr>
              <th>Title</th>
              <th className="max-sm:hidden">For</th>
              <th>Finished</th>
              <th className="max-sm:hidden">Made</th>
            </tr>
          </thead>
          <tbody>
            {assessments.map(({ id, spec, createdAt }) => {
              const own = assignments.filter(({ assessmentId }) => assessmentId === id);
              return (
                <tr key={id}>
                  <th scope="row" className="wrap-anywhere">
                    <Link href={orgPath(access, "assessments", id)} prefetch={false} className="link">
                      {spec.title}
                    </Link>
                  </th>
                  <td className="max-sm:hidden">{spec.kind === "team" ? "Members" : "Candidates"}</td>
                  <td className="whitespace-nowrap tabular-nums">{`${own.filter(({ status }) => status === "graded").length} of ${own.length}`}</td>
                  <td className="whitespace-nowrap text-muted max-sm:hidden">{formatDate(createdAt)}</td>
                </tr>
              );
            })}
          </tbody>
        </Table>
      )}
    </>
  );
}
