import { expect, test } from "vitest";
import { changesOf, treeRows } from "../../app/_workbench/files/tree-rows";
import { listFolder } from "../../lib/engine/pictures/working-folder";
import { filesRequestSchema, savedFiles } from "../../lib/learning/terminal/saved-files";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { addUser, testDatabase } from "../support/database";
import { practiseIncident } from "../support/incident-sittings";
import { host } from "../support/sandbox";
import { settings, socketServer } from "../support/sockets";

const db = await testDatabase();

async function opened() {
  const user = await addUser(db);
  const attempt = await practiseIncident(db, user);
  const tab = await (await socketServer(db)).open({ attempt, cookie: await issueCookie(db, settings, user.id) });
  const ask = (show, path = undefined) =>
    savedFiles(db, host, { userId: user.id, attemptId: attempt.id, request: filesRequestSchema.parse({ show, path }) });
  return { tab, ask };
}

test("files are listed and read as last saved, within limits", async () => {
  const { tab, ask } = await opened();
  expect((await ask("tree")).paths.sort()).toEqual(["LICENCE", "README.md", "change", "test.sh", "total"]);
  await tab.run(
    "mkdir d; echo é >'d/a b'; printf 'a\\0b' >bin; seq 6000 >long; head -c 300K /dev/zero | tr '\\0' x >wide",
  );
  expect((await ask("tree")).paths).toEqual(expect.arrayContaining(["d/", "d/a b"]));
  expect(await ask("file", "d/a b")).toEqual({ kind: "text", text: "é\n", truncated: false });
  expect(await ask("file", "bin")).toEqual({ kind: "binary", bytes: 3 });
  const [long, wide] = [await ask("file", "long"), await ask("file", "wide")];
  expect([long.text.slice(-5), long.truncated, wide.text.length, wide.truncated]).toEqual([
    "5000\n",
    true,
    262144,
    true,
  ]);
});

test("no path or link leads out of the working folder, into .git, or to the server", async () => {
  const { tab, ask } = await opened();
  const secret = "../gitproof-server/private/values.sh";
  await tab.run(`ln -s ${secret} file; ln -s ../gitproof-server folder`);
  expect(await ask("file", "file")).toEqual({ kind: "link", target: secret });
  for (const path of [secret, "folder/private/values.sh", ".git/config", "/total"])
    expect(await ask("file", path), path).toEqual({ kind: "missing" });

  for (const target of ["gitproof-server", "gitproof-server/till.git", "."]) {
    await tab.run(`cd; rm -rf till; ln -s ${target} till`);
    expect((await ask("tree")).paths.join(), target).not.toMatch(/server|private|HEAD/);
    for (const path of ["private/values.sh", "gitproof-server/private/values.sh"])
      expect(await ask("file", path), target).toEqual({ kind: "missing" });
    await expect(ask("changes"), target).rejects.toThrow("Git cannot read the changes");
  }
});

test("changes are given staged and not, whatever the learner's settings for printing them", async () => {
  const { tab, ask } = await opened();
  expect(await ask("changes")).toMatchObject({ staged: { text: "" }, unstaged: { text: "" } });
  await tab.run(
    "git config color.ui always; git config diff.noprefix true; git config diff.external false; echo one >>total; git add total; echo two >>total; rm LICENCE",
  );
  const { staged, unstaged } = await ask("changes");
  expect(staged.text).toMatch(/^diff --git a\/total b\/total\n.*\n\+one\n$/s);
  expect(unstaged.text).toMatch(/^diff --git a\/LICENCE.*\n-Ours.*\n one\n\+two\n$/s);
  expect((await ask("changes", "total")).unstaged.text).not.toContain("LICENCE");
  expect((await ask("changes", "'*")).unstaged.text).toBe("");
  await tab.run("seq 100000 >>total");
  expect((await ask("changes")).unstaged.truncated).toBe(true);
});

test("a listing that is too long leaves out the deepest paths", () => {
  const file = { type: "file", data: Buffer.alloc(0) };
  const deep = Array.from({ length: 5000 }, (_, nth) => [`w/d/${String(nth).padEnd(100, "x")}`, file]);
  const snapshot = new Map([["w", { type: "directory" }], ["w/d", { type: "directory" }], ...deep, ["w/z", file]]);
  const { paths, omitted } = listFolder({ folder: "w", repositories: {} }, snapshot);
  expect([paths.slice(0, 2), omitted > 0, paths.length + omitted]).toEqual([["z", "d/"], true, 5002]);
});

test("the tree has folders first, marks changes, keeps deleted files, and opens what a filter finds", () => {
  const paths = ["a10", "a9", "src/", "src/lib/", "src/lib/Cart.js", "new/", "new/x", "module/"];
  const changes = changesOf({
    unstaged: [
      { path: "new/", change: "untracked" },
      { path: "src/gone.js", change: "deleted" },
      { path: "module", change: "modified" },
    ],
    staged: [],
    conflicted: [{ path: "a9", change: "both modified" }],
  });
  const rows = (filter, ...toggled) =>
    treeRows({ paths, changes, filter, toggled: new Set(toggled) }).map(({ depth, name, change = "" }) =>
      `${"-".repeat(depth)}${name} ${change}`.trim(),
    );
  expect(rows("")).toEqual(["module modified", "new untracked", "src changed", "a9 conflict", "a10"]);
  expect(rows("", "src/", "new/").slice(2, 6)).toEqual(["-x untracked", "src changed", "-lib", "-gone.js deleted"]);
  expect(rows("cart SRC")).toEqual(["src changed", "-lib", "--Cart.js"]);
  expect(rows("cart", "src/")).toEqual(["src changed"]);
});
