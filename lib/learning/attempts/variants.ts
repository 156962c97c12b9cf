import { and, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { SNAPSHOT_FORMAT, variants } from "../../../db/schema";
import { KeyedMutex } from "../../base/keyed-mutex";
import { forSeed } from "../../engine/content/for-seed";
import { ITEM_FORMAT, readStoredScenario } from "../../engine/content/formats";
import type { Scenario } from "../../engine/content/scenario";
import type { Solution } from "../../engine/content/scenario-parts";
import { fillValues } from "../../engine/content/values";
import { keyFilesFromBatch } from "../../engine/grading/key";
import { proveVariant } from "../../engine/grading/prove-variant";
import { lacksRoles } from "../../engine/grading/score";
import { buildVariant, ensureRoles, type Variant } from "../../engine/grading/variant";
import { contentBytes, parseArchive } from "../../engine/sandbox/archive";
import type { SandboxHost } from "../../engine/sandbox/host";
import { MB } from "../../engine/sandbox/limits";
import { tarChunks } from "../../engine/sandbox/write-tar";
import type { VersionRef } from "../answers/question-versions";
import { checkFormat, gzip } from "./compression";
import { cacheFiles, loadStart, readColumn } from "./variant-files";

export type StoredVariant = Variant & {
  id: string;
  scenarioId: string;
  hash: string;
  seed: number;
  solutions: Solution[];
};

/** A row never changes once it has roles, so each process can keep its own copies of those. */
const loaded = new LRUCache<string, StoredVariant>({
  max: 2000,
  maxSize: 512 * MB,
  sizeCalculation: ({ start, key }) => 1 + contentBytes(start.values()) + contentBytes(key.files.values()),
});

const loadKeyFiles = cacheFiles(async (db, id) => {
  const { format, bytes } = await readColumn(db, id, variants.keyObjects);
  return format === 1 ? keyFilesFromBatch(bytes) : parseArchive(bytes);
});

const { start: _start, keyObjects: _keyObjects, ...SMALL_COLUMNS } = getTableColumns(variants);

export async function loadVariant(db: Db, id: string): Promise<StoredVariant> {
  const cached = loaded.get(id);
  if (cached) return cached;
  const { format, definitionFormat, keyRefs, ...row } = one(
    await db.select(SMALL_COLUMNS).from(variants).where(eq(variants.id, id)),
  );
  checkFormat(format);
  const [start, files] = await Promise.all([loadStart(db, id), loadKeyFiles(db, id)]);
  const definition = readStoredScenario({ format: definitionFormat, source: row.definition });
  const variant = { ...row, definition, start, key: { refs: keyRefs, files } };
  if (!lacksRoles(definition)) loaded.set(id, variant);
  return variant;
}

const variantId = prepared("variant-id", (db) =>
  db
    .select({ id: variants.id })
    .from(variants)
    .where(
      and(
        eq(variants.scenarioId, sql.placeholder("id")),
        eq(variants.hash, sql.placeholder("hash")),
        eq(variants.seed, sql.placeholder("seed")),
      ),
    ),
);

/** A variant that 0.1.0 stored has no roles. They change no verdict, so they can be added to it. */
async function addMissingRoles(db: Db, host: SandboxHost, stored: StoredVariant): Promise<StoredVariant> {
  const variant = await ensureRoles(host, stored);
  if (variant === stored) return stored;
  await db
    .update(variants)
    .set({ definition: variant.definition, definitionFormat: ITEM_FORMAT })
    .where(eq(variants.id, stored.id));
  return variant;
}

/** With `prove`, a variant that has to be built is stored only if `proveVariant` accepts it. */
type VariantOptions = { host: SandboxHost; scenario: Scenario; seed: number; prove?: boolean };

async function buildAndStore(db: Db, { host, scenario, seed, prove }: VariantOptions): Promise<void> {
  const variant = await buildVariant(host, scenario, seed);
  const { definition, values, start, key } = variant;
  const solutions = fillValues(forSeed(scenario, seed).solutions, values);
  if (prove) await proveVariant(host, variant, solutions);
  const built = {
    definition,
    definitionFormat: ITEM_FORMAT,
    values,
    solutions,
    format: SNAPSHOT_FORMAT,
    start: await gzip(await tarChunks(start)),
    keyRefs: key.refs,
    keyObjects: await gzip(await tarChunks(key.files)),
  };
  await db
    .insert(variants)
    .values({ scenarioId: scenario.id, hash: scenario.hash, seed, ...built })
    .onConflictDoNothing();
}

/** A large scenario takes most of a minute to build, so a class that opens it together must not build it once each. */
const building = new KeyedMutex();

/** Builds a scenario for a seed unless that has been done before. */
export async function ensureVariant(db: Db, options: VariantOptions): Promise<StoredVariant> {
  const { host, scenario, seed } = options;
  const find = (): Promise<{ id: string }[]> => variantId(db).execute({ id: scenario.id, hash: scenario.hash, seed });
  const [found] = await find();
  if (found) return addMissingRoles(db, host, await loadVariant(db, found.id));

  await building.run(`${scenario.id} ${scenario.hash} ${seed}`, async () => {
    if ((await find()).length === 0) await buildAndStore(db, options);
  });
  return loadVariant(db, one(await find()).id);
}

/** The titles of scenarios by id, as they were in the versions that these name. */
export async function loadScenarioTitles(db: Db, refs: VersionRef[]): Promise<Map<string, string>> {
  const ids = [...new Set(refs.map(({ itemId }) => itemId))];
  const hashes = [...new Set(refs.map(({ itemHash }) => itemHash))];
  const { scenarioId: id, definitionFormat: format, definition: source } = variants;
  const rows = await db
    .selectDistinctOn([id], { id, format, source })
    .from(variants)
    .where(and(inArray(id, ids), inArray(variants.hash, hashes)));
  return new Map(rows.map((row) => [row.id, readStoredScenario(row).title]));
}
