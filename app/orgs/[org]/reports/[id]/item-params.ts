import { z } from "zod";
import { positionSchema } from "@/app/_report/routes";
import { db } from "@/app/_server/context";
import { parseInput } from "@/app/_server/input";
import { type OrgParams, pageAccess } from "@/app/orgs/access";
import { type Assignment, getAssignment } from "@/lib/assessing/assessments/assignments";

export type ReportItemParams = OrgParams<{ id: string; position: string }>;

/** An item within a report. */
export const itemParamsSchema = z.object({ id: z.uuid(), position: positionSchema });

export async function managersReport(props: ReportItemParams): Promise<{ assignment: Assignment; viewerId?: string }> {
  const access = await pageAccess(props);
  const { id } = parseInput(itemParamsSchema, await props.params);
  return { assignment: await getAssignment(db(), access, id), viewerId: access.actorId };
}
