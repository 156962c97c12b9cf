import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hashFiles } from "../../lib/base/hash-files";
import { temporaryFolder } from "../support/folders";

/** A name that ends in a slash is a folder. */
function hashOf(files: Record<string, string>, options = {}) {
  const root = temporaryFolder();
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.join(root, path.dirname(`${name}x`)), { recursive: true });
    if (!name.endsWith("/")) fs.writeFileSync(path.join(root, name), text);
  }
  return hashFiles(root, ["src"], options);
}

test("a tree's hash follows its names and bytes, and not where it is", () => {
  const tree = { "src/a": "1", "src/deep/b": "2" };
  const withFolder = { ...tree, "src/empty/": "" };
  const others = [{ ...tree, "src/deep/b": "3" }, { "src/a": "1", "src/b": "2" }, withFolder];
  expect(new Set([tree, ...others].map((files) => hashOf(files))).size).toBe(4);
  expect(hashOf({ ...tree, unlisted: "4" })).toBe(hashOf(tree));
  expect(hashOf(withFolder, { emptyFolders: false })).toBe(hashOf(tree, { emptyFolders: false }));
});
