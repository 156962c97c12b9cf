import { groupBy } from "../../../base/group-by";
import { correlation, mean, median } from "../../../base/statistics";
import type { Pack } from "../../../engine/content/pack";
import { topicKey } from "../../../engine/content/syllabus";
import { type Scored, type Tally, tally, tallyBy } from "../../sittings/score";

/** A domain or topic is a gap when the share of points earned is below this. */
export const GAP_BELOW = 0.7;
/** With fewer people than this, a correlation is not worth showing. */
export const MIN_SAMPLE = 5;

/** One person's points, overall and by domain. */
export type Standing = { score: Tally; domains: Map<string, Tally> };
type Answered = Scored & { itemId: string; domain: string; topic: string; seconds: number; fault?: string | null };

/** `change` is since the last round, among the `paired` people who took both. */
export type DomainSummary = { domain: string; share: number; people: number; change?: number; paired: number };
type Gap = DomainSummary & { topics: string[] };
type Counts = { people: number; right: number; seconds: number };
/** Only an incident has `faults`. They can differ in difficulty, so each has its own counts too. */
export type ItemStats = Counts & { itemId: string; discrimination?: number; faults?: (Counts & { fault: string })[] };

export function inSyllabusOrder<T extends { domain: string }>(pack: Pack, rows: T[]): T[] {
  const order = pack.domains.map(({ id }) => id);
  return rows.toSorted((a, b) => order.indexOf(a.domain) - order.indexOf(b.domain));
}

export function domainsOf(pack: Pack, results: Standing[]): string[] {
  const all = [...new Set(results.flatMap(({ domains }) => [...domains.keys()]))].map((domain) => ({ domain }));
  return inSyllabusOrder(pack, all).map(({ domain }) => domain);
}

/** The points in one domain, or overall if no domain is given. */
export function tallyIn(standing: Standing | undefined, domain?: string): Tally | undefined {
  return domain ? standing?.domains.get(domain) : standing?.score;
}

/** Summarises one domain, or the overall score if no domain is given. */
export function summarise(results: (Standing & { earlier?: Standing })[], domain?: string): DomainSummary {
  const shares = results.flatMap((result) => tallyIn(result, domain)?.share ?? []);
  const changes = results.flatMap((result) => {
    const now = tallyIn(result, domain);
    const before = tallyIn(result.earlier, domain);
    return now && before ? [now.share - before.share] : [];
  });
  return {
    domain: domain ?? "",
    share: shares.length > 0 ? mean(shares) : 0,
    people: shares.length,
    paired: changes.length,
    change: changes.length > 0 ? mean(changes) : undefined,
  };
}

/** The keys of the topics that are gaps, given everyone's items that count. */
export function weakTopics(counted: Answered[]): string[] {
  return [...tallyBy(counted, topicKey)].flatMap(([key, { share }]) => (share < GAP_BELOW ? key : []));
}

/** The domains in which the team is weak, the weakest first, each with the topics that lost it the points. */
export function gapsOf(pack: Pack, team: { domains: DomainSummary[]; weakTopics: string[] }): Gap[] {
  return inSyllabusOrder(pack, team.domains)
    .filter(({ share }) => share < GAP_BELOW)
    .map((gap) => ({ ...gap, topics: team.weakTopics.filter((key) => key.startsWith(`${gap.domain}/`)) }))
    .sort((a, b) => a.share - b.share);
}

function countsOf(answers: Answered[]): Counts {
  const scored = answers.filter(({ score }) => score !== null);
  return {
    people: scored.length,
    right: scored.filter(({ score }) => score === 1).length,
    seconds: scored.length > 0 ? median(scored.map(({ seconds }) => seconds)) : 0,
  };
}

function countsByFault(answers: Answered[]): ItemStats["faults"] {
  const drawn = answers.filter(({ fault }) => fault);
  if (drawn.length === 0) return undefined;
  return [...groupBy(drawn, ({ fault }) => fault ?? "")]
    .map(([fault, own]) => ({ fault, ...countsOf(own) }))
    .sort((a, b) => a.fault.localeCompare(b.fault));
}

/** An item's discrimination is the correlation between the score on it and the score on all the others. */
export function itemStats(results: { items: Answered[]; counted: Answered[] }[]): ItemStats[] {
  const answers = results.flatMap(({ items, counted }) => items.map((item) => ({ item, counted })));
  return [...groupBy(answers, ({ item }) => item.itemId)].map(([itemId, all]) => {
    const sample = all.filter(({ item }) => item.score !== null);
    const scores = sample.map(({ item }) => item.score ?? 0);
    const rest = sample.map(({ item, counted }) => tally(counted.filter((other) => other !== item)).share);
    const discrimination = sample.length >= MIN_SAMPLE ? correlation(scores, rest) : Number.NaN;
    const answered = all.map(({ item }) => item);
    return {
      itemId,
      ...countsOf(answered),
      faults: countsByFault(answered),
      discrimination: Number.isFinite(discrimination) ? discrimination : undefined,
    };
  });
}
