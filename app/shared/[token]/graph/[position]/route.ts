import { graphRoute } from "@/app/_report/routes";
import { sharedItem } from "@/app/shared/shared-report";

export const GET = graphRoute(sharedItem);
