import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db, host, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { pageSchema } from "@/app/_server/list-query";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { PageHead } from "@/app/_ui/page-parts";
import { RadioCards } from "@/app/_ui/radio-cards";
import { RoleChoice } from "@/app/plan/role-choice";
import { History } from "@/app/sittings/history";
import { Rules } from "@/app/sittings/rules";
import { LENGTHS } from "@/lib/assessing/sittings/interviews";
import { count, list } from "@/lib/base/wording";
import { loadAim } from "@/lib/learning/study/aims";
import { mayHaveShell } from "@/lib/people/auth/accounts";
import { interviewAction } from "./actions";

export const metadata: Metadata = { title: "Mock interview" };

export default async function InterviewPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const user = await viewer();
  const aim = await loadAim(db(), { userId: user?.id, pack: await practicePack() });
  const length = (await searchParams).length === "short" ? "short" : "standard";
  const shell = mayHaveShell(await host(), user);
  const lengths = Object.entries(LENGTHS).map(([value, { minutes, open, quick, scenarios }]) => ({
    value,
    title: `${minutes} minutes`,
    text: `${list([`${open} open questions`, `${quick} quick ones`, ...(shell ? [count(scenarios, "scenario")] : [])])}.`,
  }));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead
        title="Mock interview"
        lead="Open questions with a follow-up each, a few quick ones, and a task in a real repository. Type your answers or say them aloud. Afterwards you tick the points that you made, and they count in your score as self-marked."
      >
        <Link href="/reading" prefetch={false} className="button">
          Read interview questions
        </Link>
      </PageHead>
      <ActionForm action={interviewAction} className="grid gap-5">
        <RoleChoice chosen={aim?.role?.id} />
        <RadioCards legend="Length" name="length" chosen={length} cards={lengths} />
        <Rules />
        <FormProblem />
        <Submit className="button primary justify-self-start">Start the interview</Submit>
      </ActionForm>
      <History
        title="Your interviews"
        of={{ kind: "interview" }}
        path="/interview"
        query={{ page: pageSchema.parse((await searchParams).page) }}
      />
    </div>
  );
}
