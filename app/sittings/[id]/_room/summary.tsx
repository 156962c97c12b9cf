import { Flag } from "lucide-react";
import type { ReactElement } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { Problem } from "@/app/_ui/feedback";
import { takeFocus } from "@/app/_ui/focus";
import { StatusIcon } from "@/app/_ui/indicators";
import { list } from "@/lib/base/wording";
import { submitAction } from "../../actions";
import { progressOf } from "./progress";
import type { RoomItem } from "./room-item";
import type { LiveSitting } from "./use-sitting";

type Props = { id: string; live: LiveSitting; items: RoomItem[]; onGo: (position: number) => void };

export function Summary({ id, live, items, onGo }: Props): ReactElement {
  const rows = items.map((item) => ({ item, ...progressOf(live, item) }));
  const done = rows.filter((row) => row.done).length;
  const flagged = rows.filter((row) => row.flagged).length;
  const noteless = rows.filter((row) => row.lacksNote).map(({ item }) => String(item.position));
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <div className="flex flex-wrap items-end justify-between gap-4">
        <div className="grid gap-1">
          <h2 ref={takeFocus} tabIndex={-1} className="title outline-none">
            Before you hand in
          </h2>
          <p className="text-muted">
            {`${done} of ${items.length} answered, ${flagged} flagged. `}
            {live.answers.settled ? "Nothing can be changed afterwards." : "Some answers are not saved yet."}
          </p>
        </div>
        <ActionButton
          action={submitAction}
          fields={{ sittingId: id }}
          {...(!live.answers.settled && { disabled: true })}
        >
          Hand in
        </ActionButton>
      </div>
      {live.midCommand.map((position) => (
        <Problem
          key={position}
        >{`When you left item ${position}, a command was running, the editor was open or a save had failed. Only what was saved is graded, so go back and finish it.`}</Problem>
      ))}
      {noteless.length > 0 && (
        <p className="rounded-md bg-warn/10 px-3 py-2 text-warn">
          {noteless.length > 1 ? `Items ${list(noteless)} have` : `Item ${noteless[0]} has`} no closing note. A note
          says what happened. It is not scored, and you can hand in without one.
        </p>
      )}
      <ol aria-label="Your answers" className="card divide-y overflow-hidden">
        {rows.map(({ item, done, flagged, lacksNote, label }) => (
          <li key={item.position}>
            <button
              type="button"
              onClick={() => onGo(item.position)}
              className="flex w-full items-start gap-3 px-4 py-2.5 text-left -outline-offset-2 hover:bg-sunken/60"
            >
              <StatusIcon status={done ? "started" : "untried"} label={done ? "Done" : "Not done"} />
              <span className="w-5 shrink-0 text-muted tabular-nums">{item.position}</span>
              <span className="line-clamp-1 min-w-0 flex-1">{item.lead}</span>
              <span
                className={`flex shrink-0 items-center gap-1 text-xs leading-5 ${flagged || !done || lacksNote ? "text-warn" : "text-muted"}`}
              >
                {flagged && <Flag size={12} aria-hidden />} {label}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
