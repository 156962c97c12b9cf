import { type ShownTask, withhold } from "@/app/_report/withhold";
import { db } from "@/app/_server/context";
import { withQuery } from "@/app/_ui/urls";
import { orgPath } from "@/app/orgs/access";
import { nameMask } from "@/lib/assessing/assessments/panel/name-mask";
import { type Result, withMaskedReasons } from "@/lib/assessing/assessments/results/results";
import { loadSimilarityNotes, type SimilarityNote } from "@/lib/assessing/assessments/results/similarity";
import { loadTasks } from "@/lib/assessing/assessments/results/tasks";
import { loadItems } from "@/lib/assessing/sittings/sittings";

/** One person in the comparison. `page` is the address of their report. */
export type Column = Result & {
  name: string;
  page: string;
  startedAt: number;
  tasks: ShownTask[];
  notes: SimilarityNote[];
};

export async function loadColumn(
  loaded: Result,
  { blind, withheld }: { blind?: string; withheld: ReadonlySet<string> },
): Promise<Column> {
  const { assignment } = loaded;
  const { id, sitting, name, code } = assignment;
  const mask = blind ? nameMask(assignment) : String;
  const result = withMaskedReasons(loaded, mask);
  const positions = result.items.flatMap(({ kind, position }) => (kind === "scenario" ? position : []));
  const [items, notes] = await Promise.all([
    sitting ? loadItems(db(), sitting.id, positions) : [],
    loadSimilarityNotes(db(), result),
  ]);
  return {
    ...result,
    name: blind ? `Candidate ${code}` : name,
    page: withQuery(orgPath(assignment, "reports", id), { blind }),
    startedAt: sitting?.startedAt.getTime() ?? 0,
    tasks: (await loadTasks(db(), { result, items, mask })).map((task) =>
      withheld.has(task.item.itemId) ? withhold(task) : task,
    ),
    notes,
  };
}
