import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { z } from "zod";
import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { orNotFound, type SearchParams } from "@/app/_server/input";
import { PageHead } from "@/app/_ui/page-parts";
import { type OrgParams, orgPath, pageAccess } from "@/app/orgs/access";
import { getAssessment } from "@/lib/assessing/assessments/assessments";
import { Builder } from "../_builder/builder";
import { builderChoices } from "../_builder/choices";

export const metadata: Metadata = { title: "New assessment" };

function nextRound(title: string): string {
  const [, name = title, round = "1"] = /^(.*), round (\d+)$/.exec(title) ?? [];
  return `${name.slice(0, 108)}, round ${Number(round) + 1}`;
}

export default async function NewAssessmentPage(
  props: OrgParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const access = await pageAccess(props);
  const query = await props.searchParams;
  const previousId = z.uuid().safeParse(query.after).data;
  const previous = previousId ? (await orNotFound(getAssessment(db(), access, previousId))).spec : undefined;
  const kind = previous?.kind ?? (query.kind === "take-home" ? "take-home" : "team");
  const choices = builderChoices(await organisationPack(access.org), kind);
  const initial = previous
    ? { ...previous, title: nextRound(previous.title), opensAt: null, closesAt: null }
    : (choices.roles[0]?.spec ?? notFound());
  return (
    <>
      <PageHead
        title={previous ? "Another round" : kind === "team" ? "Assess a team" : "A new take-home"}
        lead={
          previous
            ? "It draws other items where it can, and its results show the change since the last round."
            : "Use a template as it is, or change it. You choose who gets it in the next step."
        }
      />
      <Builder
        initial={initial}
        choices={choices}
        fields={{ org: access.org.id, previousId }}
        submit="Create it"
        back={previousId ? orgPath(access, "assessments", previousId) : orgPath(access)}
      />
    </>
  );
}
