import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { ActionButton, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Confirm } from "@/app/_ui/confirm";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { LocalTime } from "@/app/_ui/local-time";
import { Badge, Section } from "@/app/_ui/page-parts";
import { withQuery } from "@/app/_ui/urls";
import { type Delivery, listWebhooks } from "@/lib/assessing/api/webhooks";
import type { Access } from "@/lib/people/orgs/access";
import { orgPath } from "../../access";
import { addWebhookAction, removeWebhookAction, switchOnWebhookAction } from "./actions";

export function deliveryStatus({ dueAt, error, tries }: Delivery): { tone: "warn" | "bad" | "good"; label: string } {
  if (dueAt) return { tone: "warn", label: error ? `Failed ${tries} so far` : "Sending" };
  return error ? { tone: "bad", label: "Failed" } : { tone: "good", label: "Delivered" };
}

function DeliveryLine(delivery: Delivery): ReactElement {
  const { createdAt, error } = delivery;
  const { tone, label } = deliveryStatus(delivery);
  return (
    <p className="flex flex-wrap items-center gap-2 text-xs text-muted wrap-anywhere">
      <Badge tone={tone}>{label}</Badge> <LocalTime at={createdAt} /> {error}
    </p>
  );
}

function SwitchedOff({ org, webhookId, at }: { org: string; webhookId: string; at: Date }): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <p className="flex-1 basis-56">
        <Badge tone="bad">Switched off</Badge> It answered 410 Gone, which asks for no more calls (
        <LocalTime at={at} />
        ). Results are not sent to it while it is off.
      </p>
      <ActionButton action={switchOnWebhookAction} fields={{ org, webhookId }} className="button">
        Switch on
      </ActionButton>
    </div>
  );
}

export async function Webhooks({ access }: { access: Access }): Promise<ReactElement> {
  const org = access.org.id;
  return (
    <Section
      title="Webhooks"
      aside={<span className="text-xs text-muted">Called when an assessment is graded or regraded</span>}
    >
      <div className="card divide-y">
        {(await listWebhooks(db(), access)).map(({ id, url, secret, switchedOffAt, deliveries }) => (
          <div key={id} className="grid grid-cols-1 gap-2 px-4 py-3">
            <div className="flex items-center justify-between gap-3">
              <span className="font-mono text-[13px] wrap-anywhere">{url}</span>
              <Confirm
                action={removeWebhookAction}
                fields={{ org, webhookId: id }}
                label="Remove"
                title="Remove this webhook?"
              >
                <p className="text-muted">Calls that are still waiting are dropped.</p>
              </Confirm>
            </div>
            {switchedOffAt && <SwitchedOff org={org} webhookId={id} at={switchedOffAt} />}
            <details>
              <summary className="text-xs text-muted">Signing secret</summary>
              <CopyField label="Signing secret" text={secret} className="mt-2" />
            </details>
            {deliveries.map((delivery) => (
              <DeliveryLine key={delivery.id} {...delivery} />
            ))}
            {deliveries.length > 0 && (
              <Link
                href={withQuery(orgPath(access, "settings/deliveries"), { q: url })}
                prefetch={false}
                className="link justify-self-start text-xs"
              >
                All calls
              </Link>
            )}
          </div>
        ))}
        <ActionForm action={addWebhookAction} className="flex flex-wrap items-end gap-3 p-4">
          <Hidden fields={{ org }} />
          <Field label="A new webhook's address" className="flex-1 basis-56">
            <input type="url" name="url" required placeholder="https://" className="field" />
          </Field>
          <Submit className="button">Add a webhook</Submit>
          <FormProblem />
        </ActionForm>
      </div>
    </Section>
  );
}
