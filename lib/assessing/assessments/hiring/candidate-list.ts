import { eq } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assessments } from "../../../../db/schema";
import { type Cell, streamCsv } from "../../../base/csv";
import { AppError } from "../../../base/errors";
import { count } from "../../../base/wording";
import type { Access } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import type { RosterPreview } from "../../../people/orgs/roster";
import type { RawRow } from "../../../people/orgs/roster/cells";
import { type PlannedRow, planRows } from "../../../people/orgs/roster/plan";
import { type RosterSource, readRoster } from "../../../people/orgs/roster/read";
import { MEMBER_USES } from "../../../people/orgs/roster/uses";
import { getAssessment } from "../assessments";
import { assignmentBatches, listAssignments, mayYetStart, type Status } from "../assignments";
import { addCandidates, candidateLink, getOpenTakeHome, type NewCandidate } from "./candidates";

// Invites many candidates at once, from anything that the roster reader takes.

export type CandidateList = RosterSource & { assessmentId: string };

const DEAD_LINKS: Partial<Record<Status, string>> = {
  expired: "Their link has expired. To give them a new link, invite them individually.",
  revoked: "Their link was revoked. To give them a new link, invite them individually.",
};

async function planFor(db: Db, access: Access, assessmentId: string, rows: RawRow[]): Promise<PlannedRow[]> {
  // Where an address was invited twice, the later invitation replaces the earlier one here.
  const known = new Map(
    (await listAssignments(db, access, assessmentId)).map(({ email, name, status }) => [
      email,
      { name, status, role: "member" as const, teams: [] },
    ]),
  );
  const people = rows.map((row) => ({ ...row, role: "", teams: "" }));
  return planRows(people, { known, mayInvite: () => false }).map((row) => {
    const status = row.action === "unchanged" && known.get(row.email)?.status;
    return status ? { ...row, note: DEAD_LINKS[status] } : row;
  });
}

/** Works out what inviting would do, without changing anything. */
export async function previewCandidates(db: Db, access: Access, list: CandidateList): Promise<RosterPreview> {
  const { id } = await getOpenTakeHome(db, access, list.assessmentId);
  const reading = await readRoster(list);
  return {
    ...reading,
    columns: reading.columns.map((column) => (MEMBER_USES.includes(column.use) ? { ...column, use: "none" } : column)),
    rows: await planFor(db, access, id, reading.rows),
  };
}

/** Invites each address that has no invitation to this take-home yet, and returns how many that was. */
export async function inviteCandidates(
  db: Db,
  access: Access,
  list: CandidateList & Pick<NewCandidate, "days">,
): Promise<number> {
  const { id } = await getOpenTakeHome(db, access, list.assessmentId);
  const reading = await readRoster(list);
  if (reading.question) throw new AppError("invalid", reading.question);
  return db.transaction(async (tx) => {
    // Two imports take turns, so that the second sees whom the first invited.
    await tx.select({ id: assessments.id }).from(assessments).where(eq(assessments.id, id)).for("no key update");
    const assessment = await getOpenTakeHome(tx, access, id);
    const candidates = (await planFor(tx, access, id, reading.rows))
      .filter(({ action }) => action === "invite")
      .map(({ name, email }) => ({ name, email, days: list.days, extraMinutes: 0 }));
    if (candidates.length === 0) return 0;
    await addCandidates(tx, access, assessment, candidates);
    await audit(
      tx,
      access,
      `Invited ${count(candidates.length, "candidate")} to “${assessment.spec.title}” from a list`,
    );
    return candidates.length;
  });
}

/** The links of the candidates who have yet to finish, for a manager to pass on. */
export async function* exportCandidateLinks(db: Db, access: Access, assessmentId: string): AsyncGenerator<string> {
  const assessment = await getAssessment(db, access, assessmentId);
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const assignments of assignmentBatches(db, assessment)) {
      const rows = assignments.flatMap((assignment) => {
        const { name, email, code, status, startBy } = assignment;
        const link = (mayYetStart(assignment) || status === "live") && candidateLink(access.site, assignment);
        return link ? [[name, email, code, startBy?.toISOString(), link]] : [];
      });
      if (rows.length > 0) yield rows;
    }
  }
  await audit(db, access, `Exported the candidates' links of “${assessment.spec.title}”`);
  yield* streamCsv(["Name", "Email", "Code", "Start by", "Link"], batches(), (cells) => cells);
}
