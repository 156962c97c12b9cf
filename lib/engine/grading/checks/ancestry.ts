import { count, list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import type { Context } from "../context";
import type { CommitSource } from "../file-source";
import { met, missed, type Outcome } from "../outcome";
import { nameCommit } from "../wording";

/** Describes where a ref is relative to a mark, without revealing the mark's id. */
export async function describeRelation(ref: CommitSource, mark: CommitSource): Promise<string> {
  const [ours, theirs] = await Promise.all([ref.history(), mark.history()]);
  let ahead = 0;
  for (const id of ours.keys()) if (!theirs.has(id)) ahead++;
  const behind = theirs.size - (ours.size - ahead);
  if (behind === 0) return `${ref.label} is ${count(ahead, "commit")} ahead of ${mark.label}.`;
  if (ahead === 0) return `${ref.label} is ${count(behind, "commit")} behind ${mark.label}.`;
  return `${ref.label} is at ${nameCommit(ref.commit)}, and its history does not include ${mark.label}.`;
}

export async function at(check: CheckOf<"at">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const mark = await context.mark(check.mark);
  if (ref.commit.id === mark.commit.id) return met(`${ref.label} is at ${mark.label}.`);
  // If the task is to find the commit, "ahead" or "behind" would give away the answer.
  if (check.secret) return missed(`${ref.label} is at ${nameCommit(ref.commit)}, which is not ${mark.label}.`);
  return missed(await describeRelation(ref, mark));
}

export async function descends(check: CheckOf<"descends">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const mark = await context.mark(check.mark);
  if ((await ref.history()).has(mark.commit.id)) return met(`The history of ${ref.label} includes ${mark.label}.`);
  return missed(await describeRelation(ref, mark));
}

export async function excludes(check: CheckOf<"excludes">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const history = await ref.history();
  const marks = await Promise.all(check.marks.map((name) => context.mark(name)));
  const found = marks.filter((mark) => history.has(mark.commit.id));
  if (found.length > 0) return missed(`The history of ${ref.label} includes ${list(found.map((m) => m.label))}.`);
  const labels = marks.map((mark) => mark.label);
  return met(`The history of ${ref.label} does not include ${list(labels, "disjunction")}.`);
}

export async function parents(check: CheckOf<"parents">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const marks = await Promise.all(check.marks.map((name) => context.mark(name)));
  const wanted = list(marks.map((mark) => mark.label));
  const actual = ref.commit.parent;
  if (
    actual.length === marks.length &&
    marks.every(({ commit }, nth) => (check.ordered ? actual[nth] === commit.id : actual.includes(commit.id)))
  ) {
    return met(
      marks.length > 1
        ? `The tip of ${ref.label} merges ${wanted}.`
        : `${ref.label} is one commit on top of ${wanted}.`,
    );
  }
  const [only] = marks;
  if (only && marks.length === 1 && actual.length <= 1) {
    return missed(
      ref.commit.id === only.commit.id ? `${ref.label} is at ${wanted}.` : await describeRelation(ref, only),
    );
  }
  const tip = `The tip of ${ref.label}, ${nameCommit(ref.commit)},`;
  if (actual.length <= 1) return missed(`${tip} is not itself a merge.`);
  const merged = await Promise.all(actual.map((id) => ref.repository.commit(id)));
  return missed(
    `${tip} merges ${list(merged.map(nameCommit))}, rather than ${marks.length > 1 ? "" : "being one commit on top of "}${wanted}${check.ordered ? ", in that order" : ""}.`,
  );
}
