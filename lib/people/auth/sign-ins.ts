import { createHash } from "node:crypto";
import { and, eq, gt, isNull, lt, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { encode, getToken } from "next-auth/jwt";
import { z } from "zod";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { instanceSettings, signIns, users } from "../../../db/schema";
import type { Settings } from "../../base/settings";
import { USER_COLUMNS, type User } from "./accounts";
import { hashToken } from "./secrets";
import { admitsGuests, type SignUpMode } from "./sign-up-rule";

export const SIGN_IN_SECONDS = 90 * 24 * 60 * 60;

export type Viewer = User & { signInId: string };

const tokenSchema = z.object({ signInId: z.uuid() });
// Suspending deletes an account's sign-ins, but one may be recorded at the same moment.
const isValid = and(gt(signIns.expiresAt, sql`now()`), isNull(users.suspendedAt));
const signUpMode = sql<SignUpMode | null>`(select ${instanceSettings.signUp} from ${instanceSettings})`;

export function sessionCookie(settings: Settings): { name: string; secure: boolean } {
  const secure = settings.PUBLIC_URL?.startsWith("https:") ?? false;
  // Cookies ignore ports, so without this two instances on one machine would sign each other's users out.
  const instance = settings.PUBLIC_URL
    ? ""
    : `.${createHash("sha256").update(`cookie:${settings.AUTH_SECRET}`).digest("hex").slice(0, 8)}`;
  return { name: `${secure ? "__Host-" : ""}gitproof.session${instance}`, secure };
}

export async function recordSignIn(db: Db, userId: string): Promise<string> {
  const expiresAt = new Date(Date.now() + SIGN_IN_SECONDS * 1000);
  return one(await db.insert(signIns).values({ userId, expiresAt }).returning()).id;
}

/** Signs a user in without a browser, and gives the `Cookie` header. For benchmarks and tests. */
export async function issueCookie(db: Db, settings: Settings, userId: string): Promise<string> {
  const { name } = sessionCookie(settings);
  const token = { signInId: await recordSignIn(db, userId) };
  return `${name}=${await encode({ token, secret: settings.AUTH_SECRET ?? [], salt: name })}`;
}

export async function revokeSignIn(db: Db, signInId: string): Promise<void> {
  await db.delete(signIns).where(eq(signIns.id, signInId));
}

/** Cached, because decrypting is slower than the query that follows, and a browser repeats the same cookies. */
const decrypted = new LRUCache<string, string>({ max: 20_000, ttl: 60_000 });

async function signInIdIn(settings: Settings, cookie: string): Promise<string | undefined> {
  const secret = settings.AUTH_SECRET;
  const cookieName = sessionCookie(settings).name;
  const key = hashToken(`${secret} ${cookieName} ${cookie}`);
  const known = decrypted.get(key);
  if (known) return known;
  const { data } = tokenSchema.safeParse(await getToken({ req: { headers: { cookie } }, secret, cookieName }));
  if (data) decrypted.set(key, data.signInId);
  return data?.signInId;
}

const viewerOf = prepared("viewer", (db) =>
  db
    .select({ ...USER_COLUMNS, signInId: signIns.id, signUpMode })
    .from(signIns)
    .innerJoin(users, eq(users.id, signIns.userId))
    .where(and(eq(signIns.id, sql.placeholder("id")), isValid)),
);

async function findSignIn(
  db: Db,
  settings: Settings,
  cookie: string,
): Promise<{ viewer: Viewer; admitted: boolean } | undefined> {
  const id = await signInIdIn(settings, cookie);
  const [row] = id ? await viewerOf(db).execute({ id }) : [];
  if (!row) return undefined;
  const { signUpMode: mode, ...viewer } = row;
  return { viewer, admitted: viewer.role !== "guest" || admitsGuests(settings, mode) };
}

/** Who a request's cookies belong to. Decrypting proves only that we issued the token, so its row is checked too. */
export async function findViewer(db: Db, settings: Settings, cookie: string): Promise<Viewer | undefined> {
  const found = await findSignIn(db, settings, cookie);
  return found?.admitted ? found.viewer : undefined;
}

/** Also finds a guest who is no longer let in, so that their work can still pass to an account. */
export async function findGuest(db: Db, settings: Settings, cookie: string): Promise<Viewer | undefined> {
  const found = await findSignIn(db, settings, cookie);
  return found?.viewer.role === "guest" ? found.viewer : undefined;
}

/** Which of these sign-ins have not expired or been revoked. With `settings`, a guest's counts only while guests are let in. */
export async function validSignIns(db: Db, ids: string[], settings?: Settings): Promise<Set<string>> {
  // The ids are one value, because the relay asks about hundreds every second.
  const rows = await db
    .select({ id: signIns.id, role: users.role, signUpMode })
    .from(signIns)
    .innerJoin(users, eq(users.id, signIns.userId))
    .where(and(sql`${signIns.id} in (select unnest(${`{${ids}}`}::text::uuid[]))`, isValid));
  const admitted = rows.filter((row) => row.role !== "guest" || !settings || admitsGuests(settings, row.signUpMode));
  return new Set(admitted.map((row) => row.id));
}

export async function pruneSignIns(db: Db): Promise<void> {
  await db.delete(signIns).where(lt(signIns.expiresAt, new Date()));
}
