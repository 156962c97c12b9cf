import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

const ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/** A function that runs Git in a new bare repository, and gives the lines that it prints. */
export function bareRepository() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-history-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const git = (args, input) =>
    execFileSync("git", ["-C", folder, ...args.split(" ")], { input, env: ENV, encoding: "utf8", maxBuffer: 1e9 })
      .split("\n")
      .filter(Boolean);
  git("init -q --bare --template= -b main");
  return git;
}

/** Imports commits whose `parents` are earlier indexes, and points `refs` at indexes. Gives the commits' ids. */
export function importHistory(git, commits, refs) {
  const stream = commits.map(({ parents, time, subject, author = "Ada", written = time }, index) => {
    const message = subject ?? `Change ${index}`;
    const from = parents.map((parent, nth) => `${nth === 0 ? "from" : "merge"} :${parent + 1}\n`).join("");
    const people = `author ${author} <a@example.com> ${written} +0000\ncommitter Ada <a@example.com> ${time} +0000`;
    return `reset refs/import\ncommit refs/import\nmark :${index + 1}\n${people}\ndata ${message.length}\n${message}\n${from}\nget-mark :${index + 1}\n`;
  });
  const tips = Object.entries(refs).map(([name, index]) => `reset ${name}\nfrom :${index + 1}\n\n`);
  const ids = git("fast-import --quiet --force", [...stream, ...tips].join(""));
  git("update-ref -d refs/import");
  return ids;
}

/** As much of a `Repository` as a graph asks for, answered by Git. `reads` lists the commits that were asked for. */
export function listedRepository(git) {
  const ids = git("cat-file --batch-all-objects --batch-check").flatMap((line) =>
    line.includes(" commit ") ? line.slice(0, 40) : [],
  );
  const lines = git("log --no-walk --stdin --format=%H%x09%P%x09%ct%x09%at%x09%an%x09%s", ids.join("\n"));
  const commits = new Map(
    lines.map((line) => {
      const [id, parents, time, written, name, subject] = line.split("\t");
      const people = { author: { name, timestamp: Number(written) }, committer: { timestamp: Number(time) } };
      return [id, { id, parent: parents.split(" ").filter(Boolean), subject, ...people }];
    }),
  );
  const listed = git("for-each-ref --format=%(refname)%09%(objectname)%09%(*objectname)").map((line) =>
    line.split("\t"),
  );
  const refs = new Map(listed.map(([name, id]) => [name, id]));
  const peeled = new Map(listed.map(([, id, commit]) => [id, commit || id]));
  const [head] = git("symbolic-ref HEAD");
  const reads = [];
  return {
    reads,
    refs,
    state: { head, stashes: [] },
    objects: { idsOf: () => ids },
    lookUp: (name) => refs.get(name === "HEAD" ? head : name),
    peel: (id) => peeled.get(id) ?? id,
    async commit(id) {
      reads.push(id);
      return commits.get(id);
    },
  };
}
