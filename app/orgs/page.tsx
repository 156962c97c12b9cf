import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db, settings, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Confirm } from "@/app/_ui/confirm";
import { Field } from "@/app/_ui/field";
import { Badge, PageHead, Section } from "@/app/_ui/page-parts";
import { AssignedWork } from "@/app/assigned/assigned-work";
import { PanelList } from "@/app/panel/panel-list";
import { listSeats } from "@/lib/assessing/assessments/panel/seats";
import type { User } from "@/lib/people/auth/accounts";
import { mayCreateOrganisation, ownOrganisations } from "@/lib/people/orgs/organisations";
import { orgPath } from "./access";
import { createOrganisationAction, leaveAction } from "./actions";
import { AssessmentKinds } from "./assessment-kinds";

export const metadata: Metadata = { title: "Teams and hiring" };

function NothingAssigned(): ReactElement {
  return (
    <p className="card p-4 text-muted">
      Nothing yet. It will appear here, and on your home page. Until then you can{" "}
      <Link href="/" className="link">
        practise on your own
      </Link>
      .
    </p>
  );
}

function CreateOrganisation({ user }: { user: User | undefined }): ReactElement {
  if (mayCreateOrganisation(user, settings()))
    return (
      <ActionForm action={createOrganisationAction} className="card flex flex-wrap items-end gap-3 p-4">
        <Field label="Your organisation's name" className="flex-1 basis-56">
          <input name="name" required maxLength={80} autoComplete="organization" className="field" />
        </Field>
        <Submit>Create it</Submit>
        <FormProblem />
      </ActionForm>
    );
  return user?.role === "member" ? (
    <p className="text-muted">On this instance only an administrator can create an organisation.</p>
  ) : (
    <Link href="/sign-up?next=/orgs" className="button primary justify-self-start">
      Create an account to begin
    </Link>
  );
}

export default async function OrganisationsPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactElement> {
  const user = await viewer();
  const memberships = user ? await ownOrganisations(db(), user.id) : [];
  const seats = user ? await listSeats(db(), user.id) : [];
  const newcomer = memberships.length === 0 && seats.length === 0;
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead
        title="Teams and hiring"
        lead={
          newcomer && "Create an organisation to do either of these. To join one, open the link that you were sent."
        }
      />
      <PanelList seats={seats} />
      {newcomer && <AssessmentKinds />}
      {user && (
        <AssignedWork
          userId={user.id}
          page={(await searchParams).page}
          empty={memberships.some(({ role }) => role === "member") && <NothingAssigned />}
        />
      )}
      {memberships.length > 0 && (
        <Section title="Your organisations">
          <ul className="card divide-y">
            {memberships.map(({ org, role }) => (
              <li key={org.id} className="flex flex-wrap items-center gap-3 px-4 py-2.5">
                <span className="font-medium wrap-anywhere">{org.name}</span>
                <span className="mr-auto capitalize">
                  <Badge>{role}</Badge>
                </span>
                <Confirm action={leaveAction} fields={{ org: org.id }} label="Leave" title={`Leave ${org.name}?`}>
                  <p className="text-muted">
                    Your results in its assessments are deleted. Your account and your own practice stay.
                  </p>
                </Confirm>
                {role !== "member" && (
                  <Link href={orgPath({ org })} className="button small primary">
                    Manage
                  </Link>
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {newcomer ? (
        <CreateOrganisation user={user} />
      ) : (
        mayCreateOrganisation(user, settings()) && (
          <details>
            <summary className="mb-3 text-muted">Create an organisation</summary>
            <CreateOrganisation user={user} />
          </details>
        )
      )}
    </div>
  );
}
