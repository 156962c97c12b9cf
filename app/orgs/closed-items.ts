import { withheldItems } from "@/app/_server/catalogue";
import { embargoed } from "@/app/_server/context";

/** The items whose answers this manager may not see: those kept from the organisation, and any in a live sitting of their own. */
export async function closedToManager(org: { id: string }): Promise<ReadonlySet<string>> {
  const [withheld, own] = await Promise.all([withheldItems(org.id), embargoed()]);
  return new Set([...withheld, ...own]);
}
