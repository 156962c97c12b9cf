import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { ObjectPool } from "../../lib/engine/findings/object-pool";
import { applyDelta, makeDelta } from "../../lib/engine/git/delta";
import { Pack } from "../../lib/engine/git/pack";
import { grade } from "../../lib/engine/grading/grade";
import { writeIndexTree } from "../../lib/engine/grading/index-tree";
import { TooLargeError } from "../../lib/engine/grading/limits";
import { Links } from "../../lib/engine/grading/links";
import { locateAll } from "../../lib/engine/grading/location";
import { findObjectFiles } from "../../lib/engine/grading/object-files";
import { DamageError, idOf, ObjectStore } from "../../lib/engine/grading/objects";
import { readPlainRefs } from "../../lib/engine/grading/plain-state";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { readRepositories, workspaceOf } from "../../lib/engine/grading/workspace";
import { fileIn } from "../../lib/engine/sandbox/archive";
import { SANDBOX_HOME } from "../../lib/engine/sandbox/bubblewrap";
import { MB } from "../../lib/engine/sandbox/limits";
import { packOf } from "../support/git-pack";
import { file, flipBit } from "../support/members";
import { expectSameAsGit } from "../support/same-as-git";
import { host, variantOf } from "../support/sandbox";

const variant = await variantOf("committed-on-main");
const { folder } = variant.definition;
const ALL = ["refs", "index", "config"];

async function runAndSave(script, start = variant.start) {
  const run = await runOnSnapshot(host, start, { script: `set -e\n${script}`, folder });
  if (run.status !== 0) throw new Error(`The script broke off:\n${run.output}`);
  return run;
}

const storeOf = (snapshot) => new ObjectStore(findObjectFiles(new Links(snapshot), `${folder}/.git`));

test.each([
  [
    "tags, a stash and odd names",
    "git tag -am Tag v1.0+é; git branch a/b@2; for n in 1 2; do echo $n >>README.md; git stash -q; done",
    ALL,
  ],
  [
    "packed refs under loose ones",
    "git tag -am Tag v1; git branch old; git gc -q; git branch -f old HEAD~1; git branch -D -r origin/main",
    ALL,
  ],
  [
    "a detached HEAD and new files",
    "git checkout -q HEAD~1; mkdir -p a/b a.b; echo >a/b/c; ln -s x a.b/l; echo >$'caf\\xe9'; git add .; touch later; git add -N later",
    ALL,
  ],
  ["an unborn branch with no index", "git switch -q --orphan new; rm .git/index; git config --global a.b c", ALL],
  [
    "a conflict",
    "echo a >f; git add f; git stash -q; echo b >f; git add f; git commit -qm b; git stash pop -q || :",
    ALL,
  ],
  ["an index in version 4", "git update-index --index-version 4", ["refs", "config"]],
  ["a split index, and an include", "git update-index --split-index; git config include.path more", ["refs"]],
  ["a ref that names nothing", "printf '%040d\\n' 1 >.git/refs/heads/other", []],
  ["a stash without its log", "echo >>README.md; git stash -q; rm .git/logs/refs/stash", []],
])("%s is read as Git reads it, or left to Git", async (_, script, parts) => {
  const { snapshot, output } = await runAndSave(`{ ${script}; } >/dev/null 2>&1; git write-tree 2>/dev/null || :`);
  expect(await expectSameAsGit(host, snapshot, folder)).toEqual(parts);
  const definition = { ...variant.definition, goals: [{ checks: [{ check: "idle", in: "local" }] }] };
  const local = (await readRepositories(host, definition, workspaceOf(definition, snapshot))).get("local");
  expect(local.indexTree()?.tree ?? "").toBe(output.trim());
});

test("an ordinary repository is graded with no sandbox, and a second time only its new objects are read", async () => {
  const { snapshot: packed } = await runAndSave("git gc -q");
  await grade(host, variant, packed);
  const { snapshot } = await runAndSave("git commit -q --allow-empty -m New", packed);
  const sandboxes = vi.spyOn(host, "use");
  const reads = vi.spyOn(ObjectStore.prototype, "read");
  expect((await grade(host, variant, snapshot)).verdict).toBe("failed");
  expect([sandboxes.mock.calls.length, reads.mock.calls.filter(([, type]) => type === "commit").length]).toEqual([
    0, 1,
  ]);
  vi.restoreAllMocks();
});

test("a huge file of refs is left to Git", () => {
  const line = (n) => `${"1".repeat(40)} refs/tags/${String(n).padStart(900, "0")}\n`;
  const withRefs = (length) => {
    const refs = Array.from({ length }, (_, n) => line(n)).join("");
    const workspace = locateAll(new Map(variant.start).set(`${folder}/.git/packed-refs`, file(refs)), [
      ["local", folder],
    ]);
    return readPlainRefs(workspace.links, workspace.locations.get("local"), { typeOf: () => "commit" });
  };
  expect(withRefs(100).refs.size).toBeGreaterThan(100);
  expect(withRefs(5000)).toBeUndefined();
});

test("an index is refused before it is made into more trees than a commit may have", () => {
  const objects = { add: vi.fn(() => "1".repeat(40)) };
  const write = (paths) => () =>
    writeIndexTree(
      paths.map((path) => ({ path, mode: "100644", id: "1".repeat(40) })),
      objects,
    );
  expect(write([`${"a/".repeat(3000)}f`])).toThrow("more than 4,096 characters");
  expect(objects.add).not.toHaveBeenCalled();
  objects.add = () => "1".repeat(40);
  expect(write(Array.from({ length: 600 }, (_, n) => `${1000 + n}/${"a/".repeat(99)}f`))).toThrow(
    "more than 50,000 files and folders",
  );
});

describe("damage to a loose object", async () => {
  const { snapshot, output } = await runAndSave("git commit -q --allow-empty -m New; git rev-parse HEAD HEAD^{tree}");
  const [commit, tree] = output.trim().split("\n");
  const nameOf = (id, store = `${folder}/.git/objects`) => `${store}/${id.slice(0, 2)}/${id.slice(2)}`;

  test("includes bytes after its end", () => {
    const longer = file(Buffer.concat([fileIn(snapshot, nameOf(commit)), Buffer.from("x")]));
    expect(() => storeOf(new Map(snapshot).set(nameOf(commit), longer)).read(commit, "commit")).toThrow(DamageError);
  });

  test("in a borrowed store does not spoil the repository's own copy", () => {
    const borrowing = new Map(snapshot)
      .set(`${folder}/.git/objects/info/alternates`, file(`${SANDBOX_HOME}/other\n`))
      .set("other", { type: "directory", mode: 0o755 })
      .set(nameOf(commit, "other"), file("damaged"));
    expect(storeOf(borrowing).read(commit, "commit").type).toBe("commit");
  });

  test("is not hidden by a check on the index, which has the same tree", async () => {
    const damaged = new Map([...snapshot].filter(([name]) => name !== nameOf(tree)));
    const definition = { ...variant.definition, goals: [{ checks: [{ check: "idle", in: "local" }] }] };
    const local = (await readRepositories(host, definition, workspaceOf(definition, damaged))).get("local");
    const staged = local.indexTree();
    expect([staged.tree, staged.repository.files(tree).has("README.md")]).toEqual([tree, true]);
    expect(() => local.files(tree)).toThrow(DamageError);
  });
});

describe("a pack that Git did not make", () => {
  const storeWith = (objects) => new ObjectStore({ loose: new Map(), packs: [packOf(objects)] });

  test("cannot make the server unpack one object without end", () => {
    const base = Buffer.alloc(4 * MB);
    // Two sizes of 4 MB, and one instruction that copies it all.
    const copyAll = Buffer.from([0x80, 0x80, 0x80, 2, 0x80, 0x80, 0x80, 2, 0xc0, 0x40]);
    const id = (n) => String(n).padStart(40, "0");
    const chain = Array.from({ length: 300 }, (_, n) => ({ id: id(n + 1), base: id(n), data: copyAll }));
    const store = storeWith([{ id: id(0), data: base }, ...chain]);
    expect(() => store.read(id(300), "blob")).toThrow("too much work to unpack");
  });

  test("is charged for each instruction of a delta, however little it copies", () => {
    const delta = Buffer.from([1, 100, ...Array(100).fill([0x90, 1]).flat()]);
    let charged = 0;
    const result = applyDelta(Buffer.from("a"), delta, 100, (bytes) => {
      charged += bytes;
    });
    expect([String(result), charged]).toEqual(["a".repeat(100), 6500]);
  });

  test("cannot hide an object's size behind empty blocks", () => {
    const data = Buffer.alloc(120, "a");
    const id = idOf({ type: "blob", data });
    const delta = Buffer.from([0, 120, 120, ...data]);
    const read = (blocks) => {
      const stream = deflateSync(delta);
      const empty = Buffer.from("000000ffff".repeat(blocks), "hex");
      const compressed = Buffer.concat([stream.subarray(0, 2), empty, stream.subarray(2)]);
      const base = { id: "0".repeat(40), data: Buffer.alloc(0) };
      return storeWith([base, { id, base: base.id, data: delta, compressed }]).verify(id, "blob");
    };
    expect(read(1)).toBe(120);
    expect(() => read(110)).toThrow(DamageError);
  });
});

test("findings do not take a file as empty because its store has reached a limit", () => {
  const read = () => {
    throw new TooLargeError("Too much.");
  };
  const pool = new ObjectPool();
  pool.use({ repositories: new Map([["local", { objects: { typeOf: () => "blob", verify: () => 5, read } }]]) });
  expect(pool.hasBlob("1")).toBe(true);
  expect(() => pool.paidBlob("1")).toThrow(TooLargeError);
});

describe("packs", async () => {
  const history = await runAndSave(
    `seq 3000 >numbers; git add .; for n in {1..12}; do sed -i "$((n * 200))s/$/ $n/" numbers; git commit -qam $n; done; git tag -am Tag v1`,
  );
  const LIST = "git cat-file --batch-all-objects --batch-check";

  test.each([
    ["loose", ":"],
    ["deltas by offset", "git repack -adq"],
    [
      "deltas by id, and an index in version 1",
      "git -c repack.useDeltaBaseOffset=false -c pack.indexVersion=1 repack -adq",
    ],
    [
      "offsets of 64 bits",
      "git repack -adq; rm .git/objects/pack/*.idx; git index-pack --index-version=2,300 .git/objects/pack/*.pack >/dev/null",
    ],
  ])("every object is as Git gives it: %s", async (_, script) => {
    const { snapshot, output } = await runAndSave(`${script}; ${LIST}`, history.snapshot);
    const store = storeOf(snapshot);
    const own = ["commit", "tree", "blob", "tag"].flatMap((type) =>
      store.idsOf(type).map((id) => {
        expect(store.sizeOf(id)).toBe(store.read(id, type).data.length);
        return `${id} ${store.typeOf(id)} ${store.sizeOf(id)}`;
      }),
    );
    expect(own.sort()).toEqual(output.trim().split("\n"));
  });

  test("damage to a pack or its index never gives wrong content, or any other error", async () => {
    const { snapshot } = await runAndSave("git repack -adq", history.snapshot);
    const name = [...snapshot.keys()].find((each) => each.startsWith(folder) && each.endsWith(".pack"));
    const files = { pack: fileIn(snapshot, name), index: fileIn(snapshot, name.replace(/pack$/, "idx")) };
    const sound = storeOf(snapshot);
    const objects = ["commit", "tree", "blob"].flatMap((type) => sound.idsOf(type).map((id) => [id, type]));
    let damaged = 0;
    const property = fc.property(fc.constantFrom("pack", "index"), fc.noBias(fc.nat()), (which, bit) => {
      const pack = Pack.open({ ...files, [which]: flipBit(files[which], bit) });
      const store = new ObjectStore({ loose: new Map(), packs: pack ? [pack] : [] });
      for (const [id, type] of objects) {
        try {
          if (!store.isTooLarge(id)) expect(store.read(id, type).data.equals(sound.read(id, type).data)).toBe(true);
        } catch (error) {
          if (!(error instanceof DamageError)) throw error;
          damaged++;
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
    expect(damaged).toBeGreaterThan(150);
  });

  test("a pack is not trusted for having been sound in an earlier snapshot", async () => {
    const { snapshot, output } = await runAndSave("git repack -adq; git rev-parse HEAD", history.snapshot);
    const name = [...snapshot.keys()].find((each) => each.startsWith(folder) && each.endsWith(".pack"));
    expect(storeOf(snapshot).read(output.trim(), "commit").type).toBe("commit");
    const store = storeOf(new Map(snapshot).set(name, file(flipBit(fileIn(snapshot, name), 8 * 40))));
    expect(store.verifiedSize(output.trim(), "commit")).toBeUndefined();
    expect(() => store.read(output.trim(), "commit")).toThrow(DamageError);
  });
});

test("a delta gives back its target, and a few edits make a small one", () => {
  const bytes = fc.noBias(fc.uint8Array({ minLength: 6000, maxLength: 9000 }));
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(60), fc.uint8Array({ maxLength: 60, size: "max" }));
  const property = fc.property(bytes, fc.array(edit, { maxLength: 4 }), (random, edits) => {
    const base = Buffer.from(random);
    const target = edits.reduce((text, [at, removed, added]) => {
      const from = at % text.length;
      return Buffer.concat([text.subarray(0, from), added, text.subarray(from + removed)]);
    }, base);
    const delta = makeDelta(base, target);
    expect(applyDelta(base, delta, target.length).equals(target)).toBe(true);
    expect(delta.length).toBeLessThan(20 + 200 * edits.length);
    expect(applyDelta(base, delta.subarray(0, -1), target.length)).toBeUndefined();
    expect(makeDelta(Buffer.from(base).reverse(), target)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
