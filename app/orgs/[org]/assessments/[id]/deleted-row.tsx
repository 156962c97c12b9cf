import type { ReactElement } from "react";
import { LocalTime } from "@/app/_ui/local-time";
import { WRAPPING } from "@/app/orgs/table-styles";
import type { DeletedCandidate } from "@/lib/assessing/assessments/hiring/deleted-candidates";

type Props = { candidate: DeletedCandidate; columns: number };

/** The row of a candidate who deleted their data, for a table of takers that has this many `columns`. */
export function DeletedRow({ candidate: { code, deletedAt }, columns }: Props): ReactElement {
  return (
    <tr className={WRAPPING.row}>
      <th scope="row" className="font-normal text-muted">{`Candidate ${code}`}</th>
      <td colSpan={columns - 1} className="text-muted">
        Deleted their data on <LocalTime at={deletedAt} />
      </td>
    </tr>
  );
}
