import type { Metadata } from "next";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { ConfirmDeletion } from "@/app/_ui/confirm-deletion";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { PageHead, Section } from "@/app/_ui/page-parts";
import { SettingsForm } from "@/app/_ui/settings-form";
import { Logo } from "@/app/take-home/brand";
import { loadBrand } from "@/lib/people/orgs/brand/brand";
import { type OrgParams, pageAccess } from "../../access";
import { deleteOrganisationAction, updateOrganisationAction } from "./actions";
import { BrandForm } from "./brand-form";
import { FinishMail } from "./finish-mail";
import { Tokens } from "./tokens";
import { Webhooks } from "./webhooks";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(props: OrgParams & { searchParams: SearchParams }): Promise<ReactElement> {
  const access = await pageAccess(props);
  if (access.role !== "owner") {
    return (
      <div className="grid max-w-2xl grid-cols-1 gap-6">
        <PageHead title="Settings" lead="Only an owner can change the organisation's other settings." />
        <FinishMail access={access} />
      </div>
    );
  }
  const { id: org, name, retentionDays } = access.org;
  const brand = await loadBrand(db(), org);
  return (
    <div className="grid max-w-2xl grid-cols-1 gap-6">
      <PageHead title="Settings" />
      <SettingsForm action={updateOrganisationAction} fields={{ org }}>
        <Field label="Name">
          <input name="name" required maxLength={80} defaultValue={name} className="field" />
        </Field>
        <Field
          label="Days to keep a candidate's data"
          hint="Counted from when they finish, or from when their link expires if they never start. Lowering it deletes older candidates within the hour."
        >
          <input
            type="number"
            name="retentionDays"
            required
            min={1}
            max={3650}
            defaultValue={retentionDays}
            className="field w-28"
          />
        </Field>
      </SettingsForm>
      <Section title="What candidates see">
        <BrandForm org={org} brand={brand} logo={<Logo brand={brand} />} />
      </Section>
      <FinishMail access={access} />
      <Tokens access={access} asked={(await props.searchParams).page} />
      <Webhooks access={access} />
      <Section title="Private content">
        <p className="text-muted">
          The built-in answers are public. Whoever runs this instance can add a pack of your own, limited to this id:
        </p>
        <CopyField label="The organisation's id" text={org} />
      </Section>
      <div>
        <ConfirmDeletion
          action={deleteOrganisationAction}
          fields={{ org }}
          label="Delete the organisation"
          title={`Delete ${name}?`}
          typed={{ name: "name", label: "Type its name to confirm" }}
        >
          Its assessments, results, candidates and audit log are deleted. Members keep their accounts.
        </ConfirmDeletion>
      </div>
    </div>
  );
}
