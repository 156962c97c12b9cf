import { replayRoute } from "@/app/_report/routes";
import { reviewersReport } from "@/app/panel/seat";

export const GET = replayRoute(reviewersReport);
