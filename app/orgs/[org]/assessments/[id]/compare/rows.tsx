import type { ReactElement, ReactNode } from "react";
import { HabitLines } from "@/app/_report/finding-lines";
import { ItemPoints, PointsChange } from "@/app/_report/item-points";
import { NoteLines } from "@/app/_report/summary";
import {
  brokenGuards,
  describeActivity,
  describeAims,
  describeGuards,
  describeHarm,
  describeRepair,
} from "@/app/_report/wording";
import { formatDuration } from "@/app/_ui/dates";
import { Lead } from "@/app/_ui/markdown";
import { PINNED } from "@/app/orgs/table-styles";
import { DecisionBadges } from "@/app/panel/badges";
import { Outcome } from "@/app/sittings/history";
import { totalsOf } from "@/lib/assessing/assessments/results/activity";
import type { ResultItem } from "@/lib/assessing/assessments/results/results";
import { countedGoals, countFindings } from "@/lib/assessing/assessments/results/tasks";
import type { Column } from "./columns";
import { differenceOf } from "./differences";
import { TaskCell } from "./task-cell";

type Columns = { columns: Column[] };

/** `tint` marks a cell that needs a second look. */
type RowProps = Columns & {
  title: ReactNode;
  caveat?: string;
  cell: (column: Column) => ReactNode;
  tint?: (column: Column) => "bad" | "warn" | false;
};

const TINTS = { bad: "bg-bad/8", warn: "bg-warn/10" };

export function Row({ columns, title, caveat, cell, tint }: RowProps): ReactElement {
  return (
    <tr className="align-top">
      <th scope="row" className={`${PINNED} font-normal!`}>
        <span className="line-clamp-2">{title}</span>
        {caveat && <span className="mt-1 block text-xs text-warn">{caveat}</span>}
      </th>
      {columns.map((column) => {
        const tone = tint?.(column);
        return (
          <td key={column.assignment.id} className={`border-l tabular-nums ${tone ? TINTS[tone] : ""}`}>
            {cell(column) ?? <span className="text-muted">–</span>}
          </td>
        );
      })}
    </tr>
  );
}

function Noted({ note, children }: { note: string; children: ReactNode }): ReactElement {
  return (
    <p>
      {children} {note && <span className="text-xs text-muted">{`· ${note}`}</span>}
    </p>
  );
}

function findingsOf({ tasks }: Column): ReturnType<typeof countFindings> {
  return countFindings(tasks.map(({ findings }) => findings));
}

function FindingsCell({ column }: { column: Column }): ReactElement {
  const counts = findingsOf(column);
  return (
    <>
      <Noted note={describeRepair(counts)}>
        <span className={counts.harmful > 0 ? "font-semibold text-bad" : ""}>{describeHarm(counts)}</span>
      </Noted>
      <ul className="text-xs leading-[18px] empty:hidden">
        <HabitLines tasks={column.tasks} page={column.page} />
      </ul>
    </>
  );
}

/** The figures that open each report. */
export function OverallRows({ columns }: Columns): ReactElement {
  const withTasks = columns.some(({ tasks }) => tasks.length > 0);
  return (
    <>
      <Row
        columns={columns}
        title="Score"
        cell={({ score, counted }) => (
          <Noted note={counted.some(({ adjusted }) => adjusted) ? "points changed" : ""}>
            <Outcome state="graded" score={score} />
          </Noted>
        )}
      />
      {withTasks && (
        <>
          <Row
            columns={columns}
            title="Goals met"
            tint={({ tasks }) =>
              brokenGuards(countedGoals(tasks)) > 0 ? "bad" : countedGoals(tasks).some(({ met }) => !met) && "warn"
            }
            cell={({ tasks }) => (
              <Noted note={describeGuards(countedGoals(tasks))}>{describeAims(countedGoals(tasks))}</Noted>
            )}
          />
          <Row
            columns={columns}
            title="Findings"
            tint={(column) => findingsOf(column).harmful > 0 && "bad"}
            cell={(column) => <FindingsCell column={column} />}
          />
        </>
      )}
      {columns.some(({ notes }) => notes.length > 0) && (
        <Row
          columns={columns}
          title="Similar work"
          tint={({ notes }) => notes.length > 0 && "warn"}
          cell={({ notes }) => (
            <div className="text-xs leading-[18px]">
              {notes.length > 0 ? <NoteLines notes={notes} /> : <span className="text-muted">No notes</span>}
            </div>
          )}
        />
      )}
      <Row columns={columns} title="Time used" cell={({ seconds }) => formatDuration(seconds)} />
      {withTasks && (
        <Row
          columns={columns}
          title="Commands"
          cell={({ tasks }) => describeActivity(totalsOf(tasks.map(({ activity }) => activity)))}
        />
      )}
      {columns.some(({ assignment }) => assignment.stage || assignment.decision) && (
        <Row
          columns={columns}
          title="Stage and decision"
          cell={({ assignment: { stage, decision } }) => <DecisionBadges stage={stage} decision={decision} />}
        />
      )}
    </>
  );
}

/** `open` shows each task's commands. */
export function ItemRow({
  columns,
  item: { itemId, kind },
  title,
  open,
}: Columns & { item: ResultItem; title: string; open: boolean }): ReactElement {
  function cell({ tasks, counted, page, startedAt }: Column): ReactNode {
    const task = tasks.find(({ item }) => item.itemId === itemId);
    if (task) return <TaskCell task={task} page={page} startedAt={startedAt} open={open} />;
    const item = counted.find((each) => each.itemId === itemId);
    return (
      item && (
        <>
          <ItemPoints item={item} />
          <PointsChange item={item} />
        </>
      )
    );
  }
  // Notes name a task by its number, which differs between people only if each had a draw of their own.
  const positions = new Set(
    columns.flatMap(({ counted }) => counted.flatMap((item) => (item.itemId === itemId ? item.position : []))),
  );
  const number = kind === "scenario" && positions.size === 1 ? `${[...positions][0]}. ` : "";
  return (
    <Row
      columns={columns}
      title={
        <>
          {number}
          <Lead>{title}</Lead>
        </>
      }
      caveat={differenceOf(columns.flatMap(({ tasks }) => tasks.filter(({ item }) => item.itemId === itemId)))}
      cell={cell}
    />
  );
}
