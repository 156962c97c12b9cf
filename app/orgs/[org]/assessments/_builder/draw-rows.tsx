import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { isTask } from "@/lib/assessing/assessments/rows";
import type { Draw, Spec } from "@/lib/assessing/assessments/spec";
import type { BuilderChoices, Entry } from "./choices";
import { NumberInput, Select } from "./inputs";
import { VISIBILITIES } from "./visibility";

export type EditorProps = { spec: Spec; choices: BuilderChoices; change: (changes: Partial<Spec>) => void };

const KINDS: [Draw["what"], string][] = [
  ["question", "Questions"],
  ["scenario", "Scenarios"],
  ["incident", "Incidents"],
  ["open", "Open questions"],
];
const LEVELS: [NonNullable<Draw["difficulty"]>, string][] = [
  ["easy", "Easy"],
  ["medium", "Medium"],
  ["hard", "Hard"],
];

export function poolFor({ entries }: BuilderChoices, { role, ownTools }: Spec, draw: Draw): Entry[] {
  const { what, domain, difficulty, notPublic } = draw;
  return entries.filter(
    (entry) =>
      entry.what === what &&
      (!domain || entry.domain === domain) &&
      (!difficulty || entry.difficulty === difficulty) &&
      (!notPublic || entry.visibility !== "public") &&
      (!role || entry.roles.includes(role)) &&
      (!isTask(what) || !ownTools || entry.ownTools),
  );
}

function Pool({ pool, wanted }: { pool: Entry[]; wanted: number }): ReactElement {
  const short = pool.length < wanted;
  const minutes = pool.flatMap((entry) => (entry.what === "incident" ? entry.minutes : []));
  const range = [...new Set([Math.min(...minutes), Math.max(...minutes)])].join(" to ");
  const parts = VISIBILITIES.flatMap((visibility) => {
    const { length } = pool.filter((entry) => entry.visibility === visibility);
    return length > 0 ? [`${length} ${visibility}`] : [];
  });
  return (
    <span className={`ml-auto text-right text-xs ${short ? "font-semibold text-bad" : "text-muted"}`}>
      {`${short ? "Only " : ""}${pool.length} to draw from`}
      {minutes.length > 0 && `, ${range} minutes each`}
      <span className="block font-normal">{parts.join(", ")}</span>
    </span>
  );
}

export function DrawRows({ spec, choices, change }: EditorProps): ReactElement {
  const { draws } = spec;
  const hasOthers = choices.entries.some(({ visibility }) => visibility !== "public");
  return (
    <div className="card divide-y">
      {[...draws.entries()].map(([at, draw]) => {
        const set = (changes: Partial<Draw>): void => change({ draws: draws.with(at, { ...draw, ...changes }) });
        const pool = poolFor(choices, spec, draw);
        return (
          <fieldset
            key={at}
            aria-label={`Row ${at + 1}`}
            className="flex min-w-0 flex-wrap items-center gap-2 px-3 py-2"
          >
            <NumberInput
              aria-label="How many"
              required
              min={1}
              value={draw.count}
              onChange={(count) => set({ count })}
            />
            <Select
              label="What"
              className="max-sm:flex-1 max-sm:basis-48"
              value={draw.what}
              options={KINDS}
              onChange={(what) => set({ what: what ?? "question" })}
            />
            <Select
              label="Domain"
              className="max-sm:flex-[3] max-sm:basis-40"
              any="Any domain"
              value={draw.domain}
              options={choices.domains.map(({ id, title }) => [id, title])}
              onChange={(domain) => set({ domain })}
            />
            <Select
              label="Difficulty"
              className="max-sm:flex-[2] max-sm:basis-28"
              any="Any difficulty"
              value={draw.difficulty}
              options={LEVELS}
              onChange={(difficulty) => set({ difficulty })}
            />
            {(hasOthers || draw.notPublic) && (
              <Select
                label="Public or not"
                any="Public or not"
                value={draw.notPublic ? "not" : null}
                options={[["not", "Not public"]]}
                onChange={(chosen) => set({ notPublic: chosen ? true : undefined })}
              />
            )}
            <NumberInput
              aria-label="Points each"
              required
              min={0.1}
              step="any"
              value={draw.points}
              onChange={(points) => set({ points })}
            />
            <span className="text-muted">{draw.points === 1 ? "point each" : "points each"}</span>
            <Pool pool={pool} wanted={draw.count} />
            <button
              type="button"
              aria-label="Remove the row"
              className="button small"
              onClick={() => change({ draws: draws.toSpliced(at, 1) })}
            >
              <X size={13} aria-hidden />
            </button>
            {pool.length === 1 && (
              <p className="basis-full text-xs font-medium text-warn">
                Only one item fits: everyone gets the same item, so it is easy to guess or pass on. Allow more items in
                this row.
              </p>
            )}
          </fieldset>
        );
      })}
      <div className="px-3 py-2">
        <button
          type="button"
          className="button small"
          onClick={() =>
            change({ draws: [...draws, { what: "question", domain: null, difficulty: null, count: 3, points: 1 }] })
          }
        >
          <Plus size={13} aria-hidden /> Add a row
        </button>
      </div>
    </div>
  );
}
