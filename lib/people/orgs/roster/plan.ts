import { z } from "zod";
import { emailSchema, nameSchema } from "../../auth/credentials";
import { type OrgRole, ROLES } from "../access";
import type { Person } from "../people";
import { sameName, TEAM_SEPARATOR, teamNameSchema } from "../teams";
import type { RawRow } from "./cells";

/** What importing would do with one row. `teams` are those that the person would be added to. */
export type PlannedRow = {
  line: number;
  action: "invite" | "update" | "unchanged" | "ignore" | "problem";
  email: string;
  name: string;
  role: OrgRole;
  teams: string[];
  note?: string;
};

/** What the organisation adds to a plan: who is there already, which roles may be given, and a team for everyone. */
type Context = {
  known: Map<string | null, Pick<Person, "name" | "role" | "teams">>;
  mayInvite: (role: OrgRole) => boolean;
  team?: string;
};

const rowSchema = z.object({ email: emailSchema, name: nameSchema, teams: z.array(teamNameSchema) });

function planRow(raw: RawRow, { known, mayInvite, team }: Context): PlannedRow {
  const teams = [...raw.teams.split(TEAM_SEPARATOR), team ?? ""].map((name) => name.trim()).filter(Boolean);
  const shown = { line: raw.line, email: raw.email, name: raw.name, role: "member" as const, teams: [] };
  if (raw.skip) return { ...shown, action: "ignore", note: raw.skip };
  const { data, error } = rowSchema.safeParse({ ...raw, teams });
  const damaged = `${raw.name}${raw.teams}`.includes("\ufffd") ? "It has a letter that could not be read." : undefined;
  const problem = raw.problem ?? damaged ?? (raw.email ? error?.issues[0]?.message : "It has no email address.");
  if (problem || !data) return { ...shown, action: "problem", note: problem };

  // In a list from elsewhere, "Role" is usually a job title.
  const role = ROLES.find((each) => sameName(each, raw.role));
  const person = known.get(data.email);
  if (!person) {
    if (role && !mayInvite(role))
      return { ...shown, action: "problem", note: "Only an owner can invite an owner or a manager." };
    const note = raw.role && !role ? `“${raw.role}” is not a role here, so they will be a member.` : undefined;
    return { ...shown, ...data, name: data.name || data.email, role: role ?? "member", action: "invite", note };
  }
  const added = data.teams.filter((name) => !person.teams.some((own) => sameName(own.name, name)));
  const note = role && role !== person.role ? "An import changes nobody's role." : undefined;
  return {
    ...shown,
    email: data.email,
    name: person.name,
    role: person.role,
    teams: added,
    action: added.length > 0 ? "update" : "unchanged",
    note,
  };
}

/** Validates the rows, and merges those with the same address. */
export function planRows(rows: RawRow[], context: Context): PlannedRow[] {
  const first = new Map<string, PlannedRow>();
  return rows.map((raw) => {
    const row = planRow(raw, context);
    if (row.action === "problem" || row.action === "ignore") return row;
    const earlier = first.get(row.email) ?? row;
    first.set(row.email, earlier);
    earlier.teams = [...earlier.teams, ...row.teams].filter(
      (name, at, all) => all.findIndex((other) => sameName(other, name)) === at,
    );
    if (earlier.action === "unchanged" && earlier.teams.length > 0) earlier.action = "update";
    return earlier === row
      ? row
      : {
          ...row,
          action: "ignore",
          teams: [],
          note: `The same address as line ${earlier.line}${row.teams.length > 0 ? ", which gets its teams" : ""}.`,
        };
  });
}
