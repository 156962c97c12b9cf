import { setTimeout as sleep } from "node:timers/promises";
import { eq, inArray } from "drizzle-orm";
import type { Db } from "../../db/client";
import { people, sittingItems, users } from "../../db/schema";
import { submitSitting } from "../assessments/ending";
import { createAssessment } from "../assigning/assessments";
import { assignPeople, listAssignments } from "../assigning/assignments";
import { startAssignment } from "../assigning/sit";
import { specSchema } from "../assigning/spec";
import { builtInPack } from "../content/pack";
import { findAccess } from "../orgs/access";
import { createOrganisation } from "../orgs/organisations";
import type { SandboxHost } from "../sandbox/host";

const QUESTIONS_A_DOMAIN = 2;
const GRADING_SECONDS = 120;

/** Has a team sit an assessment of every domain, and waits for a running server to grade it. Gives its page's path. */
export async function seedTeam(
  { db, host }: { db: Db; host: SandboxHost },
  { managerId, memberIds }: { managerId: string; memberIds: string[] },
): Promise<string> {
  const pack = builtInPack();
  const [manager] = await db.select().from(users).where(eq(users.id, managerId));
  if (!manager) throw new Error("There is no such manager.");
  const orgId = await createOrganisation(db, { user: manager, name: "Bench", settings: { ORGANISATIONS: "anyone" } });
  const access = await findAccess(db, { orgId, userId: managerId, site: { origin: "", mail: false } });
  if (!access) throw new Error("The manager cannot open their organisation.");
  const items = pack.domains.flatMap((domain) =>
    [...pack.questions.values()]
      .filter((question) => question.domain === domain.id && question.type === "single")
      .slice(0, QUESTIONS_A_DOMAIN)
      .map(({ id }) => ({ id })),
  );
  const spec = specSchema.parse({ kind: "team", title: "Every domain", minutes: 60, items });
  const { id: assessmentId } = await createAssessment(db, access, { pack, spec });
  const members = await db.select().from(users).where(inArray(users.id, memberIds));
  const roster = await db
    .insert(people)
    .values(
      members.map(({ id, email }, at) => ({ orgId, userId: id, email, role: "member" as const, name: `Member ${at}` })),
    )
    .returning();
  await assignPeople(db, access, { assessmentId, personIds: roster.map(({ id }) => id) });

  const assignments = await listAssignments(db, access, assessmentId);
  for (const user of members) {
    const assignment = assignments.find(({ userId }) => userId === user.id);
    if (!assignment) throw new Error("A member was not assigned the assessment.");
    const sittingId = await startAssignment(db, { host, pack, user }, assignment);
    // The options are shuffled for each sitting, so always picking the first is right now and then.
    await db
      .update(sittingItems)
      .set({ draft: { picked: [0], text: "" } })
      .where(eq(sittingItems.sittingId, sittingId));
    await submitSitting(db, { userId: user.id, sittingId });
  }
  for (let waited = 0; waited < GRADING_SECONDS; waited++) {
    if ((await listAssignments(db, access, assessmentId)).every(({ status }) => status === "graded"))
      return `/orgs/${orgId}/assessments/${assessmentId}`;
    await sleep(1000);
  }
  throw new Error("The server did not grade the team's sittings.");
}
