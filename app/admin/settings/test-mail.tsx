"use client";

import { type ReactElement, useState } from "react";
import type { Failure } from "@/app/_server/input";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Field } from "@/app/_ui/field";
import type { MailTest } from "@/lib/people/auth/admin/setup-checks";
import { testMailAction } from "./actions";

export function TestMail({ to }: { to: string | undefined }): ReactElement {
  const [result, setResult] = useState<MailTest>();
  async function send(form: FormData): Promise<Failure | undefined> {
    setResult(undefined);
    const reply = await testMailAction(form);
    if ("error" in reply) return reply;
    setResult(reply);
    return undefined;
  }
  return (
    <ActionForm action={send} className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-end gap-3">
        <Field label="Send a test to" className="flex-1 basis-56">
          <input name="to" type="email" required maxLength={254} defaultValue={to} className="field" />
        </Field>
        <Submit className="button">Send a test email</Submit>
      </div>
      <FormProblem />
      <div role="status" className="grid grid-cols-1 gap-1.5 empty:-mt-3">
        {result && (
          <>
            <p className={result.accepted ? "text-good" : "text-bad"}>
              {result.accepted ? "The mail server accepted it. Check that it arrives." : "It was not sent."}
            </p>
            <samp className="rounded-md bg-sunken px-3 py-2 text-xs whitespace-pre-wrap wrap-anywhere">
              {result.answer}
            </samp>
          </>
        )}
      </div>
    </ActionForm>
  );
}
