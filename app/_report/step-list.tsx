import type { ReactElement, ReactNode } from "react";
import { Shape } from "@/app/_ui/shape";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { byStep } from "@/lib/assessing/assessments/results/step";
import type { Task } from "@/lib/assessing/assessments/results/tasks";
import { FINDING_TITLES } from "@/lib/engine/findings/finding";
import { MessageLines } from "./message-line";
import { momentHref } from "./moment";
import type { Caption } from "./player";
import { StepText } from "./step-text";
import { formatElapsed } from "./timeline";

/** Each finding at its frame, and each repair at its own. */
export function captionsOf({ findings }: Task, { brief = false } = {}): Caption[] {
  const all = (findings?.findings ?? []).flatMap(({ kind, good, text, snapshotId, repaired }): Caption[] => [
    { frame: snapshotId, good, text: brief || good ? FINDING_TITLES[kind] : text },
    ...(repaired
      ? [{ frame: repaired.snapshotId, good: true, text: `Repaired: ${FINDING_TITLES[kind].toLowerCase()}` }]
      : []),
  ]);
  return [...new Map(all.map((caption) => [`${caption.frame} ${caption.text}`, caption])).values()];
}

/** `page` is the report's address, where the list is on another page. `brief` gives only each finding's kind. */
type Props = { task: Task; startedAt: number; page?: string; brief?: boolean };

/** Everything that was run, with the messages and findings under the step that caused them. Each step opens the replay there. */
export function StepList({ task, startedAt, page = "", brief }: Props): ReactElement {
  const { steps } = task.activity;
  const captions = byStep(steps, captionsOf(task, { brief }));
  const messages = byStep(steps, task.activity.messages);
  const saidIn = (at: number): ReactNode =>
    messages.has(at) && (
      <p className="grid grid-cols-1 gap-0.5 pr-1 pb-0.5 pl-6.5">
        <MessageLines messages={messages.get(at) ?? []} clamp />
      </p>
    );
  return (
    <ol aria-label="Steps" className="plain-code text-xs leading-[18px]">
      {messages.has(-1) && <li>{saidIn(-1)}</li>}
      {[...steps.entries()].map(([at, step]) => {
        const own = captions.get(at) ?? [];
        return (
          <li
            key={at}
            className={`break-inside-avoid rounded ${own.some(({ good }) => !good) ? "my-0.5 bg-bad/8" : ""}`}
          >
            <a
              href={page + momentHref({ position: task.item.position, frame: step.frame })}
              className="flex gap-2 rounded px-1 py-[3px] font-mono text-[11.5px] -outline-offset-2 hover:bg-sunken"
            >
              <span className="min-w-9 shrink-0 text-right text-muted">{formatElapsed(step.time - startedAt)}</span>
              <StepText step={step} />
            </a>
            {saidIn(at)}
            {own.map(({ good, text, frame }) => (
              <p key={`${frame} ${text}`} className={`flex gap-2 px-1 pb-0.5 ${good ? "text-good" : "text-bad"}`}>
                <Shape name={good ? "tick" : "warning"} className="mt-0.5 ml-5.5 size-3.5" />
                <span className="min-w-0 wrap-anywhere">
                  <TextWithCode>{text}</TextWithCode>
                </span>
              </p>
            ))}
          </li>
        );
      })}
    </ol>
  );
}
