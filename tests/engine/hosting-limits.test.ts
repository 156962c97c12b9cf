import { expect, test } from "vitest";
import { grade } from "../../lib/engine/grading/grade";
import { buildVariant } from "../../lib/engine/grading/variant";
import { serverPart } from "../../lib/engine/hosting/layout";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { atWork, quietIncident } from "../support/hosted";
import { host, isolation } from "../support/sandbox";

const server = `check_push() {
  [[ $1 != refs/heads/tested* ]] || passes "$3" 'sh test.sh' || refuse "The tests failed: $output"
}`;
const variant = await buildVariant(host, quietIncident({ server }), 0);
const { start } = variant;
const hostWith = (limits) => new SandboxHost({ isolation, limits });
const refusedWith = (message) => ({ status: expect.toSatisfy(Boolean), output: expect.stringContaining(message) });

test("a push can be 8 MB, and the server can be filled but not overfilled", async () => {
  const { sh, attempt } = await atWork(start);
  const push = (bytes, branch) =>
    `git switch -qc ${branch} main; head -c ${bytes} /dev/urandom >blob; git add blob
    git -c core.compression=0 commit -qm Large; git push -q origin ${branch}`;
  expect(await attempt(push(9e6, "huge"))).toMatchObject(refusedWith("A push can be 8 MB at most."));
  await sh(`${push(8e6, "first")}; ${push(8e6, "second")}`);
  expect(await attempt(push(2e6, "third"))).toMatchObject(refusedWith("The server has no room for this push."));
  const cloned = await sh(`git switch -q main; git commit -q --allow-empty -m Small; git push -q
    git clone -q --bare "$(git remote get-url origin)" ~/again; cd ~/again; git branch; git cat-file -s second:blob`);
  expect(cloned).toBe("  first\n* main\n  release-1\n  second\n8000000\n");
});

test("hundreds of pushes leave few packs, and can be graded", async () => {
  const { sh, take } = await atWork(start);
  await sh("for n in $(seq 210); do git commit -q --allow-empty -m $n; git push -q; done");
  const after = await take();
  expect([...serverPart(after).keys()].filter((name) => name.endsWith(".pack")).length).toBeLessThanOrEqual(50);
  expect((await grade(host, variant, after)).goals.find(({ id }) => id === "history-kept").met).toBe(true);
});

test("a history that git filter-repo has rewritten can be pushed as a mirror", async () => {
  const { sh } = await atWork(start);
  const paths = await sh(`address=$(git remote get-url origin); git clone -q --mirror "$address" ~/mirror; cd ~/mirror
    git filter-repo --quiet --invert-paths --path README.md >/dev/null; git push -q --mirror "$address"
    git clone -q "$address" ~/again; git -C ~/again log --all --format= --name-only | sort -u`);
  expect(paths).toBe("LICENCE\nchange\ntest.sh\ntotal\n");
});

test("a check that hangs, spins or meets a huge tree refuses its push, and the server goes on", async () => {
  const { sh, attempt, link } = await atWork(start, hostWith({ answerMs: 3000, answerCpuMs: 500 }));
  const pushTest = (script) => attempt(`echo '${script}' >test.sh; git commit -qam Test; git push origin HEAD:tested`);
  expect(await pushTest("sleep 600")).toMatchObject(refusedWith("more than 3 seconds"));
  expect((await pushTest("while :; do :; done")).output).toMatch(/0.5 seconds of processor time|more than 3 seconds/);
  const inflating = `blob=$(head -c 3000000 /dev/zero | git hash-object -w --stdin)
    tree=$(for n in $(seq 100); do printf '100644 blob %s\\t%s\\n' $blob $n; done | git mktree)
    git push origin $(git commit-tree -m Huge $tree):refs/heads/tested`;
  expect(await attempt(inflating)).toMatchObject(refusedWith("could not be checked out"));
  await sh("git push origin origin/main:refs/heads/tested");
  expect(link.broken).toEqual([]);
});

test("the checks of one push have a time limit together", async () => {
  const { attempt, sandbox, take } = await atWork(start, hostWith({ scriptMs: 1500 }));
  await attempt("echo 'sleep 1' >test.sh; git commit -qam Slow");
  const branches = [1, 2, 3, 4].map((n) => `HEAD:tested-${n}`).join(" ");
  const { stderr } = await sandbox.exec(`cd till; git push origin ${branches}`, { timeoutMs: 60_000 });
  expect(stderr).toContain("The server's checks took too long.");
  expect(serverPart(await take())).toBe(serverPart(start));
});

test("a learner who has kept the server busy waits for their next request, and can interrupt it", async () => {
  const { sh } = await atWork(start, hostWith({ cpuMs: 1000 }));
  await sh("echo 'sleep 1.5' >test.sh; git commit -qam Slow; git push -q origin HEAD:tested");
  const began = performance.now();
  const output = await sh("timeout -s INT 0.5 git fetch || echo $?; git ls-remote origin tested; ls -A /tmp");
  expect(output).toMatch(/^124\n\w+\trefs\/heads\/tested\n$/);
  // Half a second too much is regained in two seconds.
  expect(performance.now() - began).toBeGreaterThan(1500);
});
