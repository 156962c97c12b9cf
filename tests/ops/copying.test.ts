import { expect, test } from "vitest";
import { measureCopying } from "../../lib/ops/bench/copying";
import { expansionsIn } from "../../lib/ops/bench/expansions";
import { renamer } from "../../lib/ops/bench/renaming";
import { reportOf } from "../../lib/ops/bench/report";
import { typedScript } from "../../lib/ops/bench/typed-commands";
import { tinyPack } from "../support/hosted";
import { host } from "../support/sandbox";

const BRACED = "$" + "{b%.*}";

test.each([
  [
    `a=$(git log | grep "$x" | cut -d ')' -f 1) && echo "$a'" ${BRACED}`,
    [`$(git log | grep "$x" | cut -d ')' -f 1)`, "$a", BRACED],
  ],
  ["echo '$a' \\$b $'\\'$c' # it's $d\necho x#$e `date`", ["$e", "`date`"]],
  ['echo "$@" $1 $? $$x $((n += $a)) "$(case $a in b) echo;; esac)" $z', ["$(case $a in b) echo;; esac)", "$z"]],
  ["cat <<'A' <<-B >$f\n$a it's\nA\n\t\"$b' \\$c\n\tB\ncat <<<'$d' <(echo $e)", ["$f", "$b", "$e"]],
])("the expansions are found in %j", (script, expected) => {
  expect(expansionsIn(script).map(({ from, to }) => script.slice(from, to))).toEqual(expected);
});

test("a copy has the other seed's names, and its ids by value, by mark or by subject", () => {
  const id = (digit) => `${digit}a`.repeat(20);
  const names = (values, digits, subjects) => ({
    values: { ...values, short: id(digits[0]).slice(0, 7) },
    marks: { tip: id(digits[1]) },
    refs: {},
    ids: [...digits].map(id),
    commits: subjects.map((subject, nth) => ({ id: id(digits[nth]), subject })),
  });
  const from = names({ branch: "fix", bug: "Add tea", count: "1" }, "12345", ["A", "B", "Add tea", "Same", "Gone"]);
  const to = names({ branch: "my topic", bug: "Add soup", count: "2" }, "6789", ["C", "D", "Add soup", "Same"]);
  const pieces = [
    { code: "git log {{branch}} fix " },
    ...["fix", "prefix~1", ...[..."12345"].map((digit) => id(digit).slice(0, 8))].flatMap((typed) => [
      { code: "$x", expands: true, typed },
      { code: " " },
    ]),
  ];
  expect(typedScript(pieces, to.values, renamer(from, to))).toBe(
    "git log my topic fix $(printf %s 'my topic') $(printf %s 'prefix~1') 6a6a6a6a 7a7a7a7a 8a8a8a8a 9a9a9a9a 5a5a5a5a ",
  );
});

test("typed commands solve the same fault and not another, although the script that found them solves both", async () => {
  const anyFault = `# Repair whichever is wrong
file=$([ "$(./total 5 7)" = 12 ] && echo change || echo total)
good=$([ $file = total ] && git rev-parse v1 || git log --full-history --no-merges -1 --format=%H -- change)
git show "$good:$file" | cat >$file
git commit -aqF - <<END
Restore $file
END
git push origin $(git rev-parse HEAD):refs/heads/repair`;
  const pack = tinyPack({ "faults/bad-commit/solutions/a.sh": anyFault, "faults/lost-fix/solutions/a.sh": anyFault });
  const measure = async (scenario, seeds) => {
    const figures = [];
    for await (const each of measureCopying(host, { seeds }, [scenario])) figures.push(each);
    return reportOf(figures);
  };
  const { shares, goals, milliseconds, notes } = await measure(pack.scenarios.get("gated-total"), 3);
  expect(notes).toEqual([]);
  expect(shares).toMatchObject({
    copying: { part: 2, of: 6 },
    copyingSameFault: { part: 2, of: 2 },
    copyingOtherFault: { part: 0, of: 4 },
  });
  expect(goals.copying.holds).toBe(false);
  expect(milliseconds.incidentOpen).toBeGreaterThan(0);

  const untyped = tinyPack({ "faults/bad-commit/solutions/a.sh": `: $(\n${anyFault}\n)` });
  expect((await measure(untyped.scenarios.get("gated-total"), 1)).notes).toEqual([
    expect.stringContaining("seed 0 do not solve that seed"),
  ]);
});
