"use server";

import { z } from "zod";
import { db } from "@/app/_server/context";
import type { Failure } from "@/app/_server/input";
import { ROLES } from "@/lib/people/orgs/access";
import { renewInvitation } from "@/lib/people/orgs/invitations";
import { removePerson, updatePerson } from "@/lib/people/orgs/people";
import { importRoster, previewRoster, type RosterPreview } from "@/lib/people/orgs/roster";
import { changeTeam, ensureTeam, teamNameSchema } from "@/lib/people/orgs/teams";
import { type ActionResult, asManager, asManagerWithResult, checkedValues } from "../../as-manager";
import { rosterIn, sourceSchema } from "./roster-source";

const personSchema = z.object({ personId: z.uuid() });
const rosterSchema = sourceSchema.extend({
  team: z.union([z.literal(""), teamNameSchema], "A team's name is up to 80 characters, without ; or |.").default(""),
});

export async function previewRosterAction(form: FormData): Promise<RosterPreview | Failure> {
  return asManagerWithResult(form, rosterSchema, async (access, input) =>
    previewRoster(db(), access, await rosterIn(input)),
  );
}

export async function importRosterAction(form: FormData): ActionResult {
  return asManager(form, rosterSchema, async (access, input) => importRoster(db(), access, await rosterIn(input)));
}

export async function updatePersonAction(form: FormData): ActionResult {
  return asManager(form, personSchema.extend({ role: z.enum(ROLES) }), (access, input) =>
    updatePerson(db(), access, { ...input, teamIds: checkedValues(form, "teamId") }),
  );
}

export async function removePersonAction(form: FormData): ActionResult {
  return asManager(form, personSchema, (access, { personId }) => removePerson(db(), access, personId));
}

export async function renewInvitationAction(form: FormData): ActionResult {
  return asManager(form, personSchema, (access, { personId }) => renewInvitation(db(), access, personId));
}

export async function addTeamAction(form: FormData): ActionResult {
  return asManager(form, z.object({ name: teamNameSchema }), (access, { name }) =>
    db().transaction((tx) => ensureTeam(tx, access, name)),
  );
}

export async function changeTeamAction(form: FormData): ActionResult {
  return asManager(form, z.object({ teamId: z.uuid(), change: z.enum(["open", "close", "delete"]) }), (access, input) =>
    changeTeam(db(), access, input),
  );
}
