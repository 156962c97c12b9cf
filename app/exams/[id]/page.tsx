import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db, viewer } from "@/app/_server/context";
import type { IdParams, SearchParams } from "@/app/_server/input";
import { pageSchema } from "@/app/_server/list-query";
import { studyAim } from "@/app/_server/study";
import { ActionButton } from "@/app/_ui/action-button";
import { formatMoment } from "@/app/_ui/dates";
import { PageHead, Stats } from "@/app/_ui/page-parts";
import { withQuery } from "@/app/_ui/urls";
import { History } from "@/app/sittings/history";
import { countStats, PREPARING, Rules } from "@/app/sittings/rules";
import { lastSittingOf, retakeAt } from "@/lib/assessing/sittings/exams";
import { TOO_FEW_ITEMS } from "@/lib/assessing/sittings/start";
import { count } from "@/lib/base/wording";
import { countsIn, shortSlots } from "@/lib/engine/content/blueprint";
import type { Exam } from "@/lib/engine/content/exam";
import { findHolder } from "@/lib/people/auth/email-links";
import { examAction } from "../actions";
import { SectionTable } from "../section-table";

export async function generateMetadata({ params }: { params: IdParams }): Promise<Metadata> {
  return { title: (await practicePack()).exams.get((await params).id)?.title };
}

async function Start({ exam }: { exam: Exam }): Promise<ReactElement> {
  const user = await viewer();
  const sat = await lastSittingOf(db(), user?.id, exam);
  const live = sat.some(({ state }) => state === "live");
  if (!live && shortSlots(await practicePack(), exam).length > 0)
    return <p className="rounded-md bg-sunken px-3 py-2">{TOO_FEW_ITEMS}</p>;
  if (exam.certificate && (!user || user.role === "guest")) {
    return (
      <Link href={withQuery("/sign-up", { next: `/exams/${exam.id}` })} className="button primary">
        Create an account to take it
      </Link>
    );
  }
  const at = retakeAt(exam, sat);
  if (at)
    return (
      <p className="rounded-md bg-sunken px-3 py-2">{`You can take it again from ${formatMoment(at, user?.timeZone)}.`}</p>
    );
  return (
    <ActionButton action={examAction} fields={{ exam: exam.id }} waiting={live ? undefined : PREPARING}>
      {live ? "Go back to the exam" : "Start the exam"}
    </ActionButton>
  );
}

export default async function ExamPage({
  params,
  searchParams,
}: {
  params: IdParams;
  searchParams: SearchParams;
}): Promise<ReactElement> {
  const exam = (await practicePack()).exams.get((await params).id) ?? notFound();
  const user = await viewer();
  const planned = (await studyAim())?.exam?.id === exam.id;
  const counts = countsIn(exam);
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead title={exam.title} lead={exam.summary}>
        <Link href={planned ? "/plan" : withQuery("/plan", { exam: exam.id })} prefetch={false} className="button">
          {planned ? "Your study plan" : "Plan for this exam"}
        </Link>
      </PageHead>
      {exam.unofficial && (
        <p className="rounded-md bg-warn/10 px-3 py-2 leading-relaxed text-warn">
          <strong>Unofficial.</strong> {exam.unofficial}
        </p>
      )}
      <div className="card flex flex-wrap items-center justify-between gap-4 p-4">
        <Stats
          stats={[
            ["Minutes", exam.minutes],
            ...countStats(counts),
            ["Pass mark", exam.passMark ? `${exam.passMark}%` : "None"],
          ]}
        />
        <Start exam={exam} />
      </div>
      <Rules counts={counts}>
        <li>{`A retake is possible ${count(exam.retakeHours, "hour")} later at the earliest, and uses items that you have not seen where possible.`}</li>
        {exam.certificate && (
          <li>
            A pass earns a certificate, which says that the exam is not proctored.
            {user?.email && (
              <>
                {" "}
                It will be issued to <strong className="text-ink">{user.name}</strong> (
                <Link href="/account" className="link">
                  change
                </Link>
                ).
                {(await findHolder(db(), user.email))?.state !== "verified" &&
                  " It will also say that your email address is not verified."}
              </>
            )}
          </li>
        )}
      </Rules>
      <SectionTable exam={exam} />
      <History
        title="Your attempts"
        of={{ kind: "exam", sourceId: exam.id }}
        path={`/exams/${exam.id}`}
        query={{ page: pageSchema.parse((await searchParams).page) }}
      />
    </div>
  );
}
