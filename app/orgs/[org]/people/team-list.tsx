import Link from "next/link";
import type { ReactElement } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { Confirm } from "@/app/_ui/confirm";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { count } from "@/lib/base/wording";
import type { Access } from "@/lib/people/orgs/access";
import { joinLink } from "@/lib/people/orgs/people";
import type { CountedTeam } from "@/lib/people/orgs/teams";
import { orgPath } from "../../access";
import { addTeamAction, changeTeamAction } from "./actions";

export function NewTeam({ access }: { access: Access }): ReactElement {
  return (
    <Confirm
      action={addTeamAction}
      fields={{ org: access.org.id }}
      label="New team"
      title="A new team"
      confirm="Create it"
    >
      <Field label="Name">
        <input name="name" required maxLength={80} className="field" />
      </Field>
    </Confirm>
  );
}

export function TeamList({ access, teams }: { access: Access; teams: CountedTeam[] }): ReactElement {
  const org = access.org.id;
  return (
    <ul className="card divide-y empty:hidden">
      {teams.map(({ id: teamId, name, token, members }) => (
        <li key={teamId} className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5">
          <span className="font-medium wrap-anywhere">{name}</span>
          <Link href={orgPath(access, `people?team=${teamId}#everyone`)} prefetch={false} className="link mr-auto">
            {count(members, "member")}
          </Link>
          {token && <CopyField label={`Joining link of ${name}`} text={joinLink(access, token)} className="basis-80" />}
          <ActionButton
            action={changeTeamAction}
            fields={{ org, teamId, change: token ? "close" : "open" }}
            className="button small"
          >
            {token ? "Turn the link off" : "Make a joining link"}
          </ActionButton>
          <Confirm
            action={changeTeamAction}
            fields={{ org, teamId, change: "delete" }}
            label="Delete"
            title={`Delete the team ${name}?`}
          >
            <p className="text-muted">Its members stay in the organisation, with their results.</p>
          </Confirm>
        </li>
      ))}
    </ul>
  );
}
