import { sql } from "drizzle-orm";
import type { Figures, Instance, Ratio } from "./instance";
import { timePages, type Visit } from "./page-times";
import { type SeededResults, seedResults } from "./seed-results";
import { timed } from "./timing";

const SIZES = { few: 30, many: 2000, warming: 10, rounds: 30 };
const KINDS = { team: "team", takeHome: "take-home" } as const;

/** The results page with many sittings against the same with few, for a team's assessment and for a take-home. */
export async function measureResults(instance: Instance, sizes: typeof SIZES = SIZES): Promise<Figures> {
  const { url, db } = instance;
  const visit = ({ page, cookie, shows }: SeededResults): Visit => ({ url: url + page, cookie, shows });
  const milliseconds: Record<string, number> = {};
  const bytes: Record<string, number> = {};
  const ratios: Ratio[] = [];
  for (const [name, kind] of Object.entries(KINDS)) {
    const few = await seedResults(instance, { kind, sittings: sizes.few });
    await timePages({ few: visit(few) }, { warming: 0, rounds: 1 });
    const many = await seedResults(instance, { kind, sittings: sizes.many });
    const fetchText = async (path: string): Promise<string> =>
      (await fetch(url + path, { headers: { cookie: many.cookie } })).text();

    // The sittings were all added just now, so this visit waits for every summary to be made.
    milliseconds[`${name}FirstVisit`] = await timed(() => fetchText(many.page));
    await db.execute(sql`vacuum analyze`);
    const times = await timePages({ few: visit(few), many: visit(many) }, sizes);
    ratios.push({ measured: times.many, against: times.few });
    milliseconds[`${name}Few`] = times.few;
    milliseconds[`${name}Many`] = times.many;
    bytes[`${name}Page`] = Buffer.byteLength(await fetchText(many.page));
    milliseconds[`${name}Csv`] = await timed(async () => {
      const rows = (await fetchText(many.csv)).trimEnd().split("\r\n").length - 1;
      if (rows !== sizes.many) throw new Error(`The CSV has ${rows} rows, and should have ${sizes.many}.`);
    });
  }
  const results = ratios.reduce((a, b) => (b.measured / b.against > a.measured / a.against ? b : a));
  return { ratios: { results }, milliseconds, bytes };
}
