import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { checkSchema } from "../../lib/engine/content/check";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { MB } from "../../lib/engine/sandbox/limits";
import { file } from "../support/members";
import { host, isolation, variantOf } from "../support/sandbox";

const HEAP_MB = 192;
/** Only a guard against a hang. */
const TIME_CAP_MS = 120_000;

const base = await variantOf("committed-on-main");
const { folder } = base.definition;
const START_COMMITS = Number(
  (await runOnSnapshot(host, base.start, { script: "git rev-list --all --count", folder })).output,
);

let child = null;
afterAll(() => child?.kill());

function inChild(job) {
  const execArgv = [`--max-old-space-size=${HEAP_MB}`, "--import", "tsx"];
  if (!child?.connected) child = fork("tests/support/grade-child.ts", { execArgv, serialization: "advanced" });
  const timer = setTimeout(() => child.kill("SIGKILL"), TIME_CAP_MS);
  return new Promise((resolve, reject) => {
    child
      .removeAllListeners("exit")
      .once("exit", (code, signal) => reject(new Error(`Grading ended with ${signal ?? code}.`)));
    child.once("message", resolve).send(job);
  }).finally(() => clearTimeout(timer));
}

/** `tip TREE` commits a tree on main. `commits N [COMMANDS]` adds N commits, each with those fast-import commands. */
const HELPERS = String.raw`set -e
  tip() { git update-ref refs/heads/main $(git commit-tree -p main -m Odd $1); }
  commits() {
    awk -v n=$1 -v more="$2" -v from=$(git rev-parse main) 'BEGIN { for (i = 0; i < n; i++) {
      printf "commit refs/heads/main\ncommitter a <a> 1 +0000\ndata 0\n%s", i ? "" : "from " from "\n"; printf more, i } }' |
      git fast-import --quiet
  }
  refs() { seq -f "$(git rev-parse main) refs/tags/t%06g" $1 >.git/packed-refs; }
  commit() { git add -A; git commit -qm Odd; }
  blob=$(echo x | git hash-object -w --stdin)
`;

async function outcome(check, script, files = {}) {
  const archive = new Map(base.start);
  for (const [name, data] of Object.entries(files)) archive.set(`${folder}/${name}`, file(data));
  const run = await runOnSnapshot(host, archive, { script: HELPERS + script, folder });
  if (run.status !== 0) throw new Error(`The script broke off:\n${run.output}`);
  const definition = { ...base.definition, goals: [{ id: "goal", text: "", checks: [checkSchema.parse(check)] }] };
  return inChild({ isolation, variant: { ...base, definition }, snapshot: run.snapshot });
}

const NEVER = { check: "never", ref: "*", text: "secret" };
const refused = (words) => ({
  verdict: "failed",
  tooLarge: true,
  error: expect.stringContaining(words),
  goals: [{ met: false, message: expect.stringContaining(words) }],
});
const missed = (words) => ({ verdict: "failed", goals: [{ message: expect.stringContaining(words) }] });
const PASSED = { verdict: "passed" };
const forgedCommit = (author, message) =>
  `git update-ref refs/heads/main $({ echo tree $(git rev-parse main^{tree}); echo "author ${author}"
    echo 'committer a <a> 1 +0000'; echo; ${message}; } | git hash-object -wt commit --literally --stdin)`;

test.each([
  [
    "100,000 commits",
    NEVER,
    "commits 100000",
    { ...refused("75,000 commits"), drawn: expect.stringContaining("75,000") },
  ],
  ["just too many commits", NEVER, "commits 75000", refused("more than 75,000 commits")],
  ["a long history within the limit", NEVER, "commits 9900; refs 50", { ...PASSED, drawn: 9900 + START_COMMITS }],
  ["100,000 refs", NEVER, "refs 100000", refused("more than 2,000 branches, tags and other refs")],
  ["many refs on a long history", NEVER, "commits 9900; refs 1900", PASSED],
  [
    "large objects that nothing reaches, which are never read",
    NEVER,
    "for n in {1..17}; do { echo $n; head -c 4000000 /dev/zero; } | git hash-object -w --stdin; done",
    PASSED,
  ],
  [
    "a tree of a billion files",
    NEVER,
    String.raw`entry="100644 blob $blob"
      for level in {1..9}; do entry="040000 tree $(seq -f "$entry"$'\t%g' 10 | git mktree)"; done; tip $(cut -c 13- <<<$entry)`,
    refused("A commit has more than 50,000 files"),
  ],
  [
    "a history of wide trees",
    NEVER,
    String.raw`wide=$(seq -f "100644 blob $blob"$'\t%g' 20000 | git mktree)
      tip $(printf '040000 tree %s\twide\n' $wide | git mktree); commits 100 "M 644 $blob %d\n"`,
    PASSED,
  ],
  [
    "a history that keeps copying a wide tree",
    NEVER,
    String.raw`wide=$(seq -f "100644 blob $blob"$'\t%g' 20000 | git mktree); commits 1000 "M 040000 $wide %d\n"`,
    refused("more than 1,000,000 changed paths"),
  ],
  [
    "a vast name",
    NEVER,
    String.raw`tip $(printf '100644 blob %s\t%01000000d\n' $blob 0 | git mktree)`,
    refused("more than 4,096 characters"),
  ],
  ["a vast message", NEVER, forgedCommit("a <a> 1 +0000", "seq 100000"), refused("is larger than 256 KB")],
  [
    "an author that makes patterns backtrack, which fsck rejects",
    NEVER,
    `${forgedCommit(String.raw`$(printf 'a <a> 1 %.0s' {1..5000})$(printf '\r')x`, "echo a")}; if git fsck; then exit 1; fi`,
    missed("corrupt"),
  ],
  [
    "a sound author and message that make patterns backtrack",
    NEVER,
    forgedCommit(
      String.raw`$(printf 'a %.0s' {1..5000})$(printf '\r\xe2\x80\xa8')x <a> 1 +0000`,
      "printf 'a%100000sb' ''; yes '' | head -n 120000; echo c",
    ),
    PASSED,
  ],
  [
    "a file of empty lines",
    { check: "holds", ref: "main", base: "@main~1", mark: "@main" },
    "yes '' | head -n 3000000 >lines; commit; echo more >>lines; commit",
    PASSED,
  ],
  [
    "a stash of empty lines",
    { check: "stash", marks: ["@main"] },
    "yes '' | head -n 3000000 >README.md; git stash -q",
    refused("more than 100,000 lines"),
  ],
  [
    "hard links to a large file",
    { check: "tree", ref: "DISK", mark: "@main", allowNew: true },
    `head -c 6M /dev/zero >large; perl -e 'link "large", "link$_" for 1..10000'; ln -s / out`,
    refused("files on disk are too large"),
  ],
  [
    "settings that include each other",
    { check: "config", key: "a.b", is: "c" },
    `cd .git; for n in {1..8}; do { echo '[include]'; yes "path = c$((n + 1))" | head -n 20; } >c$n; done
      printf '[include]\\npath = c1\\n' >>config`,
    refused("includes are more than 1 MB"),
  ],
  [
    "a costly regular expression",
    { check: "message", ref: "main", matches: "^(a+)+$" },
    `git commit -q --allow-empty -m ${"a".repeat(60)}b`,
    { verdict: "error", error: expect.stringContaining("takes too long to compare") },
  ],
  [
    "an answer that is all accents",
    { check: "answer", path: "answer", is: ["a"] },
    String.raw`yes $'\xcc\x81\xcc\xa3' | head -n 1000000 | tr -d '\n' >answer`,
    missed("too long to be the answer"),
  ],
])("%s", async (_, check, script, expected) => {
  expect(await outcome(check, script)).toMatchObject(expected);
});

const levels = (line) => [
  "a0: &a0 {x: y}",
  ...Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} ${line(`*a${n}`)}`),
];

test.each([
  ["aliases", levels((alias) => `[${Array(9).fill(alias)}]`), "repeats too much"],
  ["merges", levels((alias) => `{<<: [${Array(9).fill(alias)}]}`), "repeats too much"],
  ["a merge of itself", ["a: &a {<<: *a}"], "repeats too much"],
  ["nesting", ["[".repeat(30_000)], "YAML"],
])("a YAML bomb of %s", async (_, lines, words) => {
  const check = { check: "yaml", ref: "DISK", path: "bomb.yaml" };
  expect(await outcome(check, "", { "bomb.yaml": lines.join("\n") })).toMatchObject(missed(words));
});

/** Neither object is ever read in full, so its id does not have to match its content. */
const HUGE_ID = "f".repeat(40);

/** A pack of 64 KB of zeros and a delta that copies them 8,192 times, with a version 1 index. See gitformat-pack(5). */
function hugeDelta() {
  const sha1 = (...parts) => createHash("sha1").update(Buffer.concat(parts)).digest();
  const uint32 = (n) => Buffer.from(n.toString(16).padStart(8, "0"), "hex");
  const varint = (n) => (n < 128 ? [n] : [128 | (n % 128), ...varint(Math.floor(n / 128))]);
  const header = (type, { length }) => Buffer.from([128 | (type << 4) | (length & 15), ...varint(length >> 4)]);
  const zeros = Buffer.alloc(0x10000);
  const zerosId = sha1(Buffer.from("blob 65536\0"), zeros);
  const delta = Buffer.from([...varint(zeros.length), ...varint(512 * MB), ...Array(8192).fill(0x80)]);
  const first = Buffer.concat([Buffer.from("PACK"), uint32(2), uint32(2), header(3, zeros), deflateSync(zeros)]);
  const body = Buffer.concat([first, header(7, delta), zerosId, deflateSync(delta)]);
  const fanOut = Array.from({ length: 256 }, (_, byte) => uint32(Number(byte >= zerosId[0]) + Number(byte === 255)));
  const index = [...fanOut, uint32(12), zerosId, uint32(first.length), Buffer.from(HUGE_ID, "hex"), sha1(body)];
  return {
    ".git/objects/pack/pack-1.pack": Buffer.concat([body, sha1(body)]),
    ".git/objects/pack/pack-1.idx": Buffer.concat([...index, sha1(...index)]),
  };
}

/** Objects are counted from a pack's index, here in version 1, so the pack does not have to hold them. */
test("too many objects are refused without reading any", async () => {
  const count = Buffer.from((500_001).toString(16).padStart(8, "0"), "hex");
  const files = {
    ".git/objects/pack/pack-1.pack": Buffer.concat([Buffer.from("PACK\0\0\0\x02"), count, Buffer.alloc(20)]),
    ".git/objects/pack/pack-1.idx": Buffer.concat([Buffer.alloc(1024, count), Buffer.alloc(500_001 * 24 + 40)]),
  };
  expect(await outcome(NEVER, "", files)).toMatchObject(refused("more than 500,000 objects"));
});

function hugeLoose() {
  const header = `blob ${300 * MB}\0`;
  const object = Buffer.alloc(header.length + 300 * MB);
  object.write(header);
  return { [`.git/objects/ff/${HUGE_ID.slice(2)}`]: deflateSync(object, { level: 1 }) };
}

test.each([
  ["an object that inflates to 300 MB", hugeLoose],
  ["a delta that inflates to 512 MB", hugeDelta],
])("%s is refused by name, and only where it matters", async (_, make) => {
  const files = make();
  const commit = String.raw`tip $(printf '100644 blob ${HUGE_ID}\tvideo.mp4\n' | git mktree)`;
  expect(await outcome(NEVER, commit, files)).toMatchObject(refused("The file `video.mp4` is larger than 4 MB"));
  expect(await outcome(NEVER, "", files)).toMatchObject(PASSED);
});
