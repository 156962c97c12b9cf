import { sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, users } from "../../../db/schema";
import { QUESTION_PREFIX } from "../../engine/content/exploration";
import { EMBARGOED, isEmbargoed } from "../answers/embargo";
import { isReserved, RESERVED } from "../answers/reserved";
import { isOpen } from "../attempts/sitting-rules";

type Row = { id: string; sitting: boolean } & Record<"open" | "suspended" | "embargoed" | "reserved", boolean | null>;

// The same as `governingItem`.
const itemId = sql`(case when starts_with(scenario_id, ${QUESTION_PREFIX}) then substr(scenario_id, ${QUESTION_PREFIX.length + 1}::int) else scenario_id end)`;

/**
 * Returns the attempts whose shells must close, each with the reason. `leases` maps an attempt to its shell's lease.
 */
export async function revokedSessions(db: Db, leases: Map<string, string>): Promise<[id: string, reason: string][]> {
  if (leases.size === 0) return [];
  const ids = `{${[...leases.keys()]}}`;
  const held = `{${[...leases.values()]}}`;
  // This runs every second for every open terminal, so it gives only the rows that need action. It is not prepared,
  // because a plan made for a few terminals is ruinous for hundreds.
  const rows = await db.execute<Row>(sql`select id, sitting, open, suspended, embargoed, reserved from (
    select held.id, ${attempts}.lease = held.lease as leased, sitting_id is not null as sitting,
      ${attempts}.id is not null and ${isOpen} as open,
      (select suspended_at is not null from ${users} where ${users}.id = ${attempts}.user_id) as suspended,
      sitting_id is null and ${isEmbargoed(sql`${attempts}.user_id`, itemId)} as embargoed,
      sitting_id is null and ${isReserved(itemId)} as reserved
    from unnest(${ids}::text::uuid[], ${held}::text::uuid[]) held (id, lease)
    left join ${attempts} on ${attempts}.id = held.id) checked
    where leased is not true or not open or suspended or embargoed or reserved`);
  return rows.map((row) => [row.id, reasonFor(row)]);
}

function reasonFor(row: Row): string {
  if (!row.open) return row.sitting ? "The test has ended." : "This attempt has ended.";
  // Signing out only closes the socket, and would leave whatever runs in the shell running.
  if (row.suspended) return "You have been signed out, because this account is suspended.";
  if (row.embargoed) return EMBARGOED;
  if (row.reserved) return RESERVED;
  return "This attempt was pushed to, or reopened somewhere else. Reopen the terminal to continue from that work.";
}
