import type { ReactNode } from "react";
import { db, settings } from "@/app/_server/context";
import { providersOn } from "@/app/_server/providers";
import { ActionButton } from "@/app/_ui/action-button";
import { Problem } from "@/app/_ui/feedback";
import { Badge, Section } from "@/app/_ui/page-parts";
import { linkedIssuers } from "@/lib/people/auth/identities";
import { loadSignUpRule } from "@/lib/people/auth/sign-up-rule";
import { providerAction } from "./actions";

export function Providers({ next, ssoOnly }: { next: string; ssoOnly?: boolean }): ReactNode {
  const providers = providersOn(settings()).filter(({ sso }) => sso || !ssoOnly);
  return providers.map(({ id, name }) => (
    <div key={id} className="-mt-2">
      <ActionButton action={providerAction} fields={{ provider: id, next }} className="button w-full">
        {`Continue with ${name}`}
      </ActionButton>
    </div>
  ));
}

export async function LinkedProviders({ userId, refused }: { userId: string; refused: boolean }): Promise<ReactNode> {
  const [linked, { mode }] = await Promise.all([linkedIssuers(db(), userId), loadSignUpRule(db())]);
  const providers = providersOn(settings()).filter(
    ({ sso, issuer }) => mode !== "sso" || sso || linked.includes(issuer),
  );
  return (
    providers.length > 0 && (
      <Section title="Other ways to sign in">
        {refused && <Problem>That sign-in belongs to another account here, so nothing was linked.</Problem>}
        <ul className="card divide-y">
          {providers.map(({ id, name, issuer }) => (
            <li key={id} className="flex items-center justify-between gap-3 px-4 py-2.5">
              {name}
              {linked.includes(issuer) ? (
                <Badge tone="good">Linked</Badge>
              ) : (
                <ActionButton
                  action={providerAction}
                  fields={{ provider: id, next: "/account" }}
                  className="button small"
                >
                  {`Link ${name}`}
                </ActionButton>
              )}
            </li>
          ))}
        </ul>
      </Section>
    )
  );
}
