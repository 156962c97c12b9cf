import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { fileIn, shareUnchanged } from "../../lib/engine/sandbox/archive";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { digestOf, restoreSnapshot, takeSnapshot } from "../../lib/engine/sandbox/snapshot";
import { applySnapshotDelta, encodeSnapshotDelta } from "../../lib/engine/sandbox/snapshot-delta";
import { SnapshotTracker } from "../../lib/engine/sandbox/snapshot-tracker";
import { file } from "../support/members";
import { host, variantOf } from "../support/sandbox";

const { start, definition } = await variantOf("committed-on-main");

function tracking(work, on = host) {
  return on.use(async (sandbox) => {
    const tracker = new SnapshotTracker(sandbox);
    await restoreSnapshot(sandbox, start);
    await tracker.begin(start);
    const run = async (script) => {
      await sandbox.exec(`cd ${definition.folder}; ${script}`);
      return (await tracker.take()).snapshot;
    };
    return work(run, sandbox);
  });
}

/** The content, and which names are hard links of each other. */
function describe(snapshot) {
  const groups = new Map();
  for (const [name, entry] of snapshot)
    if (entry.type === "file") groups.set(entry, [...(groups.get(entry) ?? []), name]);
  const linked = [...groups.values()].filter((names) => names.length > 1).map((names) => names.sort().join());
  return { names: [...snapshot.keys()].sort(), digest: digestOf(snapshot), linked: linked.sort() };
}

const name = fc.constantFrom("a", "b", "d", "d/a", "d/e", "README.md", "$'caf\\xe9'", "'x y\\n'", "./-f");
const command = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(
        "seq 900 >",
        "echo x >>",
        "mkdir -p ",
        "rm -rf ",
        "chmod 500 ",
        "chmod 0 ",
        "touch -d @5 ",
        "echo Z 1<>",
        "ln -s b ",
      ),
      name,
    )
    .map((words) => words.join("")),
  fc.tuple(fc.constantFrom("mv", "cp -a", "ln", "ln -f"), name, name).map((words) => words.join(" ")),
  fc.constantFrom(
    "git add -A",
    "git commit -qam Work",
    "git gc -q",
    "git stash -qu",
    "mkdir -p d; touch d/many-files-{1..150}",
  ),
);

test.each([
  ["isolated", host, 1],
  ["personal", new SandboxHost({ isolation: { isolated: false, reason: "a test" } }), 2],
])("what changed adds up to what a whole archive holds, and unpacks to the same: %s", async (_, on, seed) => {
  const property = fc.asyncProperty(fc.array(command, { minLength: 25, maxLength: 25 }), async (commands) => {
    const rebuilt = new Map(start);
    await tracking(async (run, sandbox) => {
      let last = start;
      for (const script of commands) {
        const next = await run(script);
        applySnapshotDelta(rebuilt, Buffer.concat(encodeSnapshotDelta(last, next)));
        expect(describe(rebuilt), script).toEqual(describe(await takeSnapshot(sandbox)));
        last = next;
      }
    }, on);
    const unpacked = await on.use((sandbox) => restoreSnapshot(sandbox, rebuilt).then(() => takeSnapshot(sandbox)));
    expect(describe(unpacked)).toEqual(describe(rebuilt));
  });
  await fc.assert(property, { seed, numRuns: 3, endOnFailure: true });
});

test("a command that only looks changes nothing, and only what changed is read", async () => {
  await tracking(async (run, sandbox) => {
    expect(await run("git status; git log; ls")).toBe(start);
    const exec = vi.spyOn(sandbox, "exec");
    await run("echo more >>README.md");
    const read = exec.mock.calls.flatMap(([script]) => script.match(/'\.\/[^']+'/g) ?? []);
    expect(read.filter((path) => !path.includes(".git/index"))).toEqual([`'./${definition.folder}/README.md'`]);
  });
});

test("an edit that keeps a file's size and time is seen", async () => {
  await tracking(async (run) => {
    const next = await run("touch -r README.md /tmp/then; printf '!' 1<>README.md; touch -r /tmp/then README.md");
    expect(String(next.get(`${definition.folder}/README.md`).data)).toMatch(/^!/);
  });
});

test("a file that has only just been written is read again, whatever time it was given", async () => {
  await tracking(async (run, sandbox) => {
    const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
    onTestFinished(() => now.mockRestore());
    await run("echo new >note; touch -d @5 note");
    const exec = vi.spyOn(sandbox, "exec");
    await run(":");
    expect(exec.mock.lastCall[0]).toContain("/note'");
  });
});

test("a file that is renamed between being listed and being read is kept, and no other is touched", async () => {
  await tracking(async (run, sandbox) => {
    const exec = sandbox.exec.bind(sandbox);
    const changeTime = async () => String((await exec(`stat -c %z ${definition.folder}/README.md`)).stdout);
    const before = await changeTime();
    vi.spyOn(sandbox, "exec").mockImplementation(async (script, options) => {
      if (script.includes("exec tar")) await exec("mv draft final");
      return exec(script, options);
    });
    const next = await run("echo work >~/draft");
    expect([next.has("draft"), String(fileIn(next, "final"))]).toEqual([false, "work\n"]);
    expect(await changeTime()).toBe(before);
  });
});

test("a small file does not keep in memory a large one that was saved with it", async () => {
  await tracking(async (run) => {
    const taken = await run("head -c 2M /dev/zero >~/large; echo x >~/small");
    const rebuilt = new Map(start);
    applySnapshotDelta(rebuilt, Buffer.concat(encodeSnapshotDelta(start, taken)));
    for (const snapshot of [taken, rebuilt]) expect(fileIn(snapshot, "small").buffer.byteLength).toBe(2);
  });
});

test("a new hard link is kept where it replaces an equal file", () => {
  const base = new Map(Object.entries({ a: file("same"), b: file("same") }));
  const shared = shareUnchanged(new Map(base).set("b", base.get("a")), base);
  expect(shared.get("b")).toBe(base.get("a"));
});

test("an index of SHA-256 ids with no checksum is saved as it is", async () => {
  await tracking(async (run, sandbox) => {
    const next = await run(`git init -q --object-format=sha256 ~/new; cd ~/new; touch {first,second}-note; git add .
      truncate -s -32 .git/index; truncate -s +32 .git/index`);
    expect(fileIn(next, "new/.git/index")).toEqual((await sandbox.exec("cat new/.git/index")).stdout);
  });
});

test("moving or copying large files stores next to nothing", async () => {
  await tracking(async (run) => {
    const before = await run("mkdir d; head -c 1M /dev/urandom >d/big; head -c 2M /dev/urandom >other");
    const after = await run("mv d e; cp other copy; echo more >>other");
    expect(Buffer.concat(encodeSnapshotDelta(before, after)).length).toBeLessThan(1000);
  });
});

test.each([
  ["truncate -s 100G sparse", "more than 16 MB"],
  ["n=$(printf é%.0s {1..100}); for _ in {1..21}; do mkdir $n; cd $n; done", "longer than 4,096"],
])("%s is refused from the listing alone", async (script, words) => {
  await tracking((run) => expect(run(script)).rejects.toThrow(words));
});

test("a stored change in format 2 is read as it was written", () => {
  const changes = [
    { type: "removed", name: "old" },
    { type: "directory", name: "d", mode: 0o755 },
    { type: "kept", name: "d/moved", from: "old" },
    { type: "file", name: "d/edited", mode: 0o600, time: 5000, bytes: 6, from: "old" },
    { type: "link", name: "same", to: "d/edited" },
    { type: "symlink", name: "caf\udce9", target: "d" },
  ];
  const list = Buffer.from(JSON.stringify(changes));
  const delta = Buffer.from([5, 3, 0x90, 2, 1, 0x21]);
  const archive = new Map([["old", file("hello")]]);
  applySnapshotDelta(archive, Buffer.concat([Buffer.from([0, 0, list.length >> 8, list.length & 255]), list, delta]));
  const edited = { ...file("he!"), mode: 0o600, mtime: new Date(5000) };
  expect(Object.fromEntries(archive)).toEqual({
    d: { type: "directory", mode: 0o755 },
    "d/moved": file("hello"),
    "d/edited": edited,
    same: edited,
    "caf\udce9": { type: "symlink", target: "d" },
  });
});
