import { count } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { changeOf, changesByPath } from "../change";
import type { Context } from "../context";
import { CommitSource } from "../file-source";
import { HistoryScan } from "../history-scan";
import { yieldToEventLoop } from "../limits";
import { lineDifference } from "../lines";
import { met, missed, type Outcome } from "../outcome";
import type { Commit } from "../parse-objects";
import { firstMismatch } from "../pattern";
import { code, nameCommit } from "../wording";
import { describeRelation } from "./ancestry";
import { describeDifferences } from "./trees";

type Aspect = CheckOf<"series">["same"][number];

type Comparer = {
  of: (commit: Commit, scan: HistoryScan) => Promise<string> | string;
  differs: string;
  /** Where the difference lies. It may quote the learner's commit, but never the model. */
  detail?: (
    own: CommitSource,
    model: CommitSource,
    context: Context,
  ) => Promise<string | undefined> | string | undefined;
};

async function changeDifference(own: CommitSource, model: CommitSource): Promise<string | undefined> {
  const actual = await changesByPath(own.commit, new HistoryScan(own.repository));
  const wanted = await changesByPath(model.commit, new HistoryScan(model.repository));
  const path = [...actual.keys(), ...wanted.keys()].find((name) => actual.get(name) !== wanted.get(name));
  if (path === undefined) return undefined;
  if (!actual.has(path)) return `it does not change ${code(path)}`;
  return wanted.has(path) ? `its change to ${code(path)} differs` : `it should not change ${code(path)}`;
}

function messageDifference(own: CommitSource, model: CommitSource): string | undefined {
  const lines = ({ commit }: CommitSource): string[] => commit.message.trim().split("\n");
  const difference = lineDifference(lines(own), lines(model), { locate: true });
  return difference && `it ${difference}`;
}

const ASPECTS: Record<Aspect, Comparer> = {
  tree: {
    of: (commit) => commit.tree,
    differs: "does not have the files expected at this position",
    detail: describeDifferences,
  },
  change: {
    of: changeOf,
    differs: "does not make the change expected at this position",
    detail: changeDifference,
  },
  subject: { of: (commit) => commit.subject, differs: "does not have the expected subject" },
  message: {
    of: (commit) => commit.message.trim(),
    differs: "does not have the expected message",
    detail: messageDifference,
  },
  author: {
    of: ({ author }) => `${author.name} <${author.email.toLowerCase()}>`,
    differs: "does not have the expected author",
    detail: ({ commit: { author } }) => `it is by ${code(`${author.name} <${author.email}>`)}`,
  },
};

/** The commits in `base..tip`. If the history is linear, they are oldest first. */
async function between(base: CommitSource | undefined, tip: CommitSource): Promise<Commit[]> {
  const below = await base?.history();
  return [...(await tip.history()).values()].filter(({ id }) => !below?.has(id)).reverse();
}

function mergeIn(commits: Commit[], ref: CommitSource): Outcome | undefined {
  const merge = commits.findLast((commit) => commit.parent.length > 1);
  return merge && missed(`${ref.label} has a new merge commit, ${nameCommit(merge)}.`);
}

export async function range(check: CheckOf<"range">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const base = await context.mark(check.base);
  const commits = await between(base, ref);
  const size = `${ref.label} has ${count(commits.length, "commit")} beyond ${base.label}`;
  const merged = check.linear && mergeIn(commits, ref);
  if (merged) return merged;
  if (commits.length < (check.min ?? 0) || commits.length > (check.max ?? Number.POSITIVE_INFINITY))
    return missed(`${size}.`);
  const subjects = commits.map((commit) => commit.subject);
  const mismatch = check.subjects && commits[firstMismatch(new RegExp(check.subjects), subjects)];
  if (mismatch) return missed(`The subject ${code(mismatch.subject)} is not in the required format.`);
  return met(
    `${size}${check.linear ? ", and no merge among them" : ""}${check.subjects ? ", each with a subject in the required format" : ""}.`,
  );
}

/** A model commit, and its value in each aspect. */
type Model = { commit: Commit; values: string[] };

/** The model commits that no commit of the learner's has matched yet, oldest first. */
class Unmatched {
  private readonly left: Set<Model>;
  /** Newest first, so that the oldest is taken from the end. */
  private readonly byValues = new Map<string, Model[]>();

  constructor(models: Model[]) {
    this.left = new Set(models);
    for (const model of models.toReversed()) {
      const key = JSON.stringify(model.values);
      if (!this.byValues.has(key)) this.byValues.set(key, []);
      this.byValues.get(key)?.push(model);
    }
  }

  /** The one that matches in every aspect, or else in the earliest one it can, so that a miss can name what differs. */
  takeClosest(own: string[]): Model | undefined {
    const exact = this.byValues.get(JSON.stringify(own))?.pop();
    if (exact && this.left.delete(exact)) return exact;
    return own.map((value, nth) => [...this.left].find(({ values }) => values[nth] === value)).find(Boolean);
  }
}

/** The commits after a base match, one for one, the model commits that set-up built. */
export async function series(check: CheckOf<"series">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const mark = await context.mark(check.mark);
  const base = check.base ? await context.mark(check.base) : undefined;
  if (base && !(await ref.history()).has(base.commit.id)) return missed(await describeRelation(ref, base));
  const actual = await between(base, ref);
  const wanted = await between(check.markBase ? await context.mark(check.markBase) : base, mark);
  const size = `${ref.label} has ${count(actual.length, "commit")}${base ? ` on top of ${base.label}` : ""}`;
  const merged = mergeIn(actual, ref);
  if (merged) return merged;
  if (actual.length !== wanted.length)
    return missed(`${size}, which is too ${actual.length > wanted.length ? "many" : "few"}.`);

  const describe = async (commit: Commit, scan: HistoryScan): Promise<string[]> => {
    await yieldToEventLoop();
    const values: string[] = [];
    for (const aspect of check.same) values.push(await ASPECTS[aspect].of(commit, scan));
    return values;
  };
  const models: Model[] = [];
  const markScan = new HistoryScan(mark.repository);
  for (const commit of wanted) models.push({ commit, values: await describe(commit, markScan) });
  const unmatched = check.anyOrder ? new Unmatched(models) : undefined;
  const scan = new HistoryScan(ref.repository);
  for (const [position, commit] of actual.entries()) {
    const own = await describe(commit, scan);
    const model = unmatched ? unmatched.takeClosest(own) : models[position];
    if (!model)
      return missed(`${nameCommit(commit)} on ${ref.label} matches none of the commits that should be there.`);
    const aspect = check.same.find((_, nth) => model.values[nth] !== own[nth]);
    if (!aspect) continue;
    const { differs, detail } = ASPECTS[aspect];
    const where = await detail?.(
      new CommitSource(ref.label, ref.repository, commit),
      new CommitSource(mark.label, mark.repository, model.commit),
      context,
    );
    return missed(`${nameCommit(commit)} on ${ref.label} ${differs}${where ? `: ${where}` : ""}.`);
  }
  return met(`${size}, matching ${mark.label}.`);
}
