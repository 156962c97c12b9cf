import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../app/_workbench/graph/layout";
import { nameMask } from "../../lib/assessing/assessments/panel/name-mask";
import { LOCAL } from "../../lib/engine/content/checks/fields";
import { drawDifference, drawGraph } from "../../lib/engine/pictures/folding";
import { buildGraph, expandGraph } from "../../lib/engine/pictures/graph";
import { graphRequestSchema } from "../../lib/engine/pictures/graph-request";
import { readHistory } from "../../lib/engine/pictures/history";
import { shownAncestors } from "../../lib/engine/pictures/shown-ancestors";
import { bareRepository, importHistory, listedRepository } from "../support/git-history";

const rowsOf = (history) => history.where(() => true);
const idsOf = (history) => rowsOf(history).map((row) => history.commit(row).id);
const labelled = (graph, name) => graph.commits.find(({ labels }) => labels.some((label) => label.name === name));
const sum = (numbers) => numbers.reduce((total, number) => total + (number ?? 0), 0);

function repositoriesOf(local, origin) {
  return new Map([[LOCAL, listedRepository(local)], ...(origin ? [["origin", listedRepository(origin)]] : [])]);
}

test("order, reach and the lines through folds are Git's, and reading only what is new changes nothing", async () => {
  const step = fc.record({ gaps: fc.uniqueArray(fc.nat(5), { maxLength: 3 }), skew: fc.nat(4), shown: fc.boolean() });
  const tips = fc.array(fc.nat(), { minLength: 5, maxLength: 5 });
  const steps = fc.array(step, { minLength: 20, maxLength: 70, size: "max" });
  const property = fc.asyncProperty(steps, tips, async (steps, [a, b, c, d, e]) => {
    // No two dates are the same, but a child's may be before its parent's.
    const commits = steps.map(({ gaps, skew }, index) => ({
      parents: gaps.map((gap) => index - gap - 1).filter((parent) => parent >= 0),
      time: 1e9 + (index + 3 * skew) * 100 + index,
    }));
    const [local, origin] = [bareRepository(), bareRepository()];
    importHistory(local, commits.slice(0, 10), { "refs/heads/main": a % 10 });
    const earlier = await readHistory(repositoriesOf(local), { showLost: true });
    const all = commits.length;
    const ids = importHistory(local, commits, { "refs/heads/main": b % all, "refs/tags/v1": c % all });
    importHistory(origin, commits, { "refs/heads/main": d % all, "refs/heads/topic": e % all });

    const repositories = repositoriesOf(local, origin);
    const history = await readHistory(repositories, { showLost: true, earlier });
    expect(repositories.get(LOCAL).reads.toSorted()).toEqual(ids.slice(10).toSorted());
    expect(drawGraph(history)).toEqual(drawGraph(await readHistory(repositories, { showLost: true })));
    expect(idsOf(history)).toEqual(local("rev-list --date-order --stdin", ids.join("\n")));
    const [here, there] = [local("rev-list --all"), origin("rev-list --all")];
    expect(rowsOf(history).map((row) => history.reach(row))).toEqual(
      idsOf(history).map((id) => (here.includes(id) ? "local" : there.includes(id) ? "remote" : "lost")),
    );
    const withheld = await readHistory(repositories, { showLost: false, earlier: history });
    expect(new Set(idsOf(withheld))).toEqual(new Set([...here, ...there]));

    const shown = history.where((row) => steps[row].shown);
    const lines = shownAncestors(history, shown).map(
      (ancestors, index) => ancestors?.map((each) => shown[each]) ?? history.parentsOf(shown[index]),
    );
    for (const row of shown) {
      const followed = new Set([row]);
      for (const each of followed) for (const next of lines[shown.indexOf(each)]) followed.add(next);
      const ancestry = history.ancestry([row]);
      expect(followed).toEqual(new Set(shown.filter((each) => ancestry[each])));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

/** A trunk on which every third commit merges a side branch. Its tip is the last commit. */
function busyTrunk(length) {
  return Array.from({ length }, (_, index) => ({
    parents: index === 0 ? [] : index % 3 === 0 ? [index - 2, index - 1] : [index - (index % 3)],
    time: 1e9 + index,
  }));
}

/** A trunk that ends at index 3,000, not yet imported. `add` puts a line of commits on top of one. */
function longHistory() {
  const commits = busyTrunk(3001);
  const add = (parent, length, details = {}) => {
    for (let nth = 0; nth < length; nth++)
      commits.push({ parents: [nth ? commits.length - 1 : parent], time: 1e9 + commits.length, ...details });
    return commits.length - 1;
  };
  return { commits, add, local: bareRepository() };
}

test("a long history folds across merges, and keeps what someone steers by", async () => {
  const { commits, add, local } = longHistory();
  const topic = add(900, 40);
  const lost = add(1500, 60);
  const ahead = add(3000, 3);
  const tags = Object.fromEntries(Array.from({ length: 400 }, (_, nth) => [`refs/tags/v${nth}`, nth * 7]));
  const refs = { "refs/heads/main": ahead, "refs/heads/topic": topic, "refs/remotes/origin/main": 3000, ...tags };
  const ids = importHistory(local, commits, refs);
  const origin = bareRepository();
  const behind = add(3000, 50);
  const theirs = importHistory(origin, commits, { "refs/heads/main": behind });
  const history = await readHistory(repositoriesOf(local, origin), { showLost: true });
  const graph = drawGraph(history);

  const shown = graph.commits.map(({ id }) => id);
  const wanted = [ahead, ahead - 1, ahead - 2, 3000, topic, 900, lost, 1500].map((index) => ids[index]);
  expect(shown).toEqual(expect.arrayContaining([...wanted, theirs[behind], theirs[behind - 49]]));
  expect(JSON.stringify(graph).length).toBeLessThan(60_000);
  expect([sum(graph.folds.map(({ count }) => count)), shown.length + graph.omitted]).toEqual([
    graph.omitted,
    commits.length,
  ]);
  for (const [reach, count] of Object.entries({ lost: 60, remote: 50 })) {
    const visible = graph.commits.filter((commit) => commit.reach === reach);
    expect(visible.length + sum(graph.folds.map((fold) => fold[reach]))).toBe(count);
  }
  expect(sum(graph.folds.map(({ refs }) => refs))).toBeGreaterThan(0);
  expect(drawGraph(history, { request: { allRefs: true } }).folds.filter(({ refs }) => refs)).toEqual([]);
  const { rows } = layOut(graph, 320, (text) => text.length * 7);
  expect(rows).toHaveLength(shown.length + graph.folds.length);

  const { first, last, count } = graph.folds.at(-1);
  const open = [
    { from: first, count: 100 },
    { from: last, count: -100 },
  ];
  const opened = drawGraph(history, { request: graphRequestSchema.parse({ open }) });
  expect(opened.folds.at(-1).count).toBe(count - 200);
  expect(opened.opened).toMatchObject([
    { count: 100, spans: [first] },
    { count: 100, spans: [last] },
  ]);
  expect(opened.commits.at(-1).id).toBe(ids[0]);
});

test("a search looks inside folds, and finds nothing that is lost in a sitting or masked in a blind review", async () => {
  const { commits, add, local } = longHistory();
  commits[500].subject = "Prepare v2 for Okafor";
  commits[400].author = "Ngozi Okafor";
  commits[2000].subject = "Mention v2";
  const lost = add(1500, 1, { subject: "The needle" });
  const ids = importHistory(local, commits, {
    "refs/heads/main": 3000,
    "refs/tags/v2": 100,
    "refs/heads/okafor/fix": 50,
  });
  const read = (showLost) => readHistory(repositoriesOf(local), { showLost });
  const [history, withheld] = [await read(true), await read(false)];
  const search = (text, { nth, within = history, mask } = {}) =>
    drawGraph(within, { request: { search: { text, nth } }, mask });

  expect(search("V2").found).toEqual({ count: 3, nth: 2, id: ids[100] });
  expect([0, 1, 3, -1].map((nth) => search("v2", { nth }).found.id)).toEqual(
    [2000, 500, 2000, 100].map((at) => ids[at]),
  );
  expect(search("ngozi").commits.filter(({ matches }) => matches)).toMatchObject([{ id: ids[400] }]);
  for (const text of ["needle", ids[lost].slice(0, 8)])
    expect([search(text).found.id, search(text, { within: withheld }).found.count]).toEqual([ids[lost], 0]);
  expect(drawGraph(withheld).omitted + drawGraph(withheld).commits.length).toBe(3001);

  const mask = nameMask({ name: "Ngozi Okafor", email: null });
  const counts = ["okafor", "kaf", "for ok", "okafor/fix"].map((text) => search(text, { mask }).found.count);
  expect([search("okafor").found.count, counts]).toEqual([3, [0, 0, 0, 0]]);
  expect(search("prepare", { mask }).found.count).toBe(1);
  expect(JSON.stringify(search("prepare", { mask }))).not.toMatch(/okafor/i);
});

test("the graph says what moved, and in a sitting not where a branch was", async () => {
  const { commits, add, local } = longHistory();
  const old = add(1500, 2, { written: 5 });
  const ids = importHistory(local, commits, { "refs/heads/main": 3000, "refs/heads/topic": old, "refs/tags/gone": 9 });
  const before = repositoriesOf(local);
  const tip = add(add(3000, 2, { written: 5 }), 1);
  const now = importHistory(local, commits, { "refs/heads/topic": tip });
  local("tag -d gone");
  const after = repositoriesOf(local);
  const draw = async (options) => {
    expect((await buildGraph(before, options)).change).toBeUndefined();
    return buildGraph(after, options);
  };

  const practice = { showLost: true, attemptId: "practice" };
  const graph = await draw(practice);
  expect(graph.change).toMatchObject({ added: 1, rewritten: 2, lost: 2, focus: now[tip] });
  expect(graph.change.moves).toEqual([
    { kind: "branch", name: "topic", from: ids[old], to: now[tip] },
    { kind: "tag", name: "gone", from: ids[9] },
  ]);
  expect(graph.commits.flatMap(({ mark }) => mark ?? [])).toEqual(["new", "rewritten", "rewritten", "lost", "lost"]);
  expect(graph.commits.map(({ id }) => id)).toContain(ids[9]);
  expect(await buildGraph(after, practice)).toEqual(graph);
  expect(await expandGraph(after, { ...practice, request: {} })).toEqual(graph);

  const sitting = await draw({ showLost: false, attemptId: "sitting" });
  expect(sitting.change).toMatchObject({ lost: 0, moves: [{ name: "topic", from: "" }, { name: "gone" }] });
  for (const id of [ids[old], ids[old - 1]]) expect(JSON.stringify(sitting)).not.toContain(id.slice(0, 7));

  const [one, other] = await Promise.all([before, after].map((each) => readHistory(each, { showLost: false })));
  const only = (side) => side.commits.filter(({ mark }) => mark).map(({ id }) => id);
  expect(only(drawDifference(one, other))).toEqual([ids[old], ids[old - 1]]);
  expect(only(drawDifference(other, one))).toEqual([now[tip], now[tip - 1], now[tip - 2]]);
  expect(labelled(drawDifference(one, other), "gone").id).toBe(ids[9]);
});

test("hundreds of refs on one commit are counted, and the one that is searched for is shown", async () => {
  const local = bareRepository();
  const refs = Object.fromEntries(Array.from({ length: 900 }, (_, nth) => [`refs/heads/b${nth}`, 3]));
  importHistory(local, busyTrunk(4), { ...refs, "refs/heads/main": 3 });
  const history = await readHistory(repositoriesOf(local), { showLost: true });
  const [{ labels, moreLabels }] = drawGraph(history, { request: { search: { text: "b777" } } }).commits;
  expect([labels.slice(0, 3).map(({ name }) => name), labels.length + moreLabels]).toEqual([
    ["HEAD", "main", "b777"],
    902,
  ]);
});
