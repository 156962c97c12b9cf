import fc from "fast-check";
import { expect, test } from "vitest";
import { assignLanes, layOut } from "../../app/_workbench/graph/layout";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { readRepositories, workspaceOf } from "../../lib/engine/grading/workspace";
import { buildGraph } from "../../lib/engine/pictures/graph";
import { host, variantOf } from "../support/sandbox";

async function graphAfter(id, script, showLost = true) {
  const { start, definition } = await variantOf(id);
  const { snapshot } = await runOnSnapshot(host, start, { script, folder: definition.folder });
  const workspace = workspaceOf(definition, snapshot, { all: true });
  return buildGraph(await readRepositories(host, definition, workspace), { showLost });
}

const labelled = (graph, name) => graph.commits.find(({ labels }) => labels.some((label) => label.name === name));

test("the graph shows where the remote really is, beside where it was last seen", async () => {
  const graph = await graphAfter("rejected-push", "true");
  expect(labelled(graph, "main on origin")).toMatchObject({
    reach: "remote",
    parents: [labelled(graph, "origin/main").id],
  });
  expect([labelled(graph, "HEAD"), graph.branch]).toEqual([labelled(graph, "main"), "main"]);
});

test("what a shallow clone lacks is only on the remote", async () => {
  const clone = 'git clone -q --depth 1 "file://$(git remote get-url origin)" ../new; rm -rf .git; mv ../new/.git .';
  const { commits } = await graphAfter("rejected-push", clone);
  expect(commits.length).toBeGreaterThan(1);
  expect(commits.map(({ reach }) => reach)).toEqual(["local", ...commits.slice(1).map(() => "remote")]);
});

test("commits that nothing reaches are shown as lost, or left out where finding them is the task", async () => {
  const lost = async (showLost) =>
    (await graphAfter("committed-on-main", "git reset --hard HEAD~2", showLost)).commits.filter(
      ({ reach }) => reach === "lost",
    );
  expect(await lost(true)).toHaveLength(2);
  expect(await lost(false)).toEqual([]);
});

test("a long subject or label wraps, and pushes down what follows it", () => {
  const commit = (id, subject, labels = []) => ({ id, subject, labels, parents: [], reach: "local" });
  const label = { kind: "branch", name: "feature/".repeat(8) };
  const graph = {
    commits: [commit("a", "word ".repeat(15), [label]), commit("b", "x".repeat(40)), commit("c", "Short")],
  };
  const { commits, labels } = layOut(graph, 320, (text) => text.length * 7);
  expect([...commits, ...labels].map(({ lines }) => lines)).toEqual([3, 2, 1, 2]);
  expect(labels[0].y).toBeGreaterThan(commits[0].y + 2 * 16);
  expect(commits[1].y).toBeGreaterThan(labels[0].y + 2 * 16);
});

test("no edge runs through a commit that is not its own", () => {
  const property = fc.property(
    fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 6 }), { maxLength: 3 }), { maxLength: 40 }),
    (steps) => {
      const commits = steps.map((gaps, row) => ({ id: `${row}`, parents: gaps.map((gap) => `${row + gap}`) }));
      const rows = assignLanes(commits);
      for (const [row, { parentLanes }] of rows.entries()) {
        for (const [nth, lane] of parentLanes.entries()) {
          expect(rows.slice(row + 1, row + steps[row][nth]).map((between) => between.lane)).not.toContain(lane);
        }
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test("an older stash is labelled, not lost", async () => {
  const graph = await graphAfter(
    "committed-on-main",
    "for n in 1 2; do echo $n >>README.md; git stash push -m Try$n; done",
  );
  expect(labelled(graph, "stash@{1}")).toMatchObject({ subject: "On main: Try1", reach: "local" });
});
