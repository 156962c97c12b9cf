import { positionSchema } from "@/app/_report/routes";
import { practicePack, withheldItems } from "@/app/_server/catalogue";
import { db, embargoed } from "@/app/_server/context";
import { parseInput } from "@/app/_server/input";
import { type Assignment, sittingsOf } from "@/lib/assessing/assessments/assignments";
import type { ReportItemRef } from "@/lib/assessing/assessments/hiring/replay";
import { findSharedReport, type SharedReport } from "@/lib/assessing/assessments/panel/report-links";
import { loadScoredItems, type ScoredItem } from "@/lib/assessing/sittings/score";
import { AppError } from "@/lib/base/errors";
import { EMBARGOED } from "@/lib/learning/answers/embargo";

export type SharedParams<More = unknown> = { params: Promise<{ token: string } & More> };

export const LINK_GONE = "This link does not work";

async function itemsOf(assignment: Assignment): Promise<ScoredItem[]> {
  return [...(await loadScoredItems(db(), sittingsOf([assignment]))).values()].flat();
}

/** The ids of the sitting's items that are not open to practice now: those that are reserved or private. */
export async function protectedItems(assignment: Assignment): Promise<Set<string>> {
  const [pack, items] = await Promise.all([practicePack(), itemsOf(assignment)]);
  return new Set(items.map(({ itemId }) => itemId).filter((id) => !pack.questions.has(id) && !pack.scenarios.has(id)));
}

/** A link never shows what the organisation itself may not see. */
export function withheldBy({ link, assignment }: SharedReport): Promise<ReadonlySet<string>> {
  return link.showProtected ? withheldItems(assignment.org.id) : protectedItems(assignment);
}

export async function sharedItem({
  params,
}: SharedParams<{ position: string }>): Promise<Omit<ReportItemRef, "position">> {
  const { token, position } = await params;
  const shared = await findSharedReport(db(), token);
  if (!shared) throw new AppError("not-found", `${LINK_GONE} any more.`);
  const { link, assignment } = shared;
  const asked = parseInput(positionSchema, position);
  const itemId = (await itemsOf(assignment)).find((item) => item.position === asked)?.itemId ?? "";
  if ((await withheldBy(shared)).has(itemId)) throw new AppError("forbidden", "This link does not show that work.");
  if ((await embargoed()).has(itemId)) throw new AppError("forbidden", EMBARGOED);
  return { assignment, blind: link.hideName };
}
