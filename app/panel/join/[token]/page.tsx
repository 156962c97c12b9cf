import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { Notice } from "@/app/_ui/notice";
import { AccountForm } from "@/app/(account)/account-form";
import { SignUpForm } from "@/app/(account)/sign-up-form";
import { findReviewerInvitation } from "@/lib/assessing/assessments/panel/reviewers";
import { joinPanelAction } from "../../actions";

export const metadata: Metadata = { title: "Join a panel", robots: { index: false } };

export default async function JoinPanelPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactElement> {
  const { token } = await params;
  const [user, invitation] = await Promise.all([viewer(), findReviewerInvitation(db(), token)]);
  if (!invitation) {
    return (
      <Notice title="This invitation does not work">
        <p className="text-muted">
          It has been used, withdrawn, or has expired. If you have joined already, the panel is under Teams and hiring.
          If not, ask for a new link.
        </p>
        <Link href="/orgs" className="button">
          Go to Teams and hiring
        </Link>
      </Notice>
    );
  }
  const { org, assessment, email } = invitation;
  const next = `/panel/join/${token}`;
  const title = `Review for ${org.name}`;
  const intro = `You will read the results of “${assessment.spec.title}”, and fill in a scorecard for each. You will see nothing else in the organisation.`;
  if (!user || user.role === "guest")
    return <SignUpForm title={title} intro={intro} next={next} email={email ?? undefined} />;
  return (
    <AccountForm title={title} intro={intro} action={joinPanelAction} hidden={{ token }} submit="Join the panel">
      <p className="wrap-anywhere">{`You are signed in as ${user.email ?? user.name}.${email === user.email ? "" : ` This invitation was made for ${email}.`}`}</p>
    </AccountForm>
  );
}
