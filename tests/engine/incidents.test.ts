import { describe, expect, test } from "vitest";
import { runAuthorScript } from "../../lib/engine/content/author-script";
import { baseSchema } from "../../lib/engine/content/incident";
import { buildVariant } from "../../lib/engine/grading/variant";
import { lintBase, verifyBase } from "../../lib/engine/verify/base";
import { lintAnyScenario } from "../../lib/engine/verify/lint-incident";
import { verifyScenario } from "../../lib/engine/verify/scenario";
import { tinyPack, tinyText } from "../support/hosted";
import { host } from "../support/sandbox";

const pack = tinyPack();
const [base] = pack.bases;
const failing = (findings) => findings.filter(({ ok }) => !ok).map(({ claim, detail }) => `${claim}: ${detail}`);
const edited = (file, from, to) => ({ [file]: tinyText(file).replace(from, to) });

describe.concurrent("the small pack", () => {
  test("is well formed", () => {
    expect([...pack.faults, ...lintBase(base)]).toEqual([]);
    expect([...pack.scenarios.values()].flatMap((incident) => lintAnyScenario(incident, pack))).toEqual([]);
  });

  test.each([
    ["wrong-total", 0],
    ["gated-total", 1],
  ])("proves %s on seed %i", async (id, seed) => {
    const findings = await verifyScenario(host, pack.scenarios.get(id), seed);
    expect(failing(findings)).toEqual([]);
    expect(findings.length).toBeGreaterThan(8);
  });
});

describe("an author is told the file and line of", () => {
  const more = (kind, text) => ({ ...base, [kind]: [...base[kind], { file: "more.txt", text }] });

  test.each([
    ["Text", "more.txt:1: the file must begin"],
    ["@@ rebase main", 'more.txt:1: there is no directive "rebase"'],
    ["@@ commit main nobody\nWork", 'more.txt:1: "nobody" is not one of the people'],
    ["@@ commit docs ines\nWork", 'more.txt:1: there is no branch "docs"'],
    ["@@ commit main ines\nWork\n@@ edit total\n-none\n+some", "more.txt:3: total does not have these lines on main"],
    ["@@ commit main ines\nWork\n@@ write ../up\nx", 'more.txt:3: "../up" is not a plain path'],
    ["@@ commit main ines\nWork\n@@ write total/inner\nx", "more.txt:3: total is in the way of total/inner"],
    ["@@ commit main ines\nWork\n@@ move total change", "more.txt:3: change is in the way of change"],
    ["@@ branch a..b", 'more.txt:1: "a..b" is not a plain name'],
    ["@@ branch fix/a\n@@ branch fix", 'more.txt:1: Git cannot have both "fix" and "fix/a"'],
    ["@@ merge release-1 main ines stay", 'more.txt:1: only "keep"'],
  ])("a faulty history: %j", (text, message) => {
    expect(lintBase(more("history", text))).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    ["@@ change a fix ines\n@@ symptom Bad.", 'more.txt:1: a fix needs "@@ repro"'],
    ["@@ change a chore ines like hours", 'more.txt:1: only "near ID"'],
    ["@@ change a chore ines\n@@ commit\nNothing", "more.txt:1: it needs a commit, and each must change a file"],
    [`@@ change a chore ines\n${"@@ commit\nMore\n@@ append total\n#\n".repeat(10)}`, "more.txt:1: it can have 9"],
    ["@@ change a chore ines\n@@ commit\nLate\n@@ append LICENCE\nYours.", "more.txt:4: there is no LICENCE at"],
  ])("a faulty spare change: %j", (text, message) => {
    expect(lintBase(more("changes", text))).toEqual([expect.stringContaining(message)]);
  });

  test("a part that is missing or malformed", () => {
    const { faults } = tinyPack({
      ...edited("incidents/wrong-total/incident.yaml", "[rival]", "[gone]"),
      ...edited("events/gate/event.yaml", /$/, "need: [fix]\n"),
    });
    expect(faults.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([
      expect.stringMatching(/^events\/gate\/event.yaml:2: .*need/),
      expect.stringContaining('incidents/gated-total/incident.yaml:10: the event "gate"'),
      expect.stringContaining('incidents/wrong-total/incident.yaml:10: the event "gone" is missing'),
    ]);
  });

  test("a goal that does not fit, a need that is not met and a solution that peeks", () => {
    const faulty = tinyPack({
      ...edited("events/rival/event.yaml", "mark: rival", "mark: other"),
      ...edited("faults/lost-fix/fault.yaml", "[fix]", "[feature]"),
      ...edited("faults/lost-fix/solutions/pick.sh", "-- change", "-- {{bug_path}}"),
    });
    expect(lintAnyScenario(faulty.scenarios.get("wrong-total"), faulty).join("\n")).toMatch(
      /rival\/event.yaml:5: the mark "other".*till has no feature.*pick.sh uses \{\{bug_path\}\}/s,
    );
  });

  test("a set-up script in which a helper fails", async () => {
    const faulty = tinyPack(edited("faults/bad-commit/setup.sh", "0 100", "0 100 --author=Nobody"));
    await expect(buildVariant(host, faulty.scenarios.get("wrong-total"), 0)).rejects.toThrow(
      "there is nothing to pick for place\nfaults/bad-commit/setup.sh:2: failed",
    );
  });
});

describe.concurrent("verifying finds", () => {
  test("an event or a probe that breaks off", async () => {
    const faulty = tinyPack({
      ...edited("events/rival/server.sh", "checkout main", "checkout none"),
      ...edited("faults/lost-fix/fault.yaml", "|| miss 'It is still wrong.'", ""),
    });
    const incident = faulty.scenarios.get("wrong-total");
    const [, fault] = incident.recipe.faults;
    Object.assign(fault, { solutions: fault.solutions.slice(0, 1), mistakes: [] });
    incident.recipe.events[0].mistakes = [];
    expect(failing(await verifyScenario(host, { ...incident, mistakes: [], ownTools: false }, 1))).toEqual([
      expect.stringContaining("the probes run on the start"),
      expect.stringMatching(/the events run on solutions\/pick.sh: before_push in 00-rival.sh failed.*none/s),
    ]);
  });

  test("a spare change that does not do what it says, and no other", async () => {
    const [faulty] = tinyPack(edited("bases/till/changes/all.txt", "@@ wrong 13", "@@ wrong 14")).bases;
    const findings = await verifyBase(host, faulty);
    expect(failing(findings)).toEqual([
      expect.stringMatching(/^subtract does what it says: +its repro prints: 13/),
      expect.stringMatching(/^subtract is needed on release-1/),
    ]);
    expect(findings.at(-1)).toEqual({ claim: "subtract can be reverted with no conflict", ok: true });
  });
});

describe.concurrent("changing the past", () => {
  /** `first` has a long file, and `second` follows it. */
  const BEGIN = `repo w; seq 20 >'a "long" filé'; write plain one; commit First; first=$(git rev-parse HEAD)
    write second two; commit Second; second=$(git rev-parse HEAD)
    line() { sed "$1s/.*/$2/" "\${3:-$(echo a*)}" >"$TMPDIR/text"; cat "$TMPDIR/text" >"\${3:-$(echo a*)}"; }
    link() { git update-index --add --cacheinfo "160000,$(printf %040d "$1"),lib"; tick; git commit -qm "Link $1"; }`;

  async function lines(script) {
    const options = { kind: "incident", script: `${BEGIN}\n${script}\ngit fsck --no-dangling`, env: { SEED: "0" } };
    const { status, output } = await host.use((sandbox) => runAuthorScript(sandbox, options));
    expect(status, output).toBe(0);
    return output.trimEnd().split("\n");
  }

  test("keeps merges, tags, messages and later changes to the same file", async () => {
    const output = await lines(`git branch old $first; git tag light
      git switch -qc side; line 20 side; chmod +x a*; commit Side; git switch -q main
      for message in 'No newline' '' 'END-OF-MESSAGE\\n\\001commit \\002\\r\\n\\377\\n\\n\\n'; do
        git reset -q $({ git cat-file commit $second | sed -n "1p;2s/ .*/ $(git rev-parse HEAD)/p;3,5p"; printf "$message"; } |
          git hash-object -w -t commit --stdin)
      done
      git merge -q --no-edit side; git tag -m 'Release\n\nNotes' v1; git update-ref refs/pull/1/head side
      git tag blob HEAD:plain; git -c advice.nestedTag=false tag -m Outer outer v1
      describe() {
        for id in $(git rev-list --topo-order "$1" ^$first); do git cat-file commit $id | sed '/^tree /d; s/^parent .*/parent/' | cksum; done
        git cat-file tag v1 | sed 1d
      }
      before=$(describe main); tip=$(git rev-parse main)
      back_to $first; line 1 planted; write 'new file' new; rm plain; commit Planted; planted=$(git rev-parse HEAD)
      insert_before $second
      [[ $(first=$planted describe main) == "$before" ]]
      [[ $(git rev-parse main v1^{} outer^{} | uniq) == $(moved $tip) && $(git rev-parse light) == $(moved $second) ]]
      [[ $(git rev-parse old) == "$first" && $(git rev-parse refs/pull/1/head) == $(git rev-parse main^2) ]]
      git status --short --branch; sed -n '1p;$p' a*; test -x a*; git diff --name-status $tip main; git tag`);
    expect(output).toEqual([
      ...["## main", "planted", "side"],
      ...['M\t"a \\"long\\" fil\\303\\251"', "A\tnew file", "D\tplain"],
      ...["blob", "light", "outer", "v1"],
    ]);
  });

  test("follows a file that is renamed later, and leaves a deleted one deleted", async () => {
    expect(
      await lines(`git mv a* moved; line 20 later moved; rm plain; commit Tidy
        back_to $first; line 1 planted; write plain changed; commit Planted; insert_before $second
        ls; sed -n '1p;$p' moved; git show main~:plain`),
    ).toEqual(["moved", "second", "planted", "later", "changed"]);
  });

  test("replaces the newest commit, and one that its replacement is built on", async () => {
    expect(
      await lines(`git tag -m Two v2; back_to $second; git commit -q --amend -m Reworded; replace_commit $second
        git log --format=%s v2; second=$(moved $second); write third three; commit Third
        back_to $second; git switch -qc side; write side side; commit Side
        back_to $second; tick; git merge -q --no-ff -m Merged side; replace_commit $second
        git log --topo-order --format=%s main; [[ $(git rev-parse side) == $(git rev-parse main~^2) ]]; cat side`),
    ).toEqual(["Reworded", "First", "Third", "Merged", "Side", "Reworded", "First", "side"]);
  });

  test("carries a submodule's pointer", async () => {
    expect(
      await lines(`write third three; commit Third
        back_to $first; link 1; insert_before $second
        back_to main~; link 2; insert_before main
        for n in 0 2; do git rev-parse main~$n:lib | tr -d 0; done
        back_to main~2; git rm -q --cached lib; tick; git commit -qm Unlink; insert_before main~; git ls-tree main lib`),
    ).toEqual(["2", "1"]);
  });

  test("changes nothing if a later commit changes the same lines or the same pointer", async () => {
    const output =
      await lines(`link 1; linked=$(git rev-parse HEAD); link 2; line 1 later; commit Later; refs=$(git show-ref)
      back_to $first; line 1 planted; commit Planted; if insert_before $second; then exit 1; fi
      back_to $linked; link 3; if replace_commit $linked; then exit 1; fi
      [[ $(git show-ref) == "$refs" && $(moved $second) == "$second" ]]`);
    expect(output).toEqual([
      'a later commit changes the same lines of "a \\"long\\" fil\\303\\251"',
      "a later commit changes the same lines of lib",
    ]);
  });
});

test("a base's fact can be a block of text, and its test command is required", () => {
  const parse = (facts) => baseSchema.safeParse({ title: "T", project: "p", people: {}, facts });
  expect(parse({ test: "sh test.sh\n" }).data.facts).toEqual({ test: "sh test.sh" });
  expect(parse({ docs: "docs" }).error.issues).toMatchObject([{ path: ["facts"], message: "must have test" }]);
});
