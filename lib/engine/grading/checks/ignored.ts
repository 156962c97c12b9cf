import { createHash } from "node:crypto";
import { AppError } from "../../../base/errors";
import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow } from "../../content/checks/fields";
import type { Archive, MutableArchive } from "../../sandbox/archive";
import { writeArchive } from "../../sandbox/write-tar";
import type { Context } from "../context";
import type { FileSource } from "../file-source";
import { isUtf16, linesOf } from "../lines";
import { met, missed, type Outcome } from "../outcome";
import { Remembered } from "../remembered";
import { type PathPattern, samplePaths } from "../sample-paths";
import { code } from "../wording";

const TIMEOUT_MS = 10_000;

/** The minimum that Git accepts as a repository. */
const EMPTY_REPOSITORY: Archive = new Map([
  [".git/HEAD", { type: "file", mode: 0o644, data: Buffer.from("ref: refs/heads/main\n") }],
  [".git/objects", { type: "directory", mode: 0o755 }],
  [".git/refs", { type: "directory", mode: 0o755 }],
]);

type RuleFile = { name: string; folder: string; id: string; data: Buffer };

/** The `.gitignore` files of the folders that `applies` accepts. Git does not follow a link, so those are left out. */
function ruleFiles(source: FileSource, applies: (folder: string) => boolean): RuleFile[] {
  const rules: RuleFile[] = [];
  for (const [name, file] of source.files) {
    const match = name.endsWith(".gitignore") && /^(.*\/)?\.gitignore$/.exec(name);
    if (!match) continue;
    const folder = match[1] ?? "";
    if (file.mode.startsWith("100") && applies(folder))
      rules.push({ name, folder, id: file.id, data: source.read(file) });
  }
  return rules;
}

function patternsOf({ folder, data }: RuleFile): PathPattern[] {
  return linesOf(data)
    .map((line) => ({ folder, pattern: line.trimEnd() }))
    .filter(({ pattern }) => pattern !== "" && !pattern.startsWith("#"));
}

/** Asks real Git which paths are ignored, in a repository that has the `.gitignore` files and nothing else. */
async function askGit(rules: RuleFile[], paths: string[], context: Context): Promise<Set<string>> {
  const archive: MutableArchive = new Map(EMPTY_REPOSITORY);
  for (const { name, data } of rules) archive.set(name, { type: "file", mode: 0o644, data });
  const asked = Buffer.from(paths.map((path) => `${path}\0`).join(""));
  archive.set(".git/asked", { type: "file", mode: 0o644, data: asked });
  const input = writeArchive(archive);
  const script = "tar -xof - || exit 2; exec git -c core.ignoreCase=false check-ignore -z --stdin <.git/asked";
  const { status, stdout } = await context.host.use((sandbox) =>
    sandbox.exec(script, { input, timeoutMs: TIMEOUT_MS, maxOutput: asked.length + 1024 }),
  );
  if (status > 1) throw new AppError("unavailable", "Git could not read the ignore rules.");
  return new Set(stdout.toString().split("\0"));
}

const answers = new Remembered<ReadonlySet<string>>((paths) =>
  [...paths].reduce((sum, path) => sum + 64 + path.length, 0),
);

/** As `askGit`, but it starts no sandbox for rules and paths that were asked about before. */
async function ignoredAmong(rules: RuleFile[], paths: string[], context: Context): Promise<ReadonlySet<string>> {
  const inputs = JSON.stringify([rules.map(({ name, id }) => [name, id]), paths]);
  const key = createHash("sha256").update(inputs).digest("base64");
  return answers.get(key) ?? answers.set(key, await askGit(rules, paths, context));
}

export async function ignored(check: CheckOf<"ignored">, context: Context): Promise<Outcome> {
  const { below, except = [] } = check;
  const source = await context.filesAt(check.ref);
  const mark = check.mark ? await context.filesAtMark(check.mark) : undefined;
  const listed = [check.path].flat();
  const sampled = Boolean(below || mark);
  const rules = ruleFiles(source, (folder) => sampled || listed.some((path) => path.startsWith(folder)));
  const oldRules = mark ? ruleFiles(mark, () => true) : [];
  // A rule that spares a file would also spare a folder of that name.
  const exempt = except.flatMap((path) => [path, `${path}/`]);
  const samples = sampled
    ? samplePaths([...rules, ...oldRules].flatMap(patternsOf), [...source.files.keys()], below ? [below] : []).filter(
        (path) => !isBelow(path, exempt),
      )
    : [];

  const matched = await ignoredAmong(rules, [...listed, ...samples], context);
  const say = (paths: string[], are: boolean): string => {
    const named = paths.map(code);
    return `The rules ${source.within} ${are ? `ignore ${list(named)}` : `do not ignore ${list(named, "disjunction")}`}.`;
  };
  const miss = (paths: string[], are: boolean): Outcome => {
    const unread = are ? undefined : rules.find(({ data }) => isUtf16(data));
    const cause = unread ? ` ${code(unread.name)} is saved as UTF-16, which Git does not read as rules.` : "";
    return missed(say(paths, are) + cause);
  };
  const isWrong = (path: string): boolean => matched.has(path) !== check.is;
  if (listed.some(isWrong)) return miss(listed.filter(isWrong), !check.is);

  const isInside = (path: string): boolean => below !== undefined && path.startsWith(below);
  const inside = samples.find((path) => isInside(path) && isWrong(path));
  if (inside) return miss([inside], !check.is);
  if (mark) {
    const before = await ignoredAmong(oldRules, samples, context);
    const changed = samples.find((path) => !isInside(path) && matched.has(path) !== before.has(path));
    if (changed) return miss([changed], matched.has(changed));
  }
  return met(say(listed, check.is));
}
