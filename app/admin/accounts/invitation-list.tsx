import Link from "next/link";
import type { ReactElement } from "react";
import { db, settings } from "@/app/_server/context";
import { signUpRule } from "@/app/_server/sign-up";
import { ActionButton } from "@/app/_ui/action-button";
import { Submit } from "@/app/_ui/action-form";
import { formatDate } from "@/app/_ui/dates";
import { Field } from "@/app/_ui/field";
import { RevealForm } from "@/app/_ui/reveal-form";
import type { User } from "@/lib/people/auth/accounts";
import { type AccountInvitation, INVITATION_DAYS, pageAccountInvitations } from "@/lib/people/auth/admin/invitations";
import { inviteAction, withdrawAction } from "./actions";

/** The Accounts page shows this many. The rest are on a page of their own. */
const SHOWN = 10;

export function InvitationList({
  invitations,
  user,
}: {
  invitations: AccountInvitation[];
  user: User | undefined;
}): ReactElement {
  return (
    <ul aria-label="Invitations" className="divide-y">
      {invitations.map(({ id, email, expiresAt }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
          <span className="wrap-anywhere">{email}</span>
          <span className="mr-auto text-xs text-muted">{`until ${formatDate(expiresAt, user?.timeZone)}`}</span>
          <ActionButton action={withdrawAction} fields={{ id }} className="button small">
            Withdraw
          </ActionButton>
        </li>
      ))}
    </ul>
  );
}

export async function Invitations({ user }: { user: User | undefined }): Promise<ReactElement> {
  const [invitations, { mode }] = await Promise.all([pageAccountInvitations(db(), user, {}, SHOWN), signUpRule()]);
  const delivery = settings().SMTP_URL
    ? "An email is on its way to them. You can also pass on this link."
    : "This site sends no email, so pass this link on yourself.";
  return (
    <div className="card grid grid-cols-1 gap-3 p-4">
      <RevealForm
        action={inviteAction}
        label="Invitation link"
        note={`${delivery} It works once, for ${INVITATION_DAYS} days, and is shown only now.`}
        className="flex flex-wrap items-end gap-3"
      >
        <Field label="Invite someone" className="flex-1 basis-56">
          <input name="email" type="email" required maxLength={254} placeholder="name@example.com" className="field" />
        </Field>
        <Submit>Invite</Submit>
      </RevealForm>
      {mode === "sso" && <p className="text-muted">They must still create their account by single sign-on.</p>}
      {invitations.total > 0 && (
        <details>
          <summary className="text-muted">{`Open invitations (${invitations.total})`}</summary>
          <InvitationList invitations={invitations.items} user={user} />
          {invitations.total > SHOWN && (
            <Link
              href="/admin/accounts/invitations"
              prefetch={false}
              className="link"
            >{`All ${invitations.total} invitations`}</Link>
          )}
        </details>
      )}
    </div>
  );
}
