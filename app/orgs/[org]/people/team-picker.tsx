"use client";

import { type ReactElement, useState } from "react";
import { useSearch } from "@/app/_search/use-search";
import { Problem } from "@/app/_ui/feedback";
import { PickerSearch } from "@/app/_ui/picker-search";
import { count } from "@/lib/base/wording";

type Team = { id: string; name: string };

/** The first few teams, and how many `more` there are. */
export type TeamOffer = { teams: Team[]; more: number };

/** A team that has been ticked stays in the list whatever the search, so that the form still sends it. */
export function TeamPicker({ org, own, offer }: { org: string; own: Team[]; offer: TeamOffer }): ReactElement {
  const [q, setQ] = useState("");
  const [kept, setKept] = useState(own);
  const { reply, pending, problem } = useSearch<TeamOffer>(`/orgs/${org}/people/teams/search`, q);
  const { teams, more } = reply ?? offer;
  const has = (list: Team[], team: Team): boolean => list.some(({ id }) => id === team.id);
  return (
    <>
      {offer.more > 0 && <PickerSearch label="Search for a team" value={q} pending={pending} onChange={setQ} />}
      {problem && <Problem>{problem}</Problem>}
      <div className="grid max-h-56 gap-3 overflow-y-auto p-0.5 empty:hidden">
        {[...kept.filter((team) => !has(teams, team)), ...teams].map((team) => (
          <label key={team.id} className="flex items-center gap-2">
            <input
              type="checkbox"
              name="teamId"
              value={team.id}
              defaultChecked={has(own, team)}
              onChange={() => has(kept, team) || setKept([...kept, team])}
            />{" "}
            {team.name}
          </label>
        ))}
      </div>
      {offer.more > 0 && (
        <p role="status" className="text-xs text-muted">
          {more > 0 ? `Search to find ${count(more, "more team")}.` : teams.length === 0 && "No team matches."}
        </p>
      )}
    </>
  );
}
