import Link from "next/link";
import type { ReactElement } from "react";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Field } from "@/app/_ui/field";
import { Section } from "@/app/_ui/page-parts";
import { orgPath } from "@/app/orgs/access";
import type { Access } from "@/lib/people/orgs/access";
import { inviteCandidateAction } from "../actions";

type InviteProps = { access: Access; assessmentId: string; invited: number };

export function InviteCandidate({ access, assessmentId, invited }: InviteProps): ReactElement {
  const { mail } = access.site;
  const aside = (
    <div className="flex flex-wrap gap-2">
      <Link href={orgPath(access, "assessments", assessmentId, "invite")} prefetch={false} className="button small">
        Invite many from a file
      </Link>
      {invited > 0 && (
        <a href={orgPath(access, "assessments", assessmentId, "links")} className="button small">
          Download the links
        </a>
      )}
    </div>
  );
  return (
    <Section title="Invite a candidate" aside={aside}>
      {/* The key changes when a candidate is added, which resets the form. */}
      <ActionForm key={invited} action={inviteCandidateAction} className="card flex flex-wrap items-end gap-3 p-4">
        <Hidden fields={{ org: access.org.id, assessmentId }} />
        <Field label="Name" className="flex-1 basis-44">
          <input name="name" required maxLength={80} autoComplete="off" className="field" />
        </Field>
        <Field label={mail ? "Email, to send the link to" : "Email (optional)"} className="flex-1 basis-52">
          <input type="email" name="email" autoComplete="off" className="field" />
        </Field>
        <Field label="Days to start" className="w-28">
          <input type="number" name="days" min={1} max={90} defaultValue={7} className="field" />
        </Field>
        <Field label="Extra minutes" className="w-28">
          <input type="number" name="extraMinutes" min={0} defaultValue={0} className="field" />
        </Field>
        <Submit>{mail ? "Send the link" : "Make their link"}</Submit>
        <FormProblem />
      </ActionForm>
    </Section>
  );
}
