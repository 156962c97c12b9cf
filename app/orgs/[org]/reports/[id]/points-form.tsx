import type { ReactElement, ReactNode } from "react";
import { Confirm } from "@/app/_ui/confirm";
import { Field } from "@/app/_ui/field";
import type { ResultItem } from "@/lib/assessing/assessments/results/results";
import { formatPoints } from "@/lib/base/wording";
import { changePointsAction } from "./points-action";

/** `org` and `id` name the organisation and the assignment. */
type Props = { org: string; id: string; item: ResultItem };

function ReasonField(): ReactElement {
  return (
    <Field label="Reason" hint="It stays in the audit log after their data is deleted, so leave out their name.">
      <input name="reason" required maxLength={300} className="field" />
    </Field>
  );
}

/** The buttons with which a manager changes one person's points for one item, or undoes that. */
export function PointsForm({ org, id, item }: Props): ReactNode {
  if (item.voided !== undefined) return null;
  const common = { action: changePointsAction, fields: { org, id, itemId: item.itemId } };
  return (
    <span className="inline-flex gap-2 print:hidden">
      <Confirm {...common} label="Change points" title={`Change the points for item ${item.position}`} confirm="Change">
        <p className="text-muted">Only this person's score changes. The report shows that it was changed, and why.</p>
        <Field label={`Points, out of ${formatPoints(item.points)}`}>
          <input
            name="points"
            type="number"
            required
            min={0}
            max={item.points}
            step="any"
            defaultValue={formatPoints((item.score ?? 0) * item.points)}
            className="field w-28"
          />
        </Field>
        <ReasonField />
      </Confirm>
      {item.adjusted && (
        <Confirm {...common} label="Undo the change" title="Go back to the graded points?" confirm="Go back">
          <ReasonField />
        </Confirm>
      )}
    </span>
  );
}
