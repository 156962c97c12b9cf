"use client";

import type { ReactElement } from "react";
import { Field } from "@/app/_ui/field";
import { importRosterAction, previewRosterAction } from "./actions";
import { RosterForm } from "./roster-form";

export function RosterImport({ org, mail }: { org: string; mail: boolean }): ReactElement {
  const sent = mail
    ? "Their emails are on the way."
    : "This instance sends no email, so pass on their links: each is in the list of people, and in its export.";
  return (
    <RosterForm
      noun="member"
      fields={{ org }}
      fileHint="It needs email addresses, and can have names, teams and roles. An export from your directory or course rarely needs editing."
      options={(onChange) => (
        <Field label="Put them all in a team (optional)">
          <input name="team" maxLength={80} onChange={onChange} className="field" />
        </Field>
      )}
      onPreview={previewRosterAction}
      onImport={async (form, invited) =>
        (await importRosterAction(form)) ?? { done: invited > 0 ? `Invited ${invited}. ${sent}` : "Done." }
      }
    />
  );
}
