import Link from "next/link";
import type { ReactElement } from "react";
import { WeeklyIncident } from "@/app/_home/weekly-incident";
import { practicePack } from "@/app/_server/catalogue";
import { ordinaryScenarios } from "@/lib/engine/content/item";
import { Audiences } from "./audiences";
import { CallToAction } from "./call-to-action";
import { DomainGrid } from "./domain-grid";
import { Example } from "./example";

/** The front page, for someone who is signed out. */
export async function Welcome(): Promise<ReactElement> {
  const pack = await practicePack();
  const { lessons, questions, domains } = pack;
  const scenarios = ordinaryScenarios(pack);
  return (
    <div className="page grid grid-cols-1 gap-10">
      <section className="grid grid-cols-1 items-center gap-x-12 gap-y-8 sm:pt-4 lg:grid-cols-2">
        <div className="grid gap-5">
          <h1 className="text-4xl font-semibold tracking-tight sm:text-5xl">
            Know Git. <br />
            Then prove it.
          </h1>
          <p className="max-w-xl text-base leading-relaxed text-muted">
            {`Learn and assess Git with ${lessons.size} lessons, ${questions.size} questions and ${scenarios.size} scenarios, from a first commit to GitOps. You work in a real terminal, and are graded on the final state of your repository.`}
          </p>
          <CallToAction />
        </div>
        <Example />
      </section>
      <Audiences />
      <WeeklyIncident visitor />
      <DomainGrid domains={domains} />
      <p className="border-t pt-4 text-muted">
        Were you sent a certificate?{" "}
        <Link href="/verify" prefetch={false} className="link">
          Verify it
        </Link>
        .
      </p>
    </div>
  );
}
