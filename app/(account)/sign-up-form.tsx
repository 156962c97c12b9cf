import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
import { db, settings } from "@/app/_server/context";
import { providersOn } from "@/app/_server/providers";
import { signUpRule } from "@/app/_server/sign-up";
import { withQuery } from "@/app/_ui/urls";
import { invitationAt } from "@/lib/ops/admin/invitation-kinds";
import { admits, describeRule } from "@/lib/people/auth/sign-up-rule";
import { AccountForm, AccountPanel, EmailField, NewAccountFields } from "./account-form";
import { signUpAction, signUpLinkAction } from "./actions";
import { Providers } from "./providers";

type Props = {
  title: string;
  intro: string;
  /** The page to open afterwards. If it is an invitation's, the invitation counts. */
  next: string;
  name?: string;
  email?: string;
  /** Replaces what the form does where an account can be created at once. */
  direct?: Pick<ComponentProps<typeof AccountForm>, "action" | "hidden" | "submit">;
};

/** Offers the ways of creating an account that the sign-up rule leaves open to this visitor. */
export async function SignUpForm({ title, intro, next, name, email, direct }: Props): Promise<ReactElement> {
  const [rule, invitation] = await Promise.all([signUpRule(), invitationAt(db(), next)]);
  const signIn = withQuery("/sign-in", { next });
  const footer = (
    <>
      Have an account?{" "}
      <Link href={signIn} className="link">
        Sign in
      </Link>
    </>
  );
  const others = <Providers next={next} ssoOnly={rule.mode === "sso"} />;
  if (admits(rule, { invitation })) {
    const form = direct ?? { action: signUpAction, hidden: { next }, submit: "Create account" };
    return (
      <AccountForm title={title} intro={intro} others={others} footer={footer} {...form}>
        <NewAccountFields name={name} email={email} invited={invitation?.personal?.email} />
      </AccountForm>
    );
  }
  if (rule.mode === "domain" && settings().SMTP_URL) {
    return (
      <AccountForm
        title={title}
        intro={`${describeRule(rule)} We send you a link, and then you choose a password.`}
        action={signUpLinkAction}
        hidden={{ next }}
        submit="Send me a link"
        done="A link is on its way. It works for a day."
        others={others}
        footer={footer}
      >
        <EmailField email={email} />
      </AccountForm>
    );
  }
  const byProvider =
    rule.mode !== "invitation" && providersOn(settings()).some(({ sso }) => sso || rule.mode === "domain");
  return byProvider ? (
    <AccountPanel title={title} intro={describeRule(rule)} footer={footer}>
      <div className="grid gap-5 pt-2">{others}</div>
    </AccountPanel>
  ) : (
    <AccountPanel title={title} intro={`${describeRule(rule)} Ask an administrator of this site.`}>
      <Link href={signIn} className="button primary">
        Sign in to your account
      </Link>
    </AccountPanel>
  );
}
