import type { ReactElement, ReactNode } from "react";
import { describeHarm, describeRepair } from "@/app/_report/wording";
import { CopyField } from "@/app/_ui/copy";
import { formatDuration } from "@/app/_ui/dates";
import { LocalTime } from "@/app/_ui/local-time";
import { StatusBadge } from "@/app/assigned/status-badge";
import { WRAPPING } from "@/app/orgs/table-styles";
import { DecisionBadges } from "@/app/panel/badges";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import type { Result } from "@/lib/assessing/assessments/results/results";
import type { FindingCounts } from "@/lib/assessing/assessments/results/tasks";
import { count } from "@/lib/base/wording";
import { TakerControls } from "./taker-controls";

/** Which of the optional columns the table has. */
export type Columns = { findings: boolean; stage: boolean };

function FindingsCell({ counts }: { counts: FindingCounts | undefined }): ReactNode {
  if (!counts || counts.known + counts.unknown === 0) return null;
  return (
    <>
      <span className={counts.harmful > 0 ? "font-medium text-bad" : counts.known > 0 ? "" : "text-muted"}>
        {describeHarm(counts)}
      </span>
      <span className="block text-xs text-muted empty:hidden">{describeRepair(counts)}</span>
    </>
  );
}

type Taker = { assignment: Assignment; result?: Result; findings?: FindingCounts };

type Props = { taker: Taker; columns: Columns; notes: number; link: string | undefined };

export function TakerRow({ taker: { assignment, result, findings }, columns, notes, link }: Props): ReactElement {
  const { name, code, email, extraMinutes, candidateId, sitting } = assignment;
  return (
    <tr className={WRAPPING.row}>
      <th scope="row" className="min-w-40 wrap-anywhere max-md:flex-1">
        {name}
        <span className="block text-xs font-normal text-muted">
          {[candidateId && code, email !== name && email, extraMinutes > 0 && `${extraMinutes} extra minutes`]
            .filter(Boolean)
            .join(" · ")}
        </span>
        {assignment.emailVerified === false && (
          <span className="block text-xs font-normal text-warn">Address not verified</span>
        )}
      </th>
      <td>
        <StatusBadge assignment={assignment} results={result ? [result] : []} />
        {result?.counted.some(({ adjusted }) => adjusted) && (
          <span className="block text-xs text-warn">Points changed</span>
        )}
      </td>
      {link ? (
        <td colSpan={columns.findings ? 3 : 2} className="max-md:basis-full">
          <CopyField label={`Link of ${name}`} text={link} className="md:max-w-80" />
        </td>
      ) : (
        <>
          <td className="whitespace-nowrap text-muted">{sitting && <LocalTime at={sitting.startedAt} dateOnly />}</td>
          <td className="whitespace-nowrap tabular-nums">{result && formatDuration(result.seconds)}</td>
          {columns.findings && (
            <td>
              <FindingsCell counts={findings} />
              {notes > 0 && (
                <span className="block text-xs font-medium text-warn">{count(notes, "similarity note")}</span>
              )}
            </td>
          )}
        </>
      )}
      {columns.stage && (
        <td>
          <DecisionBadges stage={assignment.stage} decision={assignment.decision} />
        </td>
      )}
      <td className="max-md:basis-full">
        <TakerControls assignment={assignment} />
      </td>
    </tr>
  );
}
