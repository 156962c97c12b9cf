import { createHash } from "node:crypto";
import { posix } from "node:path";
import { count, list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import type { Context } from "../context";
import { yieldToEventLoop } from "../limits";
import { met, missed, type Outcome } from "../outcome";
import { Remembered } from "../remembered";
import { samplePaths } from "../sample-paths";
import { code } from "../wording";
import { type Rule, readCodeowners } from "./codeowners";
import { Reader } from "./reader";
import { exampleOf, pathFilter, readWorkflow, runsFor, type WorkflowEvent } from "./workflow";

/** How many comparisons of one character cost one unit of the reader's budget. */
const MATCHES_PER_UNIT = 32;
const SAMPLED_DEPTHS = [Number.POSITIVE_INFINITY, 3, 2, 1];
const ACTIONS = { opened: "a new", synchronize: "an update to a" };

function sampleEvents({ events, branches, tags, changes }: CheckOf<"triggers">): (WorkflowEvent & { words: string })[] {
  return changes.flatMap((path) => {
    const change = `that changes only ${code(path)}`;
    const pushes = [
      ...branches.map((branch) => ({ branch, words: `a push to ${code(branch)} ${change}` })),
      ...tags.map((tag) => ({ tag, words: `a push of the tag ${code(tag)}` })),
    ].map((push) => ({ ...push, event: "push" as const, action: "", path }));
    const pulls = branches.flatMap((branch) =>
      Object.entries(ACTIONS).map(([action, article]) => {
        const words = `${article} pull request into ${code(branch)} ${change}`;
        return { event: "pull_request" as const, action, branch, path, words };
      }),
    );
    return [...pushes, ...pulls].filter(({ event }) => events.includes(event));
  });
}

/** One path for each extension in each folder. Folders below `depth` count as the one above them. */
function representatives(paths: string[], depth: number): string[] {
  const kindOf = (path: string): string =>
    `${path.split("/").slice(0, -1).slice(0, depth).join("/")}\0${posix.extname(path)}`;
  return [...new Map(paths.map((path) => [kindOf(path), path])).values()];
}

/**
 * The samples that `samplesWith` makes from every tracked file or, if the project is too large for that, from as many
 * kinds of file as the budget allows. Matching costs the length of the path times the length of the patterns.
 */
function affordableSamples(reader: Reader, patterns: string[], samplesWith: (tracked: string[]) => string[]): string[] {
  const costOf = (paths: string[]): number => (paths.join().length * patterns.join().length) / MATCHES_PER_UNIT;
  const tracked = [...reader.source.files.keys()];
  let samples = samplesWith(tracked);
  for (const depth of SAMPLED_DEPTHS)
    if (!reader.canAfford(costOf(samples))) samples = samplesWith(representatives(tracked, depth));
  reader.spend(costOf(samples));
  return samples;
}

const outcomes = new Remembered<Outcome>(({ message }) => 100 + message.length);

/** Trying thousands of paths is slow, and the outcome depends only on the check, the rules and the names of the files. */
async function once(reader: Reader, inputs: unknown[], decide: () => Promise<Outcome>): Promise<Outcome> {
  const { source, used } = reader;
  const read = [...used].map((path) => [path, source.files.get(path)?.id]);
  const text = JSON.stringify([inputs, source.within, read, [...source.files.keys()]]);
  const key = createHash("sha256").update(text).digest("base64");
  return outcomes.get(key) ?? outcomes.set(key, await decide());
}

/** Every tracked file, and the examples of the workflow's patterns, combined with those of the wanted ones. */
function sampleChanges(reader: Reader, own: string[], wanted: string[]): string[] {
  const models = wanted.map(exampleOf);
  const combined = own.flatMap((example) =>
    models.flatMap((model) => [
      posix.join(posix.dirname(model), example),
      posix.join(posix.dirname(example), posix.basename(model)),
    ]),
  );
  const samples = affordableSamples(reader, own, (tracked) => [...new Set([...tracked, ...own, ...combined])]);
  // A pattern that starts or ends with a slash matches no file.
  return samples.filter((path) => !/(^|\/)\.{0,2}(\/|$)/.test(path));
}

export async function triggers(check: CheckOf<"triggers">, context: Context): Promise<Outcome> {
  const reader = new Reader(await context.filesAt(check.ref));
  const workflow = readWorkflow(reader, check.path);
  return once(reader, [check], () => tryWorkflow(check, workflow, reader));
}

async function tryWorkflow(
  check: CheckOf<"triggers">,
  workflow: ReturnType<typeof readWorkflow>,
  reader: Reader,
): Promise<Outcome> {
  const name = reader.name(check.path);
  const other = workflow.events.find((event) => check.allowed && !check.allowed.includes(event));
  if (other !== undefined) return missed(`${name} also runs on ${code(other)}.`);

  // Fixed samples cannot prove that no other branch triggers it, so more come from the workflow's own patterns.
  const { examples } = workflow;
  const others = check.allBut && {
    branches: [...check.branches, ...examples.branches.filter((branch) => !check.allBut?.includes(branch))],
    tags: [...check.tags, ...examples.tags],
  };
  const changes = [...check.changes];
  if (check.wanted) {
    const isWanted = pathFilter(check.wanted);
    changes.push(...sampleChanges(reader, examples.paths, check.wanted).filter((path) => isWanted(path) === check.is));
  }
  for (const path of changes) {
    await yieldToEventLoop();
    const samples = sampleEvents({ ...check, ...others, changes: [path] });
    const wrong = samples.find((sample) => runsFor(workflow, sample) !== check.is);
    if (wrong) return missed(`${name} ${check.is ? "does not run" : "runs"} for ${wrong.words}.`);
  }
  return met(`${name} runs for ${check.is ? "all of the wanted" : "none of the unwanted"} changes that were tried.`);
}

/** GitHub's names are not case-sensitive. */
function normaliseOwners(owners: string[]): string {
  return [...new Set(owners.map((owner) => owner.toLowerCase()))].sort().join(" ");
}

function ruleFor(path: string, rules: Rule[]): Rule | undefined {
  return rules.findLast(({ covers }) => covers(path));
}

/** The tracked files and the examples of both files' patterns that the mark's CODEOWNERS gives to these owners. */
async function samplesOwnedBy(are: string[], reader: Reader, rules: Rule[], model: Rule[]): Promise<string[]> {
  const patterns = [...rules, ...model].map(({ pattern }) => ({ folder: "", pattern }));
  const folders = model.flatMap(({ pattern }) => /^\/([^*?]+\/)$/.exec(pattern)?.[1] ?? []);
  const texts = patterns.map(({ pattern }) => pattern);
  const samples = affordableSamples(reader, texts, (tracked) => samplePaths(patterns, tracked, folders));
  const owned: string[] = [];
  for (const path of samples) {
    await yieldToEventLoop();
    if (normaliseOwners(ruleFor(path, model)?.owners ?? []) === normaliseOwners(are)) owned.push(path);
  }
  return owned;
}

export async function owners(check: CheckOf<"owners">, context: Context): Promise<Outcome> {
  const reader = new Reader(await context.filesAt(check.ref));
  const own = readCodeowners(reader);
  const model = check.mark ? readCodeowners(new Reader(await context.filesAtMark(check.mark))).rules : undefined;
  const modelRules = model?.map(({ pattern, owners }) => [pattern, owners]);
  return once(reader, [check, modelRules], () => tryOwners(check, own, model, reader));
}

async function tryOwners(
  check: CheckOf<"owners">,
  { path: file, rules }: ReturnType<typeof readCodeowners>,
  model: Rule[] | undefined,
  reader: Reader,
): Promise<Outcome> {
  const paths = [...check.paths, ...(model ? await samplesOwnedBy(check.are, reader, rules, model) : [])];
  for (const path of paths) {
    await yieldToEventLoop();
    const rule = ruleFor(path, rules);
    if (normaliseOwners(rule?.owners ?? []) === normaliseOwners(check.are)) continue;
    if (!rule) return missed(`No valid line of ${reader.name(file)} matches ${code(path)}.`);
    const who = rule.owners.length > 0 ? list(rule.owners.map(code)) : "nobody";
    return missed(`By line ${rule.line} of ${reader.name(file)}, ${code(path)} belongs to ${who}.`);
  }
  const who = check.are.length > 0 ? list(check.are.map(code)) : "nobody";
  return met(`${code(file)} gives ${count(paths.length, "sample path")} to ${who}.`);
}
