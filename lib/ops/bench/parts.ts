import type { SandboxHost } from "../../engine/sandbox/host";
import { measureBystander } from "./bystander";
import { type Room, refusalOf } from "./capacity";
import { type CopyingOptions, measureCopying } from "./copying";
import { CROWDS, measureCrowd } from "./crowd";
import { measureExams } from "./exams";
import type { Figures, Instance } from "./instance";
import { measureFull, measureLarge } from "./large";
import { FULL, LARGE, type Size } from "./large-scenario";
import { measurePages } from "./pages";
import { measureResults } from "./results";
import { measureTerminal } from "./terminal";

/** It has a server of its own. `measure` may leave out the work for any of its `keys` that is not wanted. */
type ServerPart = {
  keys: string[];
  large?: Size[];
  measure: (instance: Instance, wanted: Set<string>) => Promise<Figures> | AsyncIterable<Figures>;
};

/** It needs only sandboxes. */
type EnginePart = {
  keys: string[];
  measureAlone: (host: SandboxHost, options: CopyingOptions) => AsyncIterable<Figures>;
};

export type Part = ServerPart | EnginePart;

const TERMINAL_KEYS = ["open", "command", "grade", "peerOpen", "peerCommand"];
const PAGE_KEYS = ["page", "growth"];

const PARTS: Part[] = [
  { keys: TERMINAL_KEYS, measure: measureTerminal },
  { keys: ["large"], large: [LARGE], measure: (instance) => measureLarge(instance) },
  { keys: ["full"], large: [FULL], measure: (instance) => measureFull(instance) },
  { keys: PAGE_KEYS, measure: (instance) => measurePages(instance) },
  { keys: ["deadline"], measure: (instance) => measureExams(instance) },
  { keys: ["results"], measure: (instance) => measureResults(instance) },
  { keys: ["bystander"], measure: (instance) => measureBystander(instance) },
  { keys: Object.keys(CROWDS), measure: measureCrowd },
  { keys: ["copying"], measureAlone: measureCopying },
];

/** Names for several keys at once. */
const GROUPS = new Map([
  ["terminal", TERMINAL_KEYS],
  ["peer", ["peerOpen", "peerCommand"]],
  ["pages", PAGE_KEYS],
  ["crowd", ["crowd", "idle"]],
  ["exams", ["deadline"]],
]);

const KEYS = PARTS.flatMap(({ keys }) => keys);

export const NAMES: string[] = [...new Set([...GROUPS.keys(), ...KEYS])];

/** The parts to run for some names, or for all. A crowd that there is no room for is left out, with the reason. */
export function planOf(names: string[], room: Room[]): { parts: Part[]; refusals: string[] } {
  const wanted = new Set(names.length > 0 ? names.flatMap((name) => GROUPS.get(name) ?? name) : KEYS);
  const refusals: string[] = [];
  for (const [key, learners] of Object.entries(CROWDS)) {
    const reason = wanted.has(key) && refusalOf(learners, room);
    if (!reason) continue;
    wanted.delete(key);
    refusals.push(`Refused ${key}: ${reason}`);
  }
  const parts = PARTS.map((part) => ({ ...part, keys: part.keys.filter((key) => wanted.has(key)) }));
  return { parts: parts.filter(({ keys }) => keys.length > 0), refusals };
}
