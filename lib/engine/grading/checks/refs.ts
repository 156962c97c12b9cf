import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { splitRef } from "../../content/checks/fields";
import { type Context, fullName } from "../context";
import { HistoryScan } from "../history-scan";
import { yieldToEventLoop } from "../limits";
import { met, missed, type Outcome } from "../outcome";
import type { FileChange } from "../tree-difference";
import { SUBMODULE_MODE } from "../tree-entries";
import { code, onRepository, shortName } from "../wording";

export async function exists(check: CheckOf<"exists">, context: Context): Promise<Outcome> {
  const { label, kind, target } = context.lookUpRef(check.ref);
  return { met: Boolean(target) === check.is, message: `There is ${target ? "a" : "no"} ${kind} ${label}.` };
}

/** Every ref that matches a pattern such as `tags/*` has a name in the list. */
export async function only(check: CheckOf<"only">, context: Context): Promise<Outcome> {
  const { repository, name } = splitRef(check.ref);
  const prefix = fullName(name).replace(/\*$/, "");
  const { kind } = context.lookUpRef(check.ref);
  const others = [...context.repository(repository).refs.keys()]
    .filter(
      (ref) => ref.startsWith(prefix) && !ref.endsWith("/HEAD") && !check.names.includes(ref.slice(prefix.length)),
    )
    .map((ref) => code(shortName(ref)));
  if (others.length === 0) return met(`There is no other ${kind}${onRepository(repository)}.`);
  return missed(`There ${others.length > 1 ? "are" : "is"} also ${list(others)}${onRepository(repository)}.`);
}

/** Each ref of a list that set-up made is where it was. With `mayGrow`, a branch may have more commits. */
export async function unmoved(check: CheckOf<"unmoved">, context: Context): Promise<Outcome> {
  for (const line of check.refs.split("\n").filter((each) => each.trim() !== "")) {
    const [, id, name] = /^([0-9a-f]{40})\s+(refs\/\S+)$/.exec(line.trim()) ?? [];
    if (!id || !name) throw new Error(`"${line}" is not an id and a ref.`);
    const ref = `${check.in}:${name}`;
    const { label, kind, target } = context.lookUpRef(ref);
    if (!target) return missed(`The ${kind} ${label} has been deleted.`);
    if (target === id) continue;
    if (!check.mayGrow || kind !== "branch") return missed(`The ${kind} ${label} has been changed.`);
    if (!(await (await context.ref(ref)).history()).has(id)) return missed(`The branch ${label} has lost commits.`);
  }
  return met(
    `Those branches and tags${onRepository(check.in)} ${check.mayGrow ? "keep their commits" : "have not changed"}.`,
  );
}

export async function upstream(check: CheckOf<"upstream">, context: Context): Promise<Outcome> {
  const { repository, full, label, target } = context.lookUpRef(check.ref);
  if (!target) return missed(`There is no branch ${label}.`);
  const remote = repository.state.config.get(`branch.${shortName(full)}.remote`);
  const merge = repository.state.config.get(`branch.${shortName(full)}.merge`);
  if (!remote || !merge) return missed(`${label} has no upstream.`);
  const message = `${label} tracks ${code(shortName(merge))}${remote === "." ? ", a local branch" : ` on ${code(remote)}`}.`;
  return { met: remote === check.remote && fullName(merge) === fullName(check.branch), message };
}

/** Every commit, tree and blob that the ref reaches exists, and its content matches its id. */
export async function intact(check: CheckOf<"intact">, context: Context): Promise<Outcome> {
  const ref = await context.ref(check.ref);
  const history = await ref.history();
  const cut = [...history.values()].some(({ id, parent }) => parent.length > 0 && ref.repository.state.shallow.has(id));
  if (cut) return missed(`The history of ${ref.label} is shallow.`);
  const scan = new HistoryScan(ref.repository);
  const blobs = new Map<string, string>();
  await scan.each(history, (changes) => {
    for (const { path, to } of changes) if (to && to.mode !== SUBMODULE_MODE) blobs.set(to.id, path);
  });
  const inspect = ({ path, to }: FileChange): void => {
    if (!to || !blobs.has(to.id)) return;
    scan.requireFile(path, to);
    blobs.delete(to.id);
  };
  try {
    for (const [id, path] of blobs) {
      await yieldToEventLoop();
      scan.require(id, "blob", path);
      blobs.delete(id);
    }
  } catch (error) {
    throw await scan.newestDamage(error, history, inspect);
  }
  return met(`Every object that ${ref.label} reaches is intact.`);
}
