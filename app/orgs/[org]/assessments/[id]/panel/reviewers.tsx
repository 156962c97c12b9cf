import Link from "next/link";
import type { ReactElement } from "react";
import { ActionButton, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Confirm } from "@/app/_ui/confirm";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { LocalTime } from "@/app/_ui/local-time";
import { Badge, Section } from "@/app/_ui/page-parts";
import { panelPath } from "@/app/panel/seat";
import { type Reviewer, reviewerLink } from "@/lib/assessing/assessments/panel/reviewers";
import { count } from "@/lib/base/wording";
import type { Access } from "@/lib/people/orgs/access";
import { inviteReviewerAction, joinOwnPanelAction, removeReviewerAction } from "./actions";

/** `submitted` counts the scorecards by their author's user id. */
type Props = { access: Access; assessmentId: string; reviewers: Reviewer[]; submitted: Map<string | null, number> };

function Row({
  access,
  assessmentId,
  submitted: byAuthor,
  reviewer,
}: Omit<Props, "reviewers"> & { reviewer: Reviewer }): ReactElement {
  const { id, userId, account, email, token, invitedUntil, status } = reviewer;
  const fields = { org: access.org.id, assessmentId };
  const name = account?.name ?? email;
  const submitted = byAuthor.get(userId) ?? 0;
  return (
    <li className="grid grid-cols-1 gap-2 px-4 py-3">
      <div className="flex flex-wrap items-center gap-2">
        <span className="mr-auto grid min-w-0 flex-1 basis-40 wrap-anywhere">
          <span className="font-medium">{name}</span>
          {account && (
            <span className="text-xs text-muted">
              {account.email}
              {account.email && !account.emailVerifiedAt && <span className="text-warn">, not verified</span>}
              {email && email !== account.email && ` (invited as ${email})`}
            </span>
          )}
        </span>
        {status === "joined" && <span className="text-muted">{count(submitted, "scorecard")}</span>}
        {status === "invited" && <Badge>Invited</Badge>}
        {status === "expired" && <Badge tone="warn">Link expired</Badge>}
        {!account && email && (
          <ActionButton action={inviteReviewerAction} fields={{ ...fields, email }} className="button small">
            New link
          </ActionButton>
        )}
        <Confirm
          action={removeReviewerAction}
          fields={{ ...fields, reviewerId: id }}
          label="Remove"
          title={`Remove ${name} from the panel?`}
          className="button small text-bad"
        >
          <p className="text-muted">
            {account
              ? "They can no longer read these results. Their submitted scorecards and their marks stay, and their drafts are deleted."
              : "Their link stops working."}
          </p>
        </Confirm>
      </div>
      {status === "invited" && token && invitedUntil && (
        <>
          <CopyField label={`Link of ${email}`} text={reviewerLink(access.site, token)} />
          <p className="text-xs text-muted">
            It works once, for whoever opens it, until <LocalTime at={invitedUntil} />.
          </p>
        </>
      )}
    </li>
  );
}

export function Reviewers({ reviewers, ...props }: Props): ReactElement {
  const { access, assessmentId } = props;
  const fields = { org: access.org.id, assessmentId };
  const own = reviewers.some(({ userId }) => userId === access.actorId) ? (
    <Link href={panelPath(assessmentId)} prefetch={false} className="button small">
      Fill in your scorecards
    </Link>
  ) : (
    <ActionButton action={joinOwnPanelAction} fields={fields} className="button small">
      Add me to the panel
    </ActionButton>
  );
  return (
    <Section title="Reviewers">
      <div className="card divide-y">
        {/* The key changes when a reviewer is added, which resets the form. */}
        <ActionForm key={reviewers.length} action={inviteReviewerAction} className="flex flex-wrap items-end gap-3 p-4">
          <Hidden fields={fields} />
          <Field label="A reviewer's email" className="flex-1 basis-52">
            <input type="email" name="email" required maxLength={254} autoComplete="off" className="field" />
          </Field>
          <Submit>{access.site.mail ? "Send the link" : "Make their link"}</Submit>
          <FormProblem />
        </ActionForm>
        {reviewers.length > 0 ? (
          <ul className="divide-y">
            {reviewers.map((reviewer) => (
              <Row key={reviewer.id} reviewer={reviewer} {...props} />
            ))}
          </ul>
        ) : (
          <p className="px-4 py-3 text-muted">Nobody is on the panel yet.</p>
        )}
        <div className="px-4 py-3">{own}</div>
      </div>
    </Section>
  );
}
