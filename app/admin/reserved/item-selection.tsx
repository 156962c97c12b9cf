"use client";

import { type ReactElement, startTransition, useState } from "react";
import type { Failure } from "@/app/_server/input";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Badge } from "@/app/_ui/page-parts";
import { count } from "@/lib/base/wording";
import { reservationAction } from "./actions";
import { Warnings } from "./warnings";

export type Row = { id: string; title: string; details: string; reserved: boolean };

/** One page of items, with a bar that reserves or releases those that are ticked. */
export function ItemSelection({ rows }: { rows: Row[] }): ReactElement {
  const [ticked, setTicked] = useState<string[]>([]);
  const [warnings, setWarnings] = useState<string[]>([]);
  const [outcome, setOutcome] = useState("");
  const chosen = rows.filter(({ id }) => ticked.includes(id));

  function choose(ids: string[]): void {
    setTicked(ids);
    setWarnings([]);
    setOutcome("");
  }

  async function act(form: FormData): Promise<Failure | undefined> {
    const reply = await reservationAction(form);
    if ("error" in reply) return reply;
    // A transition, so that the outcome appears together with the refreshed rows.
    startTransition(() => {
      setWarnings(reply.warnings);
      if (reply.warnings.length > 0) return;
      setTicked([]);
      setOutcome(form.get("intent") === "release" ? "Released." : "Reserved.");
    });
    return undefined;
  }

  return (
    <ActionForm action={act} className="grid grid-cols-1">
      <ul aria-label="Items" className="card divide-y overflow-hidden empty:hidden">
        {rows.map(({ id, title, details, reserved }) => (
          <li key={id}>
            <label className="flex cursor-pointer items-center gap-3 px-4 py-2 hover:bg-sunken/60">
              <input
                type="checkbox"
                name="item"
                value={id}
                checked={ticked.includes(id)}
                onChange={({ target }) =>
                  choose(target.checked ? [...ticked, id] : ticked.filter((each) => each !== id))
                }
              />
              <span className="grid min-w-0 flex-1">
                <span className="truncate">{title}</span>
                <span className="truncate text-xs text-muted">{details}</span>
              </span>
              {reserved && <Badge tone="accent">Reserved</Badge>}
            </label>
          </li>
        ))}
      </ul>
      <div className="sticky bottom-0 grid grid-cols-1 gap-2 border-t bg-page py-3">
        <FormProblem />
        <Warnings title="Nothing has changed yet. If you reserve these:" warnings={warnings} />
        <div className="flex flex-wrap items-center gap-2">
          {warnings.length > 0 ? (
            <>
              <Submit key="anyway" name="intent" value="reserve-anyway" className="button">
                Reserve anyway
              </Submit>
              <button type="button" className="button" onClick={() => setWarnings([])}>
                Cancel
              </button>
            </>
          ) : (
            <>
              <Submit name="intent" value="reserve" disabled={chosen.every(({ reserved }) => reserved)}>
                Reserve
              </Submit>
              <Submit
                name="intent"
                value="release"
                className="button"
                disabled={!chosen.some(({ reserved }) => reserved)}
              >
                Release
              </Submit>
            </>
          )}
          <p role="status" className="text-muted tabular-nums">
            {outcome || `${count(chosen.length, "item")} ticked`}
          </p>
          <button
            type="button"
            className="link ml-auto"
            onClick={() => choose(chosen.length > 0 ? [] : rows.map(({ id }) => id))}
          >
            {chosen.length > 0 ? "Untick all" : "Tick all on this page"}
          </button>
        </div>
      </div>
    </ActionForm>
  );
}
