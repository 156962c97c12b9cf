import { table, tick } from "../cli/output";
import type { Figures, Share } from "./instance";

/** The most that each may be: a ratio or a share, or else milliseconds or bytes. */
const GOALS: Record<string, number | undefined> = {
  open: 2,
  command: 1.25,
  grade: 4,
  page: 3,
  growth: 1.5,
  crowd: 5,
  peerOpen: 2.5,
  peerCommand: 1.2,
  large: 3,
  crowd600: 5,
  bystander: 5,
  deadline: 30,
  results: 2,
  lsStored: 1000,
  commitStored: 20_000,
  idleCpuPerSecond: 50,
  copying: 0.333,
  incidentOpenWorst: 1000,
};

type Values = Record<string, number>;

/** `goals` says of each figure with a goal whether it holds. `notes` has what was refused, failed or left out. */
export type Report = {
  ratios: Values;
  milliseconds: Values;
  bytes: Values;
  shares?: Record<string, Share>;
  goals: Record<string, { atMost: number; holds: boolean }>;
  notes: string[];
};

export function reportOf(parts: Figures[]): Report {
  const report: Report = { ratios: {}, milliseconds: {}, bytes: {}, goals: {}, notes: [] };
  for (const { ratios = {}, milliseconds = {}, bytes = {}, shares, notes = [] } of parts) {
    for (const [key, { measured, against }] of Object.entries(ratios)) {
      report.ratios[key] = measured / against;
      report.milliseconds[key] = measured;
      report.milliseconds[`${key}Baseline`] = against;
    }
    Object.assign(report.milliseconds, milliseconds);
    Object.assign(report.bytes, bytes);
    if (shares) report.shares = { ...report.shares, ...shares };
    report.notes.push(...notes);
  }
  const fractions = Object.entries(report.shares ?? {}).map(([key, { part, of }]): [string, number] => [
    key,
    part / of,
  ]);
  // A ratio's key is also among the milliseconds, and its goal is for the ratio.
  for (const [key, value] of [
    ...Object.entries({ ...report.milliseconds, ...report.bytes, ...report.ratios }),
    ...fractions,
  ]) {
    const atMost = GOALS[key];
    if (atMost !== undefined) report.goals[key] = { atMost, holds: value <= atMost };
  }
  return report;
}

const asTime = (ms: number): string => `${ms.toFixed(1)} ms`;
const asPercent = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;
const asSize = (bytes: number): string => `${(bytes / 1000).toFixed(bytes < 100_000 ? 2 : 0)} kB`;

/** What one part found, for a person to read. */
export function describePart(figures: Figures): string {
  const { ratios = {}, milliseconds = {}, bytes = {}, shares = {}, notes = [] } = figures;
  const { goals } = reportOf([figures]);
  const goalCells = (key: string, format: (value: number) => string): string[] => {
    const goal = goals[key];
    return goal ? [format(goal.atMost), `${tick(goal.holds)} ${goal.holds ? "holds" : "missed"}`] : [];
  };
  const plainRows = (values: Values, format: (value: number) => string): string[][] =>
    Object.entries(values).map(([key, value]) => [key, format(value), "", "", ...goalCells(key, format)]);
  const rows = [
    ...Object.entries(ratios).map(([key, { measured, against }]) => [
      key,
      asTime(measured),
      asTime(against),
      (measured / against).toFixed(2),
      ...goalCells(key, String),
    ]),
    ...Object.entries(shares).map(([key, { part, of }]) => [
      key,
      `${part} of ${of}`,
      "",
      of > 0 ? asPercent(part / of) : "",
      ...goalCells(key, asPercent),
    ]),
    ...plainRows(milliseconds, asTime),
    ...plainRows(bytes, asSize),
  ];
  const tables = rows.length > 0 ? [table([["", "measured", "baseline", "ratio", "at most", ""], ...rows])] : [];
  return [...tables, ...notes].join("\n");
}

/** The last lines of a run. */
export function summaryOf({ goals, notes }: Report): string {
  const all = Object.keys(goals);
  const missed = all.filter((key) => !goals[key]?.holds);
  const count = `Goals that hold: ${all.length - missed.length} of ${all.length} measured.`;
  return [missed.length > 0 ? `${count} Missed: ${missed.join(", ")}.` : count, ...notes].join("\n");
}
