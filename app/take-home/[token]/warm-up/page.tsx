import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { cookieHeader, db, settings } from "@/app/_server/context";
import { Markdown } from "@/app/_ui/markdown";
import { PlainBench } from "@/app/_workbench/plain-bench";
import { findCandidate } from "@/lib/assessing/assessments/hiring/candidates";
import { findSitter } from "@/lib/assessing/assessments/hiring/sitter";
import { findOpenAttempt } from "@/lib/learning/attempts/attempts";
import { loadBrand } from "@/lib/people/orgs/brand/brand";
import { ContactAndPrivacy, Logo } from "../../brand";

export const metadata: Metadata = { title: "Warm-up", robots: { index: false } };

export default async function WarmUpPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactElement> {
  const { token } = await params;
  const back = `/take-home/${encodeURIComponent(token)}`;
  const { user, assignment } = (await findCandidate(db(), token)) ?? redirect(back);
  const attempt = await findOpenAttempt(db(), {
    userId: user.id,
    scenarioId: (await practicePack()).playground?.id ?? "",
  });
  if (!attempt || (await findSitter(db(), settings(), await cookieHeader(), { attemptId: attempt.id }))?.id !== user.id)
    redirect(back);
  const brand = await loadBrand(db(), assignment.org.id);
  const footer = (
    <Link href={back} prefetch={false} className="button primary w-full">
      I am ready
    </Link>
  );
  return (
    <PlainBench attemptId={attempt.id} footer={footer}>
      <Logo brand={brand} />
      <h1 data-focused className="text-lg font-semibold tracking-tight">
        Warm-up
      </h1>
      <Markdown className="text-[13.5px]">
        {[
          "This is the terminal that the scenarios use, on a repository that you cannot harm. There is no clock, and nobody sees what you do here.",
          "- Try `git log --oneline`, and watch the graph as you commit.\n- `edit FILE` opens the editor, as `git commit` and `git rebase -i` do. Ctrl+S saves and closes it.\n- Ctrl+V pastes, and Shift+Tab leaves the terminal.\n- Rewind takes you back to before any command.",
        ].join("\n\n")}
      </Markdown>
      <ContactAndPrivacy brand={brand} />
    </PlainBench>
  );
}
