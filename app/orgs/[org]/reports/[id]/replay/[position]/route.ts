import { replayRoute } from "@/app/_report/routes";
import { managersReport } from "../../item-params";

export const GET = replayRoute(managersReport);
