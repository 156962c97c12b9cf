import { createHash, createHmac } from "node:crypto";
import { drawnBy, pairCount } from "../content/for-seed";
import type { Incident } from "../content/scenario";

// Which seeds an incident is given with. They are few, because every variant that is built is also stored.

const PRACTICE_SEEDS = 36;
const SITTING_SEEDS = 30;
/** Far above the seeds of practice and of `content verify`, and within a Postgres integer. */
const SECRET_RANGE = { from: 2 ** 20, to: 2 ** 31 };
/** How many seeds of a fault are tried before one of a fault that is less wanted. */
const TRIES_OF_A_FAULT = 2;

/** The numbers from 0, at least `least` of them, and as many for each fault. */
function evenly(least: number, { recipe: { faults } }: Incident): number[] {
  return Array.from({ length: Math.ceil(least / faults.length) * faults.length }, (_, nth) => nth);
}

export function faultOf({ recipe }: Incident, seed: number): string {
  return drawnBy(seed, recipe).fault.id;
}

export function practiceSeeds(incident: Incident): number[] {
  return evenly(PRACTICE_SEEDS, incident);
}

/** The seeds of practice in a fixed order, which begins at one that `key` chooses. Each draws the next fault. */
export function practiceSeedsFor(incident: Incident, key: string): number[] {
  const seeds = practiceSeeds(incident);
  const first = createHash("sha256").update(`${incident.id} ${key}`).digest().readUInt32BE() % seeds.length;
  return [...seeds.slice(first), ...seeds.slice(0, first)];
}

/** The seeds of sittings, for an installation with this secret. The nth draws the same fault and base as the seed n. */
export function sittingSeeds(incident: Incident, secret: string): number[] {
  const pairs = pairCount(incident.recipe);
  const from = Math.ceil(SECRET_RANGE.from / pairs);
  const to = Math.floor(SECRET_RANGE.to / pairs);
  return evenly(SITTING_SEEDS, incident).map((nth) => {
    const drawn = createHmac("sha256", secret).update(`${incident.id} ${nth}`).digest().readUIntBE(0, 6);
    return (from + (drawn % (to - from))) * pairs + (nth % pairs);
  });
}

/** `had` is the faults that the person has had, oldest first. A seed that `isPreferred` leads those of its fault. */
type OrderOptions = { had: string[]; isPreferred?: (seed: number) => boolean };

/**
 * The seeds in the order to try them: faults that the person has not had, then the others, and the last one last. The
 * faults take turns, so that one which never builds cannot use up every try. The rest is chance.
 */
export function inTryingOrder(incident: Incident, seeds: number[], { had, isPreferred }: OrderOptions): number[] {
  const staleness = (fault: string): number => Number(had.includes(fault)) + Number(had.at(-1) === fault);
  const shuffled = seeds
    .map((seed) => ({ seed, fault: faultOf(incident, seed), place: isPreferred?.(seed) ? -1 : Math.random() }))
    .sort((a, b) => a.place - b.place);
  return shuffled
    .map(({ seed, fault }, at) => {
      const turn = shuffled.slice(0, at).filter((earlier) => earlier.fault === fault).length;
      return { seed, rank: TRIES_OF_A_FAULT * staleness(fault) + turn + Math.random() };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ seed }) => seed);
}
