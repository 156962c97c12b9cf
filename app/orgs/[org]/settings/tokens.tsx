import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { Hidden } from "@/app/_ui/action-button";
import { Submit } from "@/app/_ui/action-form";
import { Confirm } from "@/app/_ui/confirm";
import { Field } from "@/app/_ui/field";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { RevealForm } from "@/app/_ui/reveal-form";
import { pageTokens } from "@/lib/assessing/api/tokens";
import type { Access } from "@/lib/people/orgs/access";
import { orgPath } from "../../access";
import { createTokenAction, revokeTokenAction } from "./actions";

export async function Tokens({ access, asked }: { access: Access; asked: unknown }): Promise<ReactElement> {
  const org = access.org.id;
  const page = await pageTokens(db(), access, asked);
  return (
    <Section
      id="tokens"
      title="API tokens"
      aside={
        <a href="/api/v1/openapi.json" className="link text-xs">
          OpenAPI description
        </a>
      }
    >
      <div className="card divide-y">
        {page.items.map(({ id, name, usedAt }) => (
          <div key={id} className="flex flex-wrap items-center gap-3 px-4 py-2.5">
            <span className="font-medium wrap-anywhere">{name}</span>
            <span className="mr-auto text-xs text-muted">
              {usedAt ? (
                <>
                  Last used <LocalTime at={usedAt} />
                </>
              ) : (
                "Never used"
              )}
            </span>
            <Confirm
              action={revokeTokenAction}
              fields={{ org, tokenId: id }}
              label="Revoke"
              title={`Revoke “${name}”?`}
            >
              <p className="text-muted">Whatever uses it stops working at once.</p>
            </Confirm>
          </div>
        ))}
        <div className="p-4">
          <RevealForm
            action={createTokenAction}
            label="The new token"
            note="Copy it now: it is not shown again. It can do what a manager can."
            className="flex flex-wrap items-end gap-3"
          >
            <Hidden fields={{ org }} />
            <Field label="What a new token is for" className="flex-1 basis-56">
              <input name="name" required maxLength={80} className="field" />
            </Field>
            <Submit className="button">Create a token</Submit>
          </RevealForm>
        </div>
      </div>
      <Pager page={page} hrefOf={(number) => orgPath(access, `settings?page=${number}#tokens`)} />
    </Section>
  );
}
