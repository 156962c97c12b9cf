import type { ReactElement } from "react";
import { db, settings } from "@/app/_server/context";
import { ActionForm, FormDone, FormProblem, Submit } from "@/app/_ui/action-form";
import { Badge, Section } from "@/app/_ui/page-parts";
import { findHolder } from "@/lib/people/auth/email-links";
import { sendVerificationAction } from "./actions";

const EFFECT = "Until it is verified, managers and your certificates say that it is not.";

export async function EmailStatus({ email }: { email: string }): Promise<ReactElement> {
  const verified = (await findHolder(db(), email))?.state === "verified";
  return (
    <Section title="Email address">
      <div className="card grid gap-3 p-4">
        <p className="flex items-center justify-between gap-3">
          <span className="font-medium wrap-anywhere">{email}</span>
          <Badge tone={verified ? "good" : "warn"}>{verified ? "Verified" : "Not verified"}</Badge>
        </p>
        {!verified &&
          (settings().SMTP_URL ? (
            <ActionForm action={sendVerificationAction} className="grid gap-3">
              <p className="text-muted">{`To verify it, open a link that we send to it. ${EFFECT}`}</p>
              <FormProblem />
              <div className="flex flex-wrap items-center gap-3">
                <Submit className="button">Send me a link</Submit>
                <FormDone>A link is on its way. It works for a day.</FormDone>
              </div>
            </ActionForm>
          ) : (
            <p className="text-muted">{`This site sends no email, so it cannot check that the address is yours. ${EFFECT}`}</p>
          ))}
      </div>
    </Section>
  );
}
