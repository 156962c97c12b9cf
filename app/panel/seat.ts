import { notFound } from "next/navigation";
import { z } from "zod";
import { knownViewer, pageViewer } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { orNotFound, parseInput } from "@/app/_server/input";
import type { ReportItemRef } from "@/lib/assessing/assessments/hiring/replay";
import { getReviewable, getSeat, type Seat } from "@/lib/assessing/assessments/panel/seats";

export type PanelParams<More = unknown> = { params: Promise<{ assessment: string } & More> };
export type PanelReportParams<More = unknown> = PanelParams<{ id: string } & More>;

const reportSchema = z.object({ assessment: z.uuid(), id: z.uuid() });

export function panelPath(assessmentId: string, ...parts: string[]): string {
  return ["/panel", assessmentId, ...parts].join("/");
}

/** The viewer's seat, for a page. A user who is not on the panel gets a 404. */
export async function pageSeat({ params }: PanelParams, ...parts: string[]): Promise<Seat> {
  const assessmentId = z.uuid().safeParse((await params).assessment).data ?? notFound();
  const user = await pageViewer(panelPath(assessmentId, ...parts));
  return orNotFound(getSeat(db(), user.id, assessmentId));
}

/** The viewer's seat and the id of the report, from a route's path or an action's form. */
export async function seatIn(input: unknown): Promise<{ seat: Seat; id: string }> {
  const { assessment, id } = parseInput(reportSchema, input);
  return { seat: await getSeat(db(), (await knownViewer()).id, assessment), id };
}

export async function reviewersReport(
  props: PanelReportParams<{ position: string }>,
): Promise<Omit<ReportItemRef, "position">> {
  const { seat, id } = await seatIn(await props.params);
  return { assignment: await getReviewable(db(), seat, id), viewerId: seat.userId, blind: seat.hideNames };
}
