import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { type OrgParams, pageAccess } from "@/app/orgs/access";
import { exportRoster } from "@/lib/people/orgs/roster";

async function send(_: Request, props: OrgParams): Promise<Response> {
  const access = await pageAccess(props);
  return streamDownload(`${access.org.name} roster`, "csv", exportRoster(db(), access));
}

export const GET = withTextErrors(send);
