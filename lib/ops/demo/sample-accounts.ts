import { type Db, one } from "../../../db/client";
import { users } from "../../../db/schema";
import { USER_COLUMNS, type User } from "../../people/auth/accounts";
import { hashPassword } from "../../people/auth/password";

export const OWNER_EMAIL = "owner@example.com";
export const MEMBER_EMAIL = memberEmail(1);
const MEMBERS = 12;

function memberEmail(number: number): string {
  return `member-${number}@example.com`;
}

/** Adds the instance's administrator and the members of one team, all with the same password. */
export async function addSampleAccounts(db: Db, password: string): Promise<{ owner: User; members: User[] }> {
  const passwordHash = await hashPassword(password);
  const add = (accounts: Pick<User, "role" | "name" | "email">[]): Promise<User[]> =>
    db
      .insert(users)
      .values(accounts.map((account) => ({ ...account, passwordHash, emailVerifiedAt: new Date() })))
      .returning(USER_COLUMNS);
  const numbers = Array.from({ length: MEMBERS }, (_, at) => at + 1);
  return {
    owner: one(await add([{ role: "admin", name: "Sample owner", email: OWNER_EMAIL }])),
    members: await add(numbers.map((n) => ({ role: "member", name: `Sample member ${n}`, email: memberEmail(n) }))),
  };
}
