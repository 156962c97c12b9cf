"use client";

import { type ReactElement, useState } from "react";
import { useReply } from "@/app/_search/use-search";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { Problem } from "@/app/_ui/feedback";
import { PickerSearch } from "@/app/_ui/picker-search";
import { withQuery } from "@/app/_ui/urls";
import type { Page } from "@/db/lists";
import type { Assignable, Group, Offer } from "@/lib/assessing/assessments/assignable";
import { count } from "@/lib/base/wording";
import { assignAction } from "../actions";

const NOBODY = { id: "nobody", name: "Nobody", size: 0 };

/** The buttons stay at either end, so that the focus is not lost. */
function Turner({ page, onTurn }: { page: Page<unknown>; onTurn: (number: number) => void }): ReactElement {
  const { items, number, first, total } = page;
  const button = (label: string, to: number, possible: boolean): ReactElement => (
    <button
      type="button"
      aria-disabled={!possible}
      className="button small aria-disabled:opacity-50"
      onClick={() => possible && onTurn(to)}
    >
      {label}
    </button>
  );
  return (
    <div className="flex items-center gap-2">
      <p role="status" className="mr-auto text-muted tabular-nums">
        {total === 0 ? "Nobody matches." : `${first + 1} to ${first + items.length} of ${total}`}
      </p>
      {button("Previous", number - 1, number > 1)}
      {button("Next", number + 1, first + items.length < total)}
    </div>
  );
}

/** `offer` is the first page, with no search. The `suggested` group is ticked until another is chosen. */
type Props = { offer: Offer; suggested?: Group; fields: { org: string; assessmentId: string } };

export function AssignForm({ offer, suggested, fields }: Props): ReactElement {
  const [chosen, setChosen] = useState<Group>();
  const [exceptions, setExceptions] = useState<Assignable[]>([]);
  const [{ q, page }, setQuery] = useState({ q: "", page: 1 });
  const all = offer.people.total;
  // `of` changes the address when people are added, so that the page is fetched again.
  const url = withQuery(`/orgs/${fields.org}/assessments/${fields.assessmentId}/assignable`, {
    q,
    page: String(page),
    of: String(all),
  });
  const { reply, pending, problem } = useReply<Offer>(q.trim() || page > 1 ? url : "");
  const { people, teams } = reply ?? offer;
  const groups = [{ id: "everyone", name: "Everyone", size: all }, ...teams.items, NOBODY];
  const group = groups.find(({ id }) => id === chosen?.id) ?? chosen ?? suggested ?? NOBODY;
  const inGroup = (person: Assignable): boolean => person.groups.includes(group.id);
  const isException = (person: Assignable): boolean => exceptions.some(({ id }) => id === person.id);
  const total = exceptions.reduce((sum, person) => sum + (inGroup(person) ? -1 : 1), group.size);
  const long = all > offer.people.items.length || offer.teams.total > offer.teams.items.length;

  function choose(next: Group): void {
    setChosen(next);
    setExceptions([]);
  }

  function toggle(person: Assignable): void {
    setExceptions(isException(person) ? exceptions.filter(({ id }) => id !== person.id) : [...exceptions, person]);
  }

  return (
    <ActionForm action={assignAction} className="card grid grid-cols-1 gap-3 p-4">
      <Hidden fields={{ ...fields, group: group.id }} />
      {exceptions.map((person) => (
        <input key={person.id} type="hidden" name={inGroup(person) ? "exceptId" : "personId"} value={person.id} />
      ))}
      {long && (
        <PickerSearch
          label="Search for a person or a team"
          value={q}
          pending={pending}
          onChange={(text) => setQuery({ q: text, page: 1 })}
        />
      )}
      <div className="flex flex-wrap items-center gap-1.5">
        <span className="mr-1 text-muted">Choose</span>
        {groups.map((each) => (
          <button key={each.id} type="button" className="button small" onClick={() => choose(each)}>
            {each.id === "everyone" && long ? `Everyone (${all})` : each.name}
          </button>
        ))}
        {teams.total > teams.items.length && (
          <span className="text-xs text-muted">{`Search to find ${count(teams.total - teams.items.length, "more team")}.`}</span>
        )}
      </div>
      {problem ? (
        <Problem>{problem}</Problem>
      ) : (
        <>
          <div
            className="grid max-h-56 gap-x-4 gap-y-1.5 overflow-y-auto p-0.5 sm:grid-cols-2 lg:grid-cols-4"
            key={people.first}
          >
            {people.items.map((person) => (
              <label key={person.id} className="flex min-w-0 items-center gap-2">
                <input
                  type="checkbox"
                  checked={inGroup(person) !== isException(person)}
                  onChange={() => toggle(person)}
                />
                <span className="truncate">{person.name}</span>
              </label>
            ))}
          </div>
          {long && <Turner page={people} onTurn={(number) => setQuery({ q, page: number })} />}
        </>
      )}
      <FormProblem />
      <Submit
        className={`button justify-self-start ${total > 0 ? "primary" : ""}`}
      >{`Assign it to ${count(total, "member")}`}</Submit>
    </ActionForm>
  );
}
