import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { ChoiceCard } from "@/app/_ui/choice-card";
import { Confirm } from "@/app/_ui/confirm";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import { protectedItems } from "@/app/shared/shared-report";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { listReportLinks, MAX_LINK_DAYS, reportLinkUrl } from "@/lib/assessing/assessments/panel/report-links";
import type { Access } from "@/lib/people/orgs/access";
import { revokeReportLinkAction, shareReportAction } from "./actions";

export async function ReportLinks({
  access,
  assignment,
}: {
  access: Access;
  assignment: Assignment;
}): Promise<ReactElement> {
  const fields = { org: access.org.id, id: assignment.id };
  const [links, withheld] = await Promise.all([
    listReportLinks(db(), access, assignment.id),
    protectedItems(assignment),
  ]);
  return (
    <div className="print:hidden">
      <Section title="Shared links">
        <div className="card divide-y">
          {links.map((link) => (
            <div key={link.id} className="grid grid-cols-1 gap-1.5 px-4 py-3">
              <div className="flex gap-1">
                <CopyField label="A link to this report" text={reportLinkUrl(access.site, link)} className="flex-1" />
                <Confirm
                  action={revokeReportLinkAction}
                  fields={{ ...fields, linkId: link.id }}
                  label="Revoke"
                  title="Revoke this link?"
                  className="button small text-bad"
                >
                  <p className="text-muted">It stops working at once, for everyone who has it.</p>
                </Confirm>
              </div>
              <p className="text-xs text-muted">
                Until <LocalTime at={link.expiresAt} />
                {link.hideName ? " · without the name" : " · with the name"}
                {link.showProtected && " · with the work on reserved and private items"}
              </p>
            </div>
          ))}
          <div className="flex flex-wrap items-center justify-between gap-3 px-4 py-3">
            <p className="text-muted">For someone who has no account.</p>
            <Confirm
              action={shareReportAction}
              fields={fields}
              label="Share by a link"
              title="Share this report"
              confirm="Make the link"
            >
              <p className="text-muted">
                Anyone with the link can read the report and watch the replay. They do not see notes, scorecards, the
                decision or the right answers.
              </p>
              <Field label="Days until it expires">
                <input
                  type="number"
                  name="days"
                  required
                  min={1}
                  max={MAX_LINK_DAYS}
                  defaultValue={7}
                  className="field w-28"
                />
              </Field>
              <ChoiceCard
                type="checkbox"
                name="hideName"
                title="Hide the name"
                text="It shows a code. The name and address are also masked in the work, but a nickname is not."
              />
              {withheld.size > 0 && (
                <ChoiceCard
                  type="checkbox"
                  name="showProtected"
                  title="Show the work on reserved and private items"
                  text="A good replay gives away the solution. Without this, those items show only their points."
                />
              )}
            </Confirm>
          </div>
        </div>
      </Section>
    </div>
  );
}
