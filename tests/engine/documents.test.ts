import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { parseRange } from "../../lib/engine/grading/documents/version-range";
import { deployment, judge, manifest, RENDERS, variable } from "../support/documents";
import { attempt } from "../support/sandbox";

describe("yaml and renders", () => {
  const same = (ours, theirs) => judge(RENDERS, { "env/x.yml": ours }, { "env/y.yaml": theirs });
  const limits = (memory, cpu) => deployment({ resources: { limits: { memory, cpu } } });
  const canary = (...steps) => manifest("Rollout", { strategy: { canary: { steps } } });
  const pause = (duration) => ({ pause: { duration } });

  test.each([
    [limits("1024Mi", 0.5), limits("1Gi", "500m")],
    [deployment({ env: [variable("A"), variable("B")] }), deployment({ env: [variable("B"), variable("A")] })],
    [deployment({ env: [], args: null }, {}, { labels: {} }), deployment({})],
    [
      manifest("AppProject", { destinations: [{ name: "in-cluster", namespace: "n" }] }),
      manifest("AppProject", { destinations: [{ server: "https://kubernetes.default.svc", namespace: "n" }] }),
    ],
    [canary(pause(90), { setWeight: 100 }), canary(pause("1m30s"))],
    [manifest("ExternalSecret", {}), manifest("ExternalSecret", { target: { name: "a", creationPolicy: "Owner" } })],
    ["{kind: A, apiVersion: v1, metadata: &m {name: 'a'}, spec: {<<: *m}} # note\n---\n", manifest("A", { name: "a" })],
    [{ apiVersion: "v1", kind: "List", items: [manifest("A", 1)] }, manifest("A", 1)],
  ])("spelling %# is free", async (ours, theirs) => expect(await same(ours, theirs)).toBe("met"));

  const refers = variable("B", "$(A)");
  test.each([
    [limits("1G", 1), limits("1Gi", 1), "containers.app.resources.limits.memory` is `1G`"],
    [deployment({ env: [refers, variable("A")] }), deployment({ env: [variable("A"), refers] }), "env.0.name` is `B`"],
    [deployment({ env: [variable("A", 1)] }), deployment({ env: [variable("A")] }), "is the number `1`"],
    [
      deployment({ env: [variable("A"), variable("A")] }),
      deployment({ env: [variable("A")] }),
      "has `A` more than once",
    ],
    [canary({ pause: null }), canary({ pause: {} }), "steps.0.pause` is missing"],
    [manifest("A", 1, { namespace: "b" }), manifest("A", 1), "`metadata.namespace` is extra"],
    [manifest("B", 1), manifest("A", 1), "the A `a` is missing"],
    [[1, 1].map((n) => stringify(manifest("A", n))).join("---\n"), manifest("A", 1), "produces the A `a` twice"],
  ])("difference %# is named", async (ours, theirs, words) => expect(await same(ours, theirs)).toContain(words));

  test("a value is compared, absent or the mark's", async () => {
    const files = { "env/x.yaml": manifest("A", { n: 1, m: 2 }), "env/sub/x.yaml": manifest("B", 1) };
    const yaml = (fields) =>
      judge({ check: "yaml", path: "env/", kind: "A", ...fields }, files, {
        "env/y.yaml": manifest("A", { n: 1, m: 3 }),
      });
    expect(await yaml({ at: "spec.n", is: [0, 1] })).toBe("met");
    expect(await yaml({ at: "spec.n", is: [5] })).toBe("In the A `a` here, `spec.n` is `1`.");
    expect(await yaml({ at: "spec.constructor", absent: true })).toBe("met");
    expect(await yaml({ mark: "m", except: ["spec.m"] })).toBe("met");
    expect(await yaml({ mark: "m" })).toBe("the A `a` here does not match the mark: `spec.m` is `2`.");
    expect(await yaml({ kind: "B" })).toBe("`env/` here produces no B.");
    expect(await yaml({ kind: "B", deep: true, absent: true })).toContain("still produces");
  });
});

describe("ApplicationSets", () => {
  const argo = (kind, spec, metadata) => ({ ...manifest(kind, spec, metadata), apiVersion: "argoproj.io/v1alpha1" });
  const wanted = { "env/a.yaml": argo("Application", { project: "p" }, { name: "x-1", namespace: "argocd" }) };
  const list = (...elements) => [{ list: { elements } }];

  test.each([
    ["x-{{ n }}", {}, "met"],
    ["x-{{values.n}}", { generators: list({ values: { n: "1" } }) }, "met"],
    ["x-{{ .a.n }}", { goTemplate: true, generators: list({ a: { n: 1 } }) }, "met"],
    ["x-{{.n}}", {}, "gives no value with `goTemplate` off"],
    ["x-{{.constructor}}", { goTemplate: true }, "gives no value"],
    ["x-{{ .n | lower }}", { goTemplate: true }, "only parameters such as"],
    ["x-{{n}}", { generators: list({ n: 1 }) }, "`n` is not text"],
    ["x-{{n}}", { generators: [{ clusters: {} }] }, "`spec.generators.0.clusters`, which is not among"],
    ["x-1", { generators: list({}, {}) }, "twice"],
    ["{{n}}".repeat(2000), { generators: list({ n: "x".repeat(10_000) }) }, "too large to check"],
  ])("template %#", async (name, spec, words) => {
    const template = { metadata: { name }, spec: { project: "p" } };
    const set = argo("ApplicationSet", { generators: list({ n: "1" }), template, ...spec }, { namespace: "argocd" });
    expect(await judge({ ...RENDERS, generated: true }, { "env/s.yaml": set }, wanted)).toContain(words);
  });
});

describe("triggers", () => {
  const runs = (on, fields = {}) =>
    judge({ check: "triggers", path: "w.yml", branches: ["main"], changes: ["a"], ...fields }, { "w.yml": { on } });

  test.each([
    [["*.js"], ["a.js", ".js"], ["s/a.js", "a.jsx"]],
    [["*.jsx?"], ["a.js", "a.jsx"], ["a.jsxx", "a.j"]],
    [["**.js"], ["a.js", "s/t/a.js"], ["ajs"]],
    [["docs/*"], ["docs/a"], ["docs/a/b", "x/docs/a"]],
    [["docs/**/*.md"], ["docs/a.md", "docs/a/b/c.md"], ["docsa.md"]],
    [["**/docs/**"], ["docs/a", "x/docs/a/b"], ["mydocs/a"]],
    [["docs", "docs/", "/docs/**", "./docs/**"], ["docs"], ["docs/a"]],
    [
      ["v[12].[0-9]+", "a\\*"],
      ["v1.10", "a*"],
      ["v3.0", "v1.", "ab"],
    ],
    [["*.md", "!READ*", "README*"], ["a.md", "README.md"], ["READY.md"]],
    [[`${"**a".repeat(500)}b`, "b"], ["b"], ["a".repeat(200)]],
  ])("paths %#", async (paths, selected, others) => {
    const events = ["push"];
    expect(await runs({ push: { paths } }, { events, changes: selected })).toBe("met");
    expect(await runs({ push: { paths } }, { events, changes: others, is: false })).toBe("met");
    expect(await runs({ push: { "paths-ignore": paths } }, { events, changes: others })).toBe("met");
  });

  test.each([
    [["push", "pull_request"], {}, "met"],
    ["push", {}, "does not run for a new pull request into `main`"],
    [{ push: null, pull_request: { types: ["opened"] } }, {}, "does not run for an update"],
    [{ push: { tags: "v*" } }, { is: false }, "met"],
    [{ push: { branches: ["x"] } }, { is: false, tags: ["v1"] }, "met"],
    [{ push: { paths: ["x"] } }, { is: false, tags: ["v1"] }, "runs for a push of the tag `v1`"],
    [{ push: { paths: ["a"], "paths-ignore": ["b"] } }, {}, "which GitHub refuses"],
    [{ push: { path: ["a"] } }, {}, "uses `on.push.path`"],
    [{ push: { "<<": { paths: ["a"] } } }, {}, "uses `on.push.<<`"],
    [{ push: { paths: ["[a"] } }, {}, "not a valid filter pattern"],
    [{ schedule: [] }, { allowed: ["push"] }, "also runs on `schedule`"],
    [undefined, {}, "lacks `on`"],
    [{ push: { paths: ["s/**"] } }, { is: false, wanted: ["s/**"] }, "met"],
    [{ push: { paths: ["s/**", "*.lock"] } }, { is: false, wanted: ["s/**"] }, "changes only `x.lock`"],
    [{ push: { paths: ["**", "!**.css"] } }, { events: ["push"], wanted: ["s/**"] }, "changes only `s/x.css`"],
  ])("events %#", async (on, fields, words) => expect(await runs(on, fields)).toContain(words));
});

describe("owners", () => {
  const owners = (files, paths, are) => judge({ check: "owners", paths, are }, files);

  test.each([
    ["*.js", ["a.js", "s/a.js"], ["a.JS"]],
    ["apps/", ["apps/a", "x/apps/a/b"], ["apps", "myapps/a"]],
    ["/docs", ["docs", "docs/a/b"], ["x/docs/a"]],
    ["docs/*", ["docs/a"], ["docs/a/b", "x/docs/a"]],
    ["**/logs", ["logs/a", "x/y/logs/a"], ["catalogs/a"]],
    ["/a/**/?.sql", ["a/b.sql", "a/b/c/d.sql"], ["a/bb.sql"]],
    ["my\\ file", ["my file"], ["my"]],
  ])("%s", async (pattern, covered, others) => {
    const files = { CODEOWNERS: `* @all\r\n${pattern} @Org/Team a@example.com # why\r\n` };
    expect(await owners(files, covered, ["a@example.com", "@org/team"])).toBe("met");
    expect(await owners(files, others, ["@all"])).toBe("met");
  });

  test("with a mark, the file's own patterns are tried", async () => {
    const check = { check: "owners", paths: ["a"], are: ["@all"], mark: "m" };
    const model = { CODEOWNERS: "* @all\n/docs/ @writers" };
    expect(await judge(check, { CODEOWNERS: "** @all\n/docs @writers" }, model)).toBe("met");
    expect(await judge(check, { CODEOWNERS: "* @all\n*.tf @x" }, model)).toContain("`x.tf` belongs to `@x`");
  });

  test("in a project with too many files to try, one of each kind in each folder is tried", async () => {
    const check = { check: "owners", paths: ["a"], are: ["@all"], mark: "m" };
    const rules = ["* @all", ...Array.from({ length: 10 }, (_, n) => `/services/${n}/generated/ @robots`)].join("\n");
    const paths = Array.from({ length: 5000 }, (_, n) => `services/${n % 10}/handlers/request-handler-${n}.py`);
    const files = Object.fromEntries(paths.map((path) => [path, ""]));
    const judged = (own) => judge(check, { ...files, CODEOWNERS: own }, { CODEOWNERS: rules });
    expect(await judged(rules)).toBe("met");
    expect(await judged(`${rules}\n/services/7/ @x`)).toContain(
      "`services/7/handlers/request-handler-4997.py` belongs",
    );
  });

  test("the first file and its last valid line decide", async () => {
    const files = { CODEOWNERS: "* @root", ".github/CODEOWNERS": "* @all\n!a @x\n[ab] @x\na @x, @y\nb" };
    expect(await owners(files, ["a", "b"], ["@all"])).toBe(
      "By line 5 of `.github/CODEOWNERS` here, `b` belongs to nobody.",
    );
    expect(await owners({ "src/CODEOWNERS": "* @all" }, ["a"], ["@all"])).toContain("where GitHub looks");
    expect(await owners({ CODEOWNERS: "a @x\n".repeat(501) }, ["a"], ["@x"])).toContain("over 500 rules");
  });
});

describe("Flux", () => {
  const VERSIONS = ["2.4.2", "2.4.3", "2.4.10", "2.4.11-rc.1", "2.5.0"];

  test.each([
    ["~2.4.3", ["2.4.3", "2.4.10"]],
    [">= 2.4.3, < 2.5", ["2.4.3", "2.4.10"]],
    ["2.4.3 - 2.4", ["2.4.3", "2.4.10"]],
    ["2.4.x !=2.4.3", ["2.4.2", "2.4.10"]],
    ["^2.4.3", ["2.4.3", "2.4.10", "2.5.0"]],
    [">=2.4.3-0 <2.5.0", ["2.4.3", "2.4.10", "2.4.11-rc.1"]],
    ["=v2.4.2 || =>2.5", ["2.4.2", "2.5.0"]],
  ])("the range %s", (range, admitted) => expect(VERSIONS.filter(parseRange(range))).toEqual(admitted));

  test.each([
    ["~2.4.3", "met"],
    ["~2.4.3 || 1.x", "met"],
    ["~2.4.3 || 7.x", "allows `7.0.0`"],
    ["~2.4.3 !=2.4.77", "does not allow `2.4.77`"],
  ])("the range %s is tried at its own edges", async (range, words) => {
    const wanted = { admits: ["2.4.3"], refuses: ["2.5.0"], admitsAll: "~2.4.3", refusesAll: ">=2.5.0" };
    expect(await judge({ check: "semver", path: "k", at: "range", ...wanted }, { k: { range } })).toContain(words);
  });

  test.each(["", "latest", "2.4.x ||", ">=", "1 ".repeat(200)])("text %# is no range", (range) => {
    expect(parseRange(range)).toBeUndefined();
  });

  test.each([
    ['tag: "1" #{ "$imagepolicy":"n:p:tag" }\r\n', "met"],
    ['tag: 1 # {"$imagepolicy": "n:p"}', "is marked `n:p`"],
    ['tag: 1\n  # {"$imagepolicy": "n:p:tag"}', "no well-formed marker"],
    ['tag: 1 # {"": "n:p:tag"}', "no well-formed marker"],
    ["other: 1", "has no `tag`"],
  ])("marker %#", async (text, words) => {
    expect(await judge({ check: "marker", path: "k", at: "tag", policy: "n:p:tag" }, { k: text })).toContain(words);
  });
});

describe("bad input misses the goal", () => {
  const laughs = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n");

  test.each([
    ["a: 1\nb: [", "not valid YAML at line 2"],
    ["a: 1\na: 2", "not valid YAML"],
    ["a: *none", "an alias is undefined"],
    ["&a [*a]", "nests or repeats too much"],
    [`k0: &a0 x\n${laughs}`, "repeats too much"],
    ["[".repeat(30_000), "not valid YAML"],
    [`${"{".repeat(500)}a${"}".repeat(500)}`, "not valid YAML"],
    [`${"[".repeat(200)}${"]".repeat(200)}`, "nests or repeats too much"],
    ["#".repeat(70_000), "larger than 32 KB"],
    ["just text", "not the kind of document"],
    ["kind: List", "not the kind of document"],
    [{ ...manifest("A", 1), kind: "`x`" }, "at `kind`"],
    [manifest("A", 1, { name: "`\u001b[2J" }), "the A `' [2J` is extra"],
  ])("document %#", async (text, words) => expect(await judge(RENDERS, { "env/x.yaml": text })).toContain(words));

  test("many files", async () => {
    const files = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`env/${n}.yaml`, ""]));
    expect(await judge(RENDERS, files)).toContain("too large to check");
  });

  test("a file too large to leave the sandbox", async () => {
    const script = "yes '# padding' | head -c 5000000 >>apps/appointments/secret.yaml; git commit -qam x; git push -q";
    const { verdict, goals } = await attempt("move-to-external-secret", script);
    expect(verdict).toBe("failed");
    expect(goals[0].message).toContain("larger than 32 KB");
  });
});
