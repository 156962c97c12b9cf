import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema, oneOf } from "@/app/_server/list-query";
import { ActionButton } from "@/app/_ui/action-button";
import { Confirm } from "@/app/_ui/confirm";
import { CopyField } from "@/app/_ui/copy";
import { Field } from "@/app/_ui/field";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { Badge, PageHead, Section, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SortHead } from "@/app/_ui/sort-head";
import { withQuery } from "@/app/_ui/urls";
import { capitalise } from "@/lib/base/wording";
import { type Access, ROLES } from "@/lib/people/orgs/access";
import { mayManageRole, type Person } from "@/lib/people/orgs/people";
import { countPeople, PEOPLE_SORTS, pagePeople } from "@/lib/people/orgs/people-list";
import { findTeam, pageTeams, type Team } from "@/lib/people/orgs/teams";
import { type OrgParams, orgPath, pageAccess } from "../../access";
import { WRAPPING } from "../../table-styles";
import { removePersonAction, renewInvitationAction, updatePersonAction } from "./actions";
import { RosterImport } from "./roster-import";
import { NewTeam, TeamList } from "./team-list";
import { TEAMS_SHOWN, toTeamOffer } from "./team-offer";
import { type TeamOffer, TeamPicker } from "./team-picker";

export const metadata: Metadata = { title: "People" };

const STATUSES = { joined: "Joined", invited: "Invited", expired: "Needs a new link" };

const querySchema = listQuerySchema(PEOPLE_SORTS).extend({
  role: oneOf(ROLES),
  status: oneOf(["joined", "invited", "expired"]),
  team: z.uuid().optional().catch(undefined),
});

/** With more teams than the page shows, a team is chosen in the list of teams, and only that one is offered here. */
function choicesFor({ teams, more }: TeamOffer, chosen: Team | undefined): Choice[] {
  const offered = more === 0 ? teams : chosen ? [chosen] : [];
  const choice = (name: string, options: Choice["options"]): Choice => ({
    name,
    label: `Filter by ${name}`,
    any: `Any ${name}`,
    options,
  });
  return [
    choice(
      "role",
      ROLES.map((value) => ({ value, label: capitalise(value) })),
    ),
    choice(
      "status",
      Object.entries(STATUSES).map(([value, label]) => ({ value, label })),
    ),
    choice(
      "team",
      offered.map(({ id, name }) => ({ value: id, label: name })),
    ),
  ].filter(({ options }) => options.length > 0);
}

function Controls({ access, person, teams }: { access: Access; person: Person; teams: TeamOffer }): ReactElement {
  const fields = { org: access.org.id, personId: person.id };
  return (
    <div className="flex justify-end gap-1">
      {person.status !== "joined" && (
        <ActionButton
          action={renewInvitationAction}
          fields={fields}
          className="button small"
          title="The old link stops working"
        >
          {access.site.mail ? "Send again" : "New link"}
        </ActionButton>
      )}
      <Confirm action={updatePersonAction} fields={fields} label="Edit" title={person.name} confirm="Save">
        <Field
          label="Role"
          hint="Managers assign work and see its results. Owners also give roles, and change the settings."
        >
          <select name="role" defaultValue={person.role} className="field">
            {ROLES.filter((role) => mayManageRole(access, role)).map((role) => (
              <option key={role} value={role}>
                {capitalise(role)}
              </option>
            ))}
          </select>
        </Field>
        <TeamPicker org={access.org.id} own={person.teams} offer={teams} />
      </Confirm>
      <Confirm action={removePersonAction} fields={fields} label="Remove" title={`Remove ${person.name}?`}>
        <p className="text-muted">
          Their invitation and their results here are deleted. Their account and their own practice stay.
        </p>
      </Confirm>
    </div>
  );
}

export default async function PeoplePage(props: OrgParams & { searchParams: SearchParams }): Promise<ReactElement> {
  const access = await pageAccess(props);
  const asked = querySchema.parse(await props.searchParams);
  const team = asked.team ? await findTeam(db(), access, asked.team) : undefined;
  const query = { ...asked, team: team?.id };
  const [page, everyone, firstTeams] = await Promise.all([
    pagePeople(db(), access, query),
    countPeople(db(), access),
    pageTeams(db(), access, {}, { size: TEAMS_SHOWN }),
  ]);
  const teams = toTeamOffer(firstTeams);
  const head = { path: orgPath(access, "people"), query, initial: "name" };
  return (
    <>
      <PageHead title="People" lead="You see the work that you assign them, and never their own practice.">
        <a href={orgPath(access, "people/export")} className="button">
          Export, with links
        </a>
      </PageHead>
      <Section title="Add people">
        <RosterImport org={access.org.id} mail={access.site.mail} />
      </Section>
      <Section title="Teams" aside={<NewTeam access={access} />}>
        {firstTeams.total === 0 && (
          <p className="text-muted">None yet. A team can have one link that all of its members join by.</p>
        )}
        <TeamList access={access} teams={firstTeams.items} />
        {teams.more > 0 && (
          <Link href={`${head.path}/teams`} prefetch={false} className="link self-start">
            {`All ${firstTeams.total} teams`}
          </Link>
        )}
      </Section>
      <Section id="everyone" title={`Everyone (${everyone})`}>
        <FilterForm
          search="Search by name, address or team"
          choices={choicesFor(teams, team)}
          values={query}
          keep={["sort"]}
        />
        <Matches total={page.total} filtered={query.q ?? query.role ?? query.status ?? team} noun="member" />
        {page.total > 0 && (
          <Table label="People">
            <thead className={WRAPPING.sortHead}>
              <tr>
                <SortHead {...head} by="name">
                  Name
                </SortHead>
                <SortHead {...head} by="role">
                  Role
                </SortHead>
                <th>Teams</th>
                <SortHead {...head} by="status">
                  Invitation
                </SortHead>
                <td />
              </tr>
            </thead>
            <tbody>
              {page.items.map((person) => (
                <tr key={person.id} className={WRAPPING.row}>
                  <th scope="row" className="min-w-44 wrap-anywhere max-md:basis-full">
                    {person.name}
                    {person.email !== person.name && (
                      <span className="block text-xs font-normal text-muted">{person.email}</span>
                    )}
                    {person.emailVerified === false && (
                      <span className="block text-xs font-normal text-warn">Address not verified</span>
                    )}
                  </th>
                  <td>{capitalise(person.role)}</td>
                  <td>{person.teams.map(({ name }) => name).join(", ")}</td>
                  <td>
                    {person.link ? (
                      <CopyField label={`Invitation of ${person.name}`} text={person.link} className="w-56" />
                    ) : (
                      <Badge tone={person.status === "joined" ? "good" : "warn"}>{STATUSES[person.status]}</Badge>
                    )}
                  </td>
                  <td>
                    {mayManageRole(access, person.role) && <Controls access={access} person={person} teams={teams} />}
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        <Pager
          page={page}
          hrefOf={(number) => `${withQuery(head.path, { ...query, page: String(number) })}#everyone`}
        />
      </Section>
    </>
  );
}
