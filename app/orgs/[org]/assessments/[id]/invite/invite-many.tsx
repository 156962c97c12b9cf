"use client";

import type { ReactElement } from "react";
import { Field } from "@/app/_ui/field";
import { RosterForm } from "@/app/orgs/[org]/people/roster-form";
import { inviteCandidatesAction, previewCandidatesAction } from "./actions";

type Props = { org: string; assessmentId: string; mail: boolean };

export function InviteMany({ org, assessmentId, mail }: Props): ReactElement {
  const sent = mail ? "Their emails are on the way." : "Now download the links, and pass them on.";
  return (
    <RosterForm
      noun="candidate"
      fields={{ org, assessmentId }}
      fileHint="It needs email addresses, and can have names. Up to 2,000 rows and 500 kB."
      options={() => (
        <Field label="Days to start" className="w-28">
          <input type="number" name="days" min={1} max={90} defaultValue={7} className="field" />
        </Field>
      )}
      onPreview={previewCandidatesAction}
      onImport={async (form) => {
        const reply = await inviteCandidatesAction(form);
        if ("error" in reply) return reply;
        return { done: reply.invited > 0 ? `Invited ${reply.invited}. ${sent}` : "They were all invited already." };
      }}
    />
  );
}
