import { and, eq, ne } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { assessments, people } from "../../../db/schema";
import type { Access } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import type { Sitting } from "../sittings/sittings";
import { startSitting } from "../sittings/start";
import { type Assessment, previewSource } from "./assessments";
import { blueprintOf } from "./blueprints";
import type { TakerContext } from "./start-assignment";

/** Starts a manager's trial sitting, which is not part of the results. It reveals the keys, so it is audited. */
export async function startPreview(
  db: Db,
  access: Access,
  { host, pack, user }: TakerContext,
  { id, spec, drawn }: Assessment,
): Promise<string> {
  const terms = { ownTools: spec.ownTools, credit: spec.credit, title: `Preview: ${spec.title}` };
  await audit(db, access, `Previewed “${spec.title}”`);
  return startSitting(db, {
    host,
    user,
    bank: pack,
    blueprint: blueprintOf(pack, spec, drawn),
    terms,
    kind: "preview",
    sourceId: previewSource(id),
  });
}

/** Finds the assessment that a sitting previews, but only while its user still manages the organisation. */
export async function findPreviewed(
  db: Db,
  { userId, sourceId }: Sitting,
): Promise<{ id: string; orgId: string } | undefined> {
  const id = sourceId.slice(previewSource("").length);
  const [managed] = await db
    .select({ id: assessments.id, orgId: assessments.orgId })
    .from(assessments)
    .innerJoin(people, eq(people.orgId, assessments.orgId))
    .where(and(eq(assessments.id, id), eq(people.userId, userId), ne(people.role, "member")));
  return managed;
}
