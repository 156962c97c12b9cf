import type { ReactElement } from "react";
import type { GraphCommit } from "@/lib/engine/pictures/graph-types";
import { REACH_STYLES } from "./appearance";

/** It leaves the row `from`, runs down `lane`, and ends in the row `to`. */
type Edge = { key: string; from: number; to: number; lane: number; reach: GraphCommit["reach"] };

/** `rows` is what `assignLanes` gave for these commits. */
export function edgesOf(commits: GraphCommit[], rows: { parentLanes: number[] }[]): Edge[] {
  const rowOf = new Map(commits.map(({ id }, row) => [id, row]));
  return commits.flatMap(({ id, parents, reach }, from) =>
    parents.map((parent, nth): Edge => {
      const lane = rows[from]?.parentLanes[nth] ?? 0;
      return { key: `${id} ${nth}`, from, to: rowOf.get(parent) ?? commits.length, lane, reach };
    }),
  );
}

/** `dotY` is half the height of a row of one line. */
const SIZES = {
  small: { left: 5, dotY: 10, radius: 3, stroke: 1.5 },
  large: { left: 10, dotY: 16, radius: 5, stroke: 2 },
};

type Props = {
  row: number;
  lane?: number;
  edges: Edge[];
  /** A fold has none, and no dot. Its `row` is halfway between two others. */
  reach?: GraphCommit["reach"];
  /** The distance between two lanes. */
  step: number;
  size?: keyof typeof SIZES;
  ringed?: boolean;
};

/** One row's share of the lines. They stretch with the row, so its text may wrap. */
export function Lanes({ row, lane = 0, edges, reach, step, size = "small", ringed }: Props): ReactElement {
  const { left, dotY, radius, stroke } = SIZES[size];
  const x = (index: number): number => left + index * step;
  const bend = (from: number, top: number, to: number): string =>
    `M${x(from)} ${top}C${x(from)} ${top + dotY / 2} ${x(to)} ${top + dotY / 2} ${x(to)} ${top + dotY}`;
  // Where lines share a lane, the solid one is drawn last.
  const passing = edges
    .filter(({ from, to }) => from <= row && row <= to)
    .sort((a, b) => Number(a.reach === "local") - Number(b.reach === "local"));
  return (
    <svg className="absolute size-full overflow-visible fill-none" strokeWidth={stroke} aria-hidden="true">
      {passing.map((edge) => (
        <g key={edge.key} className={REACH_STYLES[edge.reach]} strokeDasharray={edge.reach === "local" ? 0 : "3 2"}>
          {edge.to === row && <path d={bend(edge.lane, 0, lane)} />}
          {edge.from === row && <path d={bend(lane, dotY, edge.lane)} />}
          {edge.to !== row && (
            <line x1={x(edge.lane)} x2={x(edge.lane)} y1={edge.from === row ? 2 * dotY : 0} y2="100%" />
          )}
        </g>
      ))}
      {reach && ringed && (
        <circle cx={x(lane)} cy={dotY} r={radius + 4} className={`fill-panel ${REACH_STYLES[reach]}`} />
      )}
      {reach && (
        <circle
          cx={x(lane)}
          cy={dotY}
          r={radius}
          className={`${REACH_STYLES[reach]} ${reach === "local" ? "fill-accent" : "fill-panel"}`}
        />
      )}
    </svg>
  );
}
