import fc from "fast-check";
import { expect, test } from "vitest";
import { AppError } from "../../lib/base/errors";
import { fileIn, parseArchive } from "../../lib/engine/sandbox/archive";
import { writeArchive } from "../../lib/engine/sandbox/write-tar";
import { file, flipBit, pack, patchHeader, symlink } from "../support/members";
import { host } from "../support/sandbox";

const step = fc.oneof(
  fc.stringMatching(/^[a-c]{1,2}$/),
  fc.constantFrom("é ü", "caf\udce9", "\ufffd", "a\nb", "...", "x".repeat(120)),
);
const leaf = fc.oneof(
  fc.uint8Array({ maxLength: 1200, size: "max" }).map((data) => ({ ...file(data), mtime: new Date(1741000000000) })),
  fc.constantFrom("..", "/outside", "y".repeat(150)).map((target) => ({ type: "symlink", target })),
);
const archives = fc.array(fc.tuple(fc.array(step, { maxLength: 3 }), leaf), { minLength: 1 }).map((leaves) => {
  const folder = { type: "directory", mode: 0o755 };
  return new Map(
    leaves.flatMap(([steps, entry], nth) => [
      ...steps.map((_, depth) => [steps.slice(0, depth + 1).join("/"), folder]),
      [[...steps, nth].join("/"), entry],
    ]),
  );
});
const anywhere = fc.noBias(fc.nat());

const readArchive = async (bytes) => parseArchive(bytes);

function refusal(error) {
  expect(error).toBeInstanceOf(AppError);
}

test("what is written is read back, and no part of it is taken for the whole", async () => {
  const property = fc.asyncProperty(archives, anywhere, async (archive, n) => {
    const bytes = writeArchive(archive);
    expect(await readArchive(bytes)).toEqual(archive);
    for (const length of [n % bytes.length, 512 * (n % (bytes.length / 512))])
      await expect(readArchive(bytes.subarray(0, length))).rejects.toThrow("cut short");
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a corrupted archive is refused, or has plain names and no more data than it had bytes", async () => {
  const garbage = fc.oneof(
    fc.string({ unit: "binary-ascii" }),
    fc.constantFrom("\xff", "\x80\x01", "-1", "7777777", "../"),
  );
  const field = fc.constantFrom(0, 100, 124, 130, 136, 156, 157, 257, 345);
  const property = fc.asyncProperty(archives, anywhere, field, garbage, async (archive, n, offset, text) => {
    const bytes = writeArchive(archive);
    for (const corrupted of [flipBit(bytes, n), patchHeader(bytes, 0, offset, text)]) {
      const read = [...((await readArchive(corrupted).catch(refusal)) ?? [])];
      expect(read.flatMap(([name]) => name.split("/")).filter((each) => ["", ".", ".."].includes(each))).toEqual([]);
      expect(read.reduce((sum, [, { data }]) => sum + (data?.length ?? 0), 0)).toBeLessThan(bytes.length);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

const tarOf = (script, flags) =>
  host.use(async (sandbox) => (await sandbox.exec(`${script}; tar ${flags} -cf - .`)).stdout);

test.each(["gnu", "pax", "ustar"])("real tar's %s format is read", async (format) => {
  const deep = `${"d".repeat(90)}/${"é".repeat(40)}`;
  const script = `mkdir ${"d".repeat(90)}; echo hi >a; chmod 750 a; touch -d @1000 a; echo far >${deep}; ln a b; ln -s a c; mkfifo p`;
  const archive = await readArchive(await tarOf(script, `--format=${format}`));
  expect([...archive.keys()].sort()).toEqual(["a", "b", "c", "d".repeat(90), deep]);
  expect(archive.get("b")).toEqual({ ...file("hi\n"), mode: 0o750, mtime: new Date(1_000_000) });
  expect([archive.get("c").target, String(fileIn(archive, deep))]).toEqual(["a", "far\n"]);
});

test("a time before 1970 or far ahead is no damage", async () => {
  const archive = await readArchive(await tarOf("touch -d 1950-01-01 a; touch -d 9999-01-01 b", ""));
  expect((await readArchive(writeArchive(archive))).size).toBe(2);
});

test.each(["gnu", "pax"])("a sparse member in %s format is refused", async (format) => {
  await expect(readArchive(await tarOf("truncate -s 7G hole", `-S --format=${format}`))).rejects.toThrow("sparse");
});

test.each([
  ["a name that climbs", { "a/../../b": file("") }, "below the home folder"],
  ["an absolute name", { "/a": file("") }, "below the home folder"],
  ["a file below a link", { a: symlink("b"), "a/c": file("") }, "below a link"],
  ["a link in place of a folder", { "a/c": file(""), a: symlink("b") }, "also a file"],
  ["a path that Linux cannot open", { [`${"a/".repeat(3000)}b`]: file("") }, "longer than 4,096"],
])("%s is refused", async (_, members, message) => {
  await expect(readArchive(await pack(Object.entries(members)))).rejects.toThrow(message);
});

test("a folder that claims a size is refused", async () => {
  await expect(readArchive(patchHeader(await pack([["a", file("x")]]), 0, 156, "5"))).rejects.toThrow("damaged");
});

test("hard links stay links when written again", async () => {
  const shared = file(Buffer.alloc(100_000));
  const bytes = writeArchive(new Map(["a", "b", "c"].map((name) => [name, shared])));
  expect([bytes.length < 200_000, fileIn(await readArchive(bytes), "c").length]).toEqual([true, 100_000]);
});

test("20,000 entries are read, and one more is refused", async () => {
  const header = (await pack([["a", file("")]])).subarray(0, 512);
  const headers = Array.from({ length: 20_001 }, (_, n) => patchHeader(header, 0, 0, `${n}`));
  expect((await readArchive(Buffer.concat([...headers.slice(1), Buffer.alloc(1024)]))).size).toBe(20_000);
  await expect(readArchive(Buffer.concat([...headers, Buffer.alloc(1024)]))).rejects.toThrow("more than 20,000 files");
});
