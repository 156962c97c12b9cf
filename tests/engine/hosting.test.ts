import fs from "node:fs";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { AppError } from "../../lib/base/errors";
import { refLogOf } from "../../lib/engine/findings/ref-log";
import { stepOf, typeScript, workOutFindings } from "../../lib/engine/findings/work-out";
import { confinedCopy } from "../../lib/engine/grading/confined-copy";
import { grade } from "../../lib/engine/grading/grade";
import { buildVariant } from "../../lib/engine/grading/variant";
import { readRepositories, workspaceOf } from "../../lib/engine/grading/workspace";
import { readFrames } from "../../lib/engine/hosting/frames";
import { messagesIn, serverPart } from "../../lib/engine/hosting/layout";
import { FLUSH, packet } from "../../lib/engine/hosting/packets";
import { refusalOf } from "../../lib/engine/hosting/push-rules";
import { buildGraph } from "../../lib/engine/pictures/graph";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { atWork, quietIncident, tinyPack } from "../support/hosted";
import { host } from "../support/sandbox";

const ORIGIN = "gitproof-server/till.git";
const COMMIT = "git commit -q --allow-empty -m";
const SECRET = "the-rules-are-secret";

const setup = `value old ${SECRET}
git update-ref refs/pull/1/head main~1
publish
git init -q "$TMPDIR/lib"; cd "$TMPDIR/lib"; write lib.txt shared; commit 'Begin the library'; host lib`;

/** Each rule is set off by the name of a branch. */
const server = `# ${SECRET}
check_push() {
  case $1 in
  refs/heads/locked) refuse 'That is locked.' ;;
  refs/heads/tested) passes "$3" 'sh test.sh' || refuse "The tests failed: $output" ;;
  refs/heads/signed) [[ $(git log -1 --format=%s "$3") == Signed ]] || refuse 'It is not signed.' ;;
  refs/heads/crash) say Nobody Unsaid; once crashed; false ;;
  esac
}
after_push() {
  [[ $3 ]] || return 0
  case $1 in
  refs/heads/quoted) remember subject "$(git log -1 --format=%s "$3")" ;;
  refs/heads/quote) say Bot "$subject, after [$2]" ;;
  refs/heads/edited) checkout edited; write notes.md Edited; commit Edit; git push -q origin edited ;;
  refs/heads/review) checkout review; git push -q origin HEAD:refs/pull/2/head ;;
  refs/heads/tidy) git update-ref -d refs/heads/release-1; git update-ref refs/heads/main main~1 ;;
  refs/heads/release) git tag theirs release ;;
  refs/heads/shared) checkout shared; as 'Nia Newcomer'; write hers Hers; commit 'Add hers'; git push -q origin shared ;;
  esac
}`;

const variant = { ...(await buildVariant(host, quietIncident({ setup, server }), 0)), solutions: [] };
const { start } = variant;
const logOf = (snapshot) => String(refLogOf(snapshot, ORIGIN));
const gradeWith = (check, snapshot, options = {}) => {
  const definition = { ...variant.definition, goals: [{ id: "goal", role: "aim", text: "A goal", checks: [check] }] };
  return grade(host, { ...variant, definition }, snapshot, options);
};
const probe = (script, ref = undefined) => ({ check: "probe", ref, script, met: "Met." });

describe("the server", () => {
  test("takes tags, deletions, atomic pushes and two at once, and logs each push", async () => {
    const { sh, attempt, take } = await atWork(start);
    await sh(`git tag -m Three v3; git push -q -o ci.skip origin v3 HEAD:refs/heads/spare
      git push -q origin HEAD:refs/heads/one & first=$!; git push -q origin HEAD:refs/heads/two; wait $first
      git push -q origin :spare :refs/tags/v2`);
    const refused = await attempt("git push --atomic origin HEAD:refs/heads/lost HEAD:refs/heads/locked");
    expect(refused).toMatchObject({ status: 1, output: expect.stringContaining("remote: That is locked.") });
    expect((await sh("git ls-remote --refs origin")).match(/(?<=refs\/).*/g).join(" ")).toBe(
      "heads/main heads/one heads/release-1 heads/two pull/1/head tags/v1 tags/v3",
    );
    const numbers = logOf(await take()).match(/^\d+/gm);
    expect([...new Set(numbers)]).toEqual(["1", "3", "4", "5"]);
  });

  test("serves shallow and partial clones, and a submodule with a relative address", async () => {
    const { sh, attempt } = await atWork(start);
    const output = await sh(`address=$(git remote get-url origin)
      git submodule -q add ../lib.git lib; git commit -qm 'Use the library'; git push -q; cd
      git clone -q --depth=1 --filter=blob:none --recurse-submodules "$address" thin; cd thin
      git rev-list --count HEAD; cat lib/lib.txt; ${COMMIT} Thin; git push -q; git fetch -q --unshallow
      git rev-list --objects --missing=print HEAD | grep -c '^?'; git show v1:README.md`);
    expect(output).toMatch(/^1\nshared\n[1-9]\n# till\n$/);
    for (const [address, message] of [
      ["git@git.example.com:team/none.git", "Repository not found"],
      ["git@git.example.com:team/till.git/../private", "Repository not found"],
      ["git@other.example.com:team/till.git", "only git.example.com"],
    ])
      expect((await attempt(`git ls-remote ${address}`)).output).toContain(message);
  });

  test("alone writes refs/pull, even in a mirror's push", async () => {
    const { sh, attempt } = await atWork(start);
    const before = await sh("git ls-remote origin refs/pull/*");
    const mirrored = await attempt(`git clone -q --mirror "$(git remote get-url origin)" ~/mirror; cd ~/mirror
      git update-ref refs/pull/1/head main; git branch -m release-1 renamed; git push --mirror`);
    expect(mirrored.output).toMatch(/refs\/pull\/1\/head \(deny updating a hidden ref\)/);
    expect(await sh("git ls-remote --heads origin")).toMatch(/^\w+\trefs\/heads\/main\n\w+\trefs\/heads\/renamed\n$/);
    expect(await sh("git ls-remote origin refs/pull/*")).toBe(before);
    expect(await sh("git push -q origin HEAD:refs/heads/review; git ls-remote origin")).toContain("refs/pull/2/head");
  });

  test("keeps nothing of a push that it refuses", async () => {
    const { attempt, take } = await atWork(start);
    const malformed = `tree=$(printf '040000 tree %s\\t.git\\n' $(git rev-parse HEAD:) | git mktree)
      git push origin $(git commit-tree -m Odd $tree):refs/heads/odd`;
    for (const [script, message] of [
      [`${COMMIT} Mine; git push origin HEAD:refs/heads/locked`, "That is locked."],
      ["git push origin HEAD:refs/tags/main", "remote: refs/tags/main would have the same short name"],
      [malformed, "hasDotgit"],
    ])
      expect(await attempt(script)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
    expect(serverPart(await take())).toBe(serverPart(start));
  });

  test("lets a push through if a rule breaks off, keeps nothing that it said, and tells only the author", async () => {
    const { sh, link, take } = await atWork(start);
    expect(await sh("git push -q origin HEAD:refs/heads/crash")).toBe("");
    expect(link.broken).toEqual([expect.stringMatching(/^check_push in \d+-wrong-total\.sh failed:\nline 7 /)]);
    const after = await take();
    expect(messagesIn(after)).toEqual(messagesIn(start));
    const crashed = { check: "event", name: "crashed", is: true, met: "Met.", missed: "Missed." };
    expect((await gradeWith(crashed, after)).verdict).toBe("failed");
  });
});

describe("the rules for every push", () => {
  const ID = "1".repeat(40);
  const line = (ref) => `${"0".repeat(40)} ${ID} ${ref}`;
  const refusal = (lines, options = []) =>
    refusalOf(
      Buffer.concat([...lines.map(packet), FLUSH, ...options.map(packet), Buffer.from("0000PACK")]),
      serverPart(start),
      ORIGIN,
    );

  test.each(["refs/heads/fix/total-2", "refs/heads/correção", "refs/heads/v1", "refs/notes/commits", "refs/stash"])(
    "allow %s",
    (ref) => expect(refusal([`shallow ${ID}`, `${line(ref)}\0 report-status`], ["ci.skip"])).toBeUndefined(),
  );

  test.each([
    ...["a$(id)", "a;b", "a'b", "review/--output=x", "refs/heads/main", "HEAD", "a\u2028b", "x".repeat(200)].map(
      (name) => `refs/heads/${name}`,
    ),
    ...["refs/tags/release-1", "refs/tags/origin/main", "refs/main", "refs/v1"],
  ])("refuse %s", (ref) => expect(refusal([line(ref)])).toMatch(/not accept the name|same short name/));

  test("refuse too many refs, long options, and commands that Git might read differently", () => {
    expect(refusal(Array.from({ length: 1900 }, (_, n) => line(`refs/heads/b${n}`)))).toContain("1,900 branches");
    expect(refusal([line("refs/heads/b")], ["x".repeat(5000)])).toContain("options");
    expect(refusal(["push-cert\0 report-status", line("refs/heads/b")])).toContain("cannot read");
    expect(refusal([line("refs/heads/b").replaceAll("1", "A")])).toContain("cannot read");
  });
});

describe("a learner", () => {
  test("finds nothing of the server's, and a folder of its name changes nothing", async () => {
    const { sh, take } = await atWork(start);
    expect(await sh(`ls -A ~; grep -rls the-rules-are-'secret' ~ /tmp "$GITPROOF_RUN" || true`)).toBe(
      ".gitconfig\ntill\n",
    );
    await sh(`mkdir -p ~/${ORIGIN} ~/gitproof-server/private/{scripts,happened}
      echo forged >~/${ORIGIN}/ref-updates.log; touch ~/gitproof-server/private/happened/merged`);
    const after = await take();
    expect(serverPart(after)).toEqual(serverPart(start));
    expect((await gradeWith(probe("[[ ! -e ~/gitproof-server ]]"), after)).verdict).toBe("passed");
    expect([...confinedCopy(workspaceOf(variant.definition, after)).keys()].join()).not.toContain("private");
  });

  test("cannot have the grader take the server's repository for their own", async () => {
    const file = (text) => ({ type: "file", mode: 0o644, data: Buffer.from(text) });
    const link = (target) => ({ type: "symlink", target });
    const without = (folder) => [...start].filter(([name]) => !name.startsWith(folder));
    const objects = "till/.git/objects";
    const alternates = [
      ...[objects, `${objects}/info`].map((name) => [name, start.get(name)]),
      [`${objects}/info/alternates`, file(`../../../${ORIGIN}/objects\n`)],
    ];
    const hasMain = { check: "descends", ref: "main", mark: "old-main" };
    expect((await gradeWith(hasMain, start)).verdict).toBe("passed");
    for (const entries of [
      [...without("till/.git"), ["till/.git", link(`../${ORIGIN}`)]],
      [...without("till/.git"), ["till/.git", file(`gitdir: /home/learner/${ORIGIN}\n`)]],
      [...without("till"), ["till", link(".")], [".git", file(`gitdir: ${ORIGIN}\n`)]],
      [...without(objects), ...alternates],
    ])
      expect((await gradeWith(hasMain, new Map(entries))).verdict).toBe("failed");
  });

  test("cannot get past a rule with a replace ref, attributes or code that the check runs", async () => {
    const { sh, attempt } = await atWork(start);
    const replaced = await attempt(`${COMMIT} Unsigned; git replace HEAD $(git commit-tree -m Signed HEAD:)
      git push -q origin 'refs/replace/*'; git push origin HEAD:refs/heads/signed`);
    expect(replaced.output).toContain("It is not signed.");
    const checked = await attempt(`echo 'ls -A ~ .; ! test -e bad' >test.sh; touch bad
      echo 'bad export-ignore' >.gitattributes; git add .; ${COMMIT} Bad; git push origin HEAD:refs/heads/tested`);
    expect(checked.output).toMatch(/The tests failed: .*bad.*\/home\/learner: *\nremote: checkout *\nremote: error/s);
    await sh(`git rm -q bad; ${COMMIT} Good; git push origin HEAD:refs/heads/tested`);
  });

  test("cannot reach the server's files with a link, a message or the environment", async () => {
    const { sh, take, link } = await atWork(start);
    const subject = "$(touch ~/gitproof-server/x) `id` '\" %s";
    await sh(`ln -s ~/${ORIGIN}/ref-updates.log notes.md; git add .; git commit -qF - <<'END'\n${subject}\x1b[2J\nEND
      for name in edited quoted quote; do GITPROOF_PUSH=0 git push -q -o GITPROOF_PUSH=0 origin HEAD:refs/heads/$name; done`);
    const after = await take();
    expect(link.broken).toEqual([]);
    expect(logOf(after).replace(/ \w{40} \w{40} refs\/heads/g, "")).toBe("1/edited\n0/edited\n3/quoted\n4/quote\n");
    expect(messagesIn(after).at(-1)).toEqual({ from: "Bot", text: `${subject}[2J, after []` });
    expect(after.has("gitproof-server/x")).toBe(false);
  });

  test("gets an answer to junk, and is told if they have ended the connection", async () => {
    const { sh, attempt, take } = await atWork(start);
    const output =
      await sh(`n=0; for junk in '' 'rm -rf' 'git-receive-pack body till\\njunk' 'git-upload-pack body till\\nzzzz'; do
        call=/tmp/junk$((++n)); mkdir $call; mkfifo $call/done; printf "$junk" >$call/request
        { printf '%s\\n' /none $call >"$GITPROOF_RUN/calls"; read -r _; } <>$call/done; echo "$(<$call/reply)"
      done; git ls-remote origin main`);
    expect(output).toMatch(/(Repository not found.*){2}unpack ok.*Git refused that.*refs\/heads\/main/s);
    expect(serverPart(await take())).toBe(serverPart(start));
    const ended = await attempt(`courier=$(<"$GITPROOF_RUN/channel-pid"); kill $courier
      while kill -0 $courier 2>/dev/null; do sleep 0.01; done; git fetch`);
    expect(ended.output).toContain("The connection was ended.");
  });
});

test("frames are read across chunks, a large one is dropped, and junk ends them", async () => {
  const frames = [];
  const chunks = ["3\na", "bc0\n", "1", "0\n0123456789", "1\nz", "x\n1\ny"].map((text) => Buffer.from(text));
  for await (const frame of readFrames(Readable.from(chunks), 5)) frames.push(frame?.toString());
  expect(frames).toEqual(["abc", "", undefined, "z"]);
});

describe("a push", () => {
  test("has not happened unless it is stored", async () => {
    const { link, sh, attempt } = await atWork(start);
    link.store = () => Promise.reject(new AppError("conflict", "This attempt has ended."));
    expect(await attempt(`${COMMIT} Mine; git push`)).toMatchObject({
      output: expect.stringContaining("ERROR: This attempt has ended."),
    });
    expect(await sh("git fetch -q; git rev-list --count origin/main..main")).toBe("1\n");
  });

  test("is stored before Git is told, and stands if Git is interrupted then", async () => {
    const { link, sh, sandbox } = await atWork(start);
    const waiting = [];
    link.store = (_server, adopt) => new Promise((resolve) => waiting.push(() => resolve(adopt())));
    await sandbox.exec(`cd till; ${COMMIT} Mine; set -m; git push >/dev/null 2>&1 & echo $! >/tmp/push`);
    await expect.poll(() => waiting).toHaveLength(1);
    expect(await sh("git rev-list --count origin/main..main; kill -- -$(</tmp/push)")).toBe("1\n");
    waiting[0]();
    expect(await sh("git fetch -q; git rev-list --count origin/main..main")).toBe("0\n");
  });

  test.each(["is closed", "loses its server"])(
    "works in personal mode, and a terminal that %s leaves no process",
    async (end) => {
      const personal = new SandboxHost({ isolation: { isolated: false, reason: "A test" } });
      const open = personal.open.bind(personal);
      const sandboxes = [];
      personal.open = (limits) => {
        const sandbox = open(limits);
        sandboxes.push(sandbox);
        return sandbox;
      };
      const running = () =>
        fs.readdirSync("/proc").flatMap((pid) => {
          try {
            const environment = fs.readFileSync(`/proc/${pid}/environ`, "latin1");
            return sandboxes.some(({ home }) => environment.includes(`HOME=${home}\0`))
              ? fs.readFileSync(`/proc/${pid}/comm`, "utf8")
              : [];
          } catch {
            return [];
          }
        });
      const { sh, attempt, sandbox, take } = await atWork(start, personal);
      await sh("git push -q origin HEAD:refs/heads/tested");
      expect(logOf(await take())).toContain("refs/heads/tested");
      const slow = attempt("echo 'sleep 600' >test.sh; git commit -qam Slow; git push origin HEAD:tested").catch(
        () => {},
      );
      await expect.poll(running).toContain("sleep\n");
      // The server's sandbox is paused for the check. If the server died, its input would end like this.
      const paused = sandboxes.filter(({ alive }) => alive).at(-2);
      if (end === "loses its server") await Promise.all([paused.child.stdin.end(), paused.ended]);
      await Promise.all([sandbox.close(), slow]);
      await expect.poll(running).toEqual([]);
    },
  );
});

describe("a probe with a ref", () => {
  const TREES = `blob() { git hash-object -w --stdin; }
    branch() { git branch "$1" $(git commit-tree -m "$1" $(git mktree)); }
    one=$(echo 1 | blob); inner=$(printf '100644 blob %s\\tconfig\\n' $one | git mktree)
    printf '040000 tree %s\\t..\\n' $inner | branch above
    printf '040000 tree %s\\t.GIT\\n' $inner | branch dot-git
    printf '100644 blob %s\\t${"語".repeat(100)}\\n' $one | branch long-name
    large=$(head -c 3000000 /dev/zero | blob)
    for n in $(seq 9); do printf '100644 blob %s\\t%s\\n' $large $n; done | branch inflating
    printf '120000 blob %s\\tlink\\n160000 commit %s\\tlib\\n100755 blob %s\\ta b\\n' \\
      $(head -c 3000 /dev/zero | tr '\\0' '\\377' | blob) $(git rev-parse HEAD) $one | branch odd`;

  test("has only that commit's files, and misses on a tree that cannot be checked out", async () => {
    const { sh, take } = await atWork(start);
    await sh(TREES);
    const after = await take();
    const files = "[[ -L link && -d lib && -x 'a b' && $(ls -A ~) == till && ! -e .git ]]";
    expect((await gradeWith(probe(files, "odd"), after)).verdict).toBe("passed");
    for (const ref of ["above", "dot-git", "long-name", "inflating"])
      expect((await gradeWith(probe("true", ref), after)).goals).toMatchObject([
        { met: false, message: expect.stringContaining("cannot be checked out") },
      ]);
  });
});

describe("findings", () => {
  const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);

  test("blame nobody for what an event does, and trust the server's log", async () => {
    const { sh, take } = await atWork(start);
    await sh("git push -q origin HEAD:refs/heads/tidy");
    expect(logOf(await take())).toMatch(/^0 .* refs\/heads\/main$/m);
    const found = await workOutFindings(host, variant, [stepOf(await take(), "git push")]);
    expect(found).toMatchObject({ findings: [], tamperable: false, unlogged: false, mismatch: undefined });
  });

  test("count an event's commit as a colleague's, even if the learner takes that address", async () => {
    const { steps } = await typeScript(
      host,
      variant,
      "git push origin HEAD:refs/heads/shared\ngit config user.email nia@example.com\ngit push origin :shared",
    );
    const { findings } = await workOutFindings(host, variant, steps);
    expect(findings.find(({ kind }) => kind === "lost-others-work").text).toContain("Nia Newcomer");
  });

  test.each([
    ["one's own tag, even from a colleague's new commit", "mine", []],
    ["a tag that an event made", "theirs", ["rewrote-shared-history"]],
  ])("judge moving %s", async (_, tag, expected) => {
    const { sh, take } = await atWork(start);
    await sh(`git push -q origin HEAD:refs/heads/shared HEAD:refs/heads/release; git fetch -q
      git push -q origin origin/shared:refs/tags/mine; git push -qf origin main~1:refs/tags/${tag}`);
    expect(kindsOf(await workOutFindings(host, variant, [stepOf(await take(), "git push")]))).toEqual(expected);
  });

  test("do not take a colleague's push for the learner's first move", async () => {
    const raced = await buildVariant(host, tinyPack().scenarios.get("wrong-total"), 0);
    const { steps } = await typeScript(host, raced, `git push --dry-run || true\ngit log\n${COMMIT} Mine`);
    expect(messagesIn(await steps[0].load()).at(-1).from).toBe("Owen Pritchard");
    expect(kindsOf(await workOutFindings(host, { ...raced, solutions: [] }, steps))).toEqual(["looked-first"]);
  });
});

test("the graph shows the server's branches, and not its refs/pull", async () => {
  const { definition, start } = variant;
  const repositories = await readRepositories(host, definition, workspaceOf(definition, start, { all: true }));
  const drawn = JSON.stringify(await buildGraph(repositories, { showLost: false }));
  expect([...repositories.get("origin").refs.keys()]).toContain("refs/pull/1/head");
  expect(drawn).toContain("release-1 on origin");
  expect(drawn).not.toContain("pull/1");
});
