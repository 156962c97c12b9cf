import { db } from "@/app/_server/context";
import { parseInput } from "@/app/_server/input";
import { jsonReply, readJson } from "@/app/_server/json-route";
import { type PanelReportParams, seatIn } from "@/app/panel/seat";
import { loadOwnScorecard, saveScorecard } from "@/lib/assessing/assessments/panel/scorecards";
import { getReviewable } from "@/lib/assessing/assessments/panel/seats";
import { scorecardSaveSchema } from "@/lib/assessing/assessments/panel/terms";

// This is a route because a server action's id changes with each build, and a draft must keep saving through an upgrade.

export function GET(_: Request, props: PanelReportParams): Promise<Response> {
  return jsonReply(async () => {
    const { seat, id } = await seatIn(await props.params);
    await getReviewable(db(), seat, id);
    return loadOwnScorecard(db(), seat, id);
  });
}

export function POST(request: Request, props: PanelReportParams): Promise<Response> {
  return jsonReply(async () => {
    const { seat, id } = await seatIn(await props.params);
    return saveScorecard(db(), seat, { id, ...parseInput(scorecardSaveSchema, await readJson(request)) });
  });
}
