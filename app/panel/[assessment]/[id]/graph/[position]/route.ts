import { graphRoute } from "@/app/_report/routes";
import { reviewersReport } from "@/app/panel/seat";

export const GET = graphRoute(reviewersReport);
