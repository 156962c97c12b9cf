import { randomUUID } from "node:crypto";
import { ArrowLeft } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import { notFound, redirect } from "next/navigation";
import type { ReactElement } from "react";
import { z } from "zod";
import { NextLink, ScenarioLink } from "@/app/_question/next-links";
import { QuestionView } from "@/app/_question/question-view";
import { practicePack } from "@/app/_server/catalogue";
import { db, embargoed, questionLists, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { guestsAdmitted } from "@/app/_server/sign-up";
import { withQuery } from "@/app/_ui/urls";
import { topicTitle } from "@/lib/engine/content/pack";
import { filterSchema, nextQuestion } from "@/lib/engine/questions/filter";
import { findAnswer } from "@/lib/learning/answers/answering";

type Props = { params: Promise<{ id: string }>; searchParams: SearchParams };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const pack = await practicePack();
  const question = pack.questions.get((await params).id);
  return { title: question && topicTitle(pack, question) };
}

export default async function QuestionPage({ params, searchParams }: Props): Promise<ReactElement> {
  const pack = await practicePack();
  const query = await searchParams;
  const user = await viewer();
  const question = pack.questions.get((await params).id) ?? notFound();
  const filter = filterSchema.parse(query);
  const path = `/questions/${question.id}`;
  if (!user && !(await guestsAdmitted())) redirect(withQuery("/sign-in", { next: withQuery(path, filter) }));

  const asked = (await embargoed()).has(question.id) ? undefined : z.uuid().safeParse(query.answer).data;
  const submission =
    user && asked && (await findAnswer(db(), { userId: user.id, question, submission: asked })) ? asked : randomUUID();
  const next = nextQuestion(pack, { filter, after: question, lists: await questionLists() });
  return (
    <QuestionView
      question={question}
      submission={submission}
      resultPath={withQuery(path, { ...filter, answer: submission })}
      demonstrate={query.run === "1"}
      breadcrumb={
        <Link href={withQuery("/questions", filter)} className="flex items-center gap-1 hover:text-ink">
          <ArrowLeft size={15} aria-hidden /> Questions
        </Link>
      }
      nextLinks={(finished) => (
        <>
          <NextLink href={withQuery(next ? `/questions/${next.id}` : "/questions", filter)} finished={finished}>
            {next ? "Next question" : "Back to the questions"}
          </NextLink>
          <ScenarioLink question={question} className="button" />
          <Link href={withQuery(path, filter)} prefetch={false} className="button">
            Answer again
          </Link>
        </>
      )}
    />
  );
}
