import { eq } from "drizzle-orm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { answers, secrets, sittings, variants } from "../../db/schema";
import { OPERATIONS } from "../../lib/assessing/api/operations";
import { blueprintOf, countsOf, drawFor, needsShell } from "../../lib/assessing/assessments/blueprints";
import { longestMinutes } from "../../lib/assessing/assessments/rows";
import { specSchema } from "../../lib/assessing/assessments/spec";
import { incidentTemplates, template } from "../../lib/assessing/assessments/templates";
import { certificateOf } from "../../lib/assessing/certificates/certificates";
import { criteria } from "../../lib/assessing/certificates/credential";
import { submitSitting } from "../../lib/assessing/sittings/ending";
import { interviewBlueprint } from "../../lib/assessing/sittings/interviews";
import { startSitting } from "../../lib/assessing/sittings/start";
import { log } from "../../lib/base/log";
import { countsIn, poolOf, slotsOf } from "../../lib/engine/content/blueprint";
import { forSeed } from "../../lib/engine/content/for-seed";
import { incidentsOf } from "../../lib/engine/content/item";
import { builtInPack } from "../../lib/engine/content/pack";
import { inTryingOrder, sittingSeeds } from "../../lib/engine/incidents/seeds";
import { variantForSitting } from "../../lib/learning/attempts/incident-variants";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { addUser, testDatabase } from "../support/database";
import { QUESTION, SCENARIO, section } from "../support/exams";
import { copyOf, faultIn, flooded, packWith, plain, small, withFaults } from "../support/incident-copies";
import { host } from "../support/sandbox";
import { handInTo, sittingOf, solveItem } from "../support/sittings";

const db = await testDatabase();
const specOf = (fields) => specSchema.parse({ kind: "take-home", title: "T", minutes: 60, ...fields });
const poolsOf = (pack, blueprint) => slotsOf(blueprint).map((slot) => poolOf(pack, slot).map(({ id }) => id));

describe("what does not ask for incidents", () => {
  test("exams and mock interviews have the same pools with and without them", () => {
    const exams = [...plain.exams.values()].filter((exam) => countsIn(exam).incidents === 0);
    const interviews = plain.roles.map((role) => interviewBlueprint(role, "long", { shell: true }));
    expect(exams.length).toBeGreaterThanOrEqual(5);
    for (const blueprint of [...exams, ...interviews])
      expect(poolsOf(flooded, blueprint), blueprint.title).toEqual(poolsOf(plain, blueprint));
  });

  test("so have assessments, even with own tools or a row that is not public", () => {
    const visibility = new Map([SCENARIO, ...incidentsOf(flooded).map(({ id }) => id)].map((id) => [id, "reserved"]));
    const specs = [
      ...plain.roles.flatMap((role) => [template(role, "team"), template(role, "take-home")]),
      specOf({ ownTools: true, draws: [{ what: "scenario", count: 1 }] }),
      specOf({ draws: [{ what: "scenario", count: 1, notPublic: true }] }),
    ];
    const pools = (pack, spec) => poolsOf(pack, blueprintOf({ ...pack, visibility }, spec, null));
    for (const spec of specs) expect(pools(flooded, spec), spec.title).toEqual(pools(plain, spec));
  });
});

describe("the builder's rows", () => {
  const pack = packWith([
    copyOf("pushed", "recovery/revert"),
    copyOf("local", "recovery/reflog", { ownTools: false }),
    copyOf("other", "rewriting/rebase"),
  ]);
  const row = { what: "incident", domain: "recovery", count: 2 };

  test("draw incidents by domain and own tools, and say when too few fit", () => {
    const drawn = (fields) => Object.values(drawFor(pack, specOf(fields))).flat();
    expect(drawn({ draws: [row] }).sort()).toEqual(["local", "pushed"]);
    expect(drawn({ ownTools: true, draws: [{ ...row, count: 1 }] })).toEqual(["pushed"]);
    expect(() => drawn({ ownTools: true, draws: [row] })).toThrow("2 incidents in Undoing and recovery, and only 1");
  });

  test("drawn and picked incidents are kept, and counted apart from scenarios", () => {
    const spec = specOf({ draws: [row], items: [{ id: "other" }, { id: SCENARIO }, { id: QUESTION }] });
    const blueprint = blueprintOf(pack, spec, drawFor(pack, spec));
    expect(poolsOf(pack, blueprint)).toEqual([["other"], [SCENARIO], [QUESTION], ["pushed", "local"]]);
    expect(blueprint.sections.map(({ title }) => title)).toEqual(["Incident", "Scenario", "Question", "Incident"]);
    expect(countsOf(pack, spec)).toEqual({ questions: 1, scenarios: 1, incidents: 3 });
    expect(needsShell(pack, { spec: specOf({ draws: [row] }), drawn: null })).toBe(true);
  });

  test("take as long as their longest items, each counted once", () => {
    const [a, b, c] = [40, 30, 20].map((minutes) => ({ id: String(minutes), minutes }));
    expect(longestMinutes([{ count: 2, pool: [c, a, b] }])).toBe(70);
    expect(
      longestMinutes([
        { count: 1, pool: [a, b, c] },
        { count: 1, pool: [a] },
      ]),
    ).toBe(70);
  });
});

describe("the templates of incidents", () => {
  test.each([
    ["many", flooded],
    ["the built-in", builtInPack()],
  ])("with %s incidents, each row has a choice and the longest draw fits", (_, pack) => {
    const offered = incidentTemplates(pack);
    expect(offered.map(({ title }) => title)).toEqual(
      incidentsOf(pack).length > 0 ? ["Senior engineer", "Platform engineer"] : [],
    );
    for (const { spec } of offered) {
      const pools = slotsOf(blueprintOf(pack, specSchema.parse(spec), null)).map((slot) => poolOf(pack, slot));
      const longest = pools.map((pool) => Math.max(...pool.map(({ incident }) => incident.minutes)));
      expect(pools.map(({ length }) => length >= 2)).toEqual([true, true, true]);
      expect(longest.reduce((sum, minutes) => sum + minutes)).toBeLessThan(spec.minutes);
      expect(new Set(Object.values(drawFor(pack, spec)).flat()).size).toBe(3);
    }
  });

  test("the API lists them after the roles' templates", async () => {
    const { data } = await OPERATIONS.find(({ name }) => name === "listTemplates").run({ pack: flooded });
    expect(data.slice(2 * flooded.roles.length).map(({ title }) => title)).toEqual([
      "Senior engineer take-home",
      "Platform engineer take-home",
    ]);
  });

  test("a row widens where this server cannot run its incidents, and one with no choice is not offered", () => {
    const requires = { tools: ["no-such-tool"] };
    const incidents = [
      ...["a", "b"].map((id) => copyOf(id, "gitops/drift", { requires })),
      ...["c", "d"].map((id) => copyOf(id, "security/access", { minutes: 40 })),
      ...["e", "f"].map((id) => copyOf(id, "workflows/releases", { minutes: 20 })),
    ];
    const draws = [{ domain: null }, { domain: "security" }, { domain: "workflows" }];
    expect(incidentTemplates(packWith(incidents))).toMatchObject([
      { title: "Platform engineer", spec: { minutes: 120, draws } },
    ]);
    expect(incidentTemplates(packWith(incidents.slice(0, -1)))).toEqual([]);
  });
});

describe("the seeds of sittings", () => {
  const parts = (...ids) => ids.map((id) => ({ ...small.recipe.faults[0], id }));
  const large = { ...small, recipe: { ...small.recipe, faults: parts("a", "b", "c"), bases: parts("x", "y") } };
  const drawn = (seed) => forSeed(large, seed).incident.drawn;

  test("come from the secret and the incident, are out of a guess's reach, and draw each fault and base alike", () => {
    const seeds = sittingSeeds(large, "secret");
    const others = [...sittingSeeds(large, "another"), ...sittingSeeds({ ...large, id: "another" }, "secret")];
    expect(sittingSeeds(large, "secret")).toEqual(seeds);
    expect(new Set([...seeds, ...others]).size).toBe(90);
    expect([...seeds, ...others].filter((seed) => !(seed > 1000 && seed < 2 ** 31))).toEqual([]);
    const pairs = seeds.map(drawn).map(({ fault, base }) => fault + base);
    expect([...new Set(pairs)].map((pair) => pairs.filter((each) => each === pair).length)).toEqual(Array(6).fill(5));
  });

  test("are tried with a new fault first and the last one last, and any of them can come first", () => {
    const seeds = sittingSeeds(large, "secret");
    const orders = (options) => Array.from({ length: 1000 }, () => inTryingOrder(large, seeds, options));
    const faultsAt = (at, options) => [...new Set(orders(options).map((order) => drawn(order[at]).fault))].sort();
    expect(new Set(orders({ had: [] }).map(([first]) => first)).size).toBe(30);
    expect(faultsAt(0, { had: ["a", "b"] })).toEqual(["c"]);
    expect(faultsAt(2, { had: ["a", "b"] })).toEqual(["a", "c"]);
    expect(faultsAt(0, { had: ["a", "c", "b"] })).toEqual(["a", "c"]);
    expect(inTryingOrder(large, seeds, { had: ["a", "b"], isPreferred: (seed) => seed === seeds[2] })[0]).toBe(
      seeds[2],
    );
  });
});

describe("a sitting with an incident", () => {
  const blueprint = { title: "T", minutes: 30, passMark: 50, sections: [section({ scenarios: 1, incidents: true })] };
  const start = (user, incident) => {
    const exam = { kind: "exam", sourceId: "test", terms: { certificate: "Knows Git" } };
    return startSitting(db, { ...exam, host, user, bank: packWith([incident]), blueprint });
  };
  async function begin(user, incident) {
    const live = await sittingOf(db, await start(user, incident));
    return { ...live, variant: await loadVariant(db, live.items[0].attempt.variantId) };
  }
  function warnings() {
    const warn = vi.spyOn(log, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    return () => warn.mock.calls.map(([{ err }, text]) => `${text}: ${err.message}`);
  }

  test("has a secret seed, counts as hard, earns a certificate that says so, and a retake has another fault", async () => {
    const user = await addUser(db);
    const incident = { ...small, difficulty: "medium" };
    const first = await begin(user, incident);
    const { seed, definition, values, start: files } = first.variant;
    const [secret] = await db.select().from(secrets).where(eq(secrets.name, "incident-seeds"));
    expect(sittingSeeds(small, secret.value)).toContain(seed);
    const texts = [JSON.stringify([definition, values]), ...[...files].flatMap(([name, { data }]) => [name, data])];
    expect(texts.filter((text) => text?.includes(String(seed)))).toEqual([]);

    await solveItem(db, host, first.items[0]);
    const { sitting } = await handInTo({ db, host, say: () => {} })(first);
    expect(criteria(await certificateOf(db, sitting))).toMatch(/questions and 1 incident in real/);
    expect(await db.select().from(answers).where(eq(answers.userId, user.id))).toMatchObject([
      { outcome: "right", difficulty: "hard" },
    ]);
    expect(faultIn((await begin(user, incident)).variant)).not.toBe(faultIn(first.variant));
  });

  test.each([
    ["unbuildable", { setup: "exit 1" }, "setup.sh failed"],
    ["unsolvable", { solutions: [{ name: "solutions/idle.sh", script: "true" }] }, "solutions/idle.sh does not pass"],
    ["solved", { setup: "draw bug regression" }, "The start must score 0"],
  ])("a seed that is %s is logged and never stored, and another is taken", async (id, change, reason) => {
    const logged = warnings();
    const user = await addUser(db);
    // Having had the sound fault makes the broken one come first.
    await submitSitting(
      db,
      (await begin(user, { ...small, id, recipe: { ...small.recipe, faults: [small.recipe.faults[1]] } })).own,
    );
    const { variant } = await begin(user, { ...withFaults(id, change, ["bad-commit"]), hash: "broken" });
    expect(faultIn(variant)).toBe("lost-fix");
    expect(logged()[0]).toMatch(new RegExp(`^Left out seed \\d+ of the incident ${id}: ${reason}`));
    expect(await db.$count(variants, eq(variants.scenarioId, id))).toBe(2);
  });

  test("if no seed works, no clock starts, and only the log says why", async () => {
    const logged = warnings();
    const user = await addUser(db);
    const error = await start(user, withFaults("hopeless", { setup: "echo the answer; exit 1" })).catch((e) => e);
    expect(error.message).toContain("your clock has not started");
    expect(error.message).not.toContain("the answer");
    expect(logged()).toEqual(Array(6).fill(expect.stringContaining("the answer")));
    expect(await db.$count(sittings, eq(sittings.userId, user.id))).toBe(0);
  });

  test("people who start together share a build for each fault", async () => {
    const options = { host, incident: { ...small, id: "crowded" }, userId: (await addUser(db)).id };
    const given = await Promise.all(Array.from({ length: 12 }, () => variantForSitting(db, options)));
    expect(new Set(given.map(({ id }) => id)).size).toBeLessThanOrEqual(2);
  });
});
