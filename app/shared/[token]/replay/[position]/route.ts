import { replayRoute } from "@/app/_report/routes";
import { sharedItem } from "@/app/shared/shared-report";

export const GET = replayRoute(sharedItem);
