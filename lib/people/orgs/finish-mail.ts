import { and, eq, inArray, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { people, users } from "../../../db/schema";
import type { Access } from "./access";

// Who gets an email when someone finishes an assessment.

export type Recipient = { personId: string; userId: string; address: string };

function ownRow({ org, actorId }: Access) {
  return and(eq(people.orgId, org.id), actorId ? eq(people.userId, actorId) : sql`false`);
}

export async function wantsFinishMail(db: Db, access: Access): Promise<boolean> {
  return (await db.$count(people, and(ownRow(access), people.finishMail))) > 0;
}

/** Each manager chooses for themselves, and for one organisation. */
export async function setFinishMail(db: Db, access: Access, finishMail: boolean): Promise<void> {
  await db.update(people).set({ finishMail }).where(ownRow(access));
}

/** The owners and managers who have joined, are not suspended and have not turned it off. */
export async function finishMailRecipients(db: Db, orgId: string): Promise<Recipient[]> {
  const rows = await db
    .select({ personId: people.id, userId: users.id, address: users.email })
    .from(people)
    .innerJoin(users, and(eq(users.id, people.userId), isNull(users.suspendedAt)))
    .where(and(eq(people.orgId, orgId), inArray(people.role, ["owner", "manager"]), people.finishMail));
  return rows.flatMap(({ address, ...ids }) => (address ? { ...ids, address } : []));
}
