import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { changeOf } from "../change";
import type { Context } from "../context";
import type { CommitSource } from "../file-source";
import { HistoryScan } from "../history-scan";
import { met, missed, type Outcome } from "../outcome";
import type { Commit } from "../parse-objects";
import { code, onRepository, shortName } from "../wording";

export async function head(check: CheckOf<"head">, context: Context): Promise<Outcome> {
  const { head: current } = context.repository(check.in).state;
  const where = onRepository(check.in);
  if (!current.startsWith("refs/")) return missed(`${code("HEAD")}${where} is detached.`);
  return {
    met: current === `refs/heads/${check.branch}`,
    message: `${code(shortName(current))} is checked out${where}.`,
  };
}

export async function idle(check: CheckOf<"idle">, context: Context): Promise<Outcome> {
  const { operation, index } = context.repository(check.in).state;
  const name = operation === "sequence" ? "A cherry-pick or revert" : code(`git ${operation}`);
  if (operation) return missed(`${name} is still in progress${onRepository(check.in)}.`);
  if (index?.conflicted) return missed(`There are unresolved conflicts${onRepository(check.in)}.`);
  return met(`No operation is left unfinished${onRepository(check.in)}.`);
}

/** An entry is identified by its change, so one that was applied and stashed again still counts. */
export async function stash(check: CheckOf<"stash">, context: Context): Promise<Outcome> {
  const repository = context.repository(check.in);
  const entries: Commit[] = [];
  for (const id of repository.state.stashes) entries.push(await repository.commit(id));
  if (check.marks.length === 0) {
    const size = entries.length === 1 ? "1 entry" : `${entries.length} entries`;
    return { met: entries.length > 0 === check.is, message: `The stash has ${size}.` };
  }
  const marks = await Promise.all(check.marks.map((name) => context.mark(name)));
  const held: string[] = [];
  const scan = new HistoryScan(repository);
  for (const entry of entries) held.push(await changeOf(entry, scan));
  const wanted = await Promise.all(marks.map((mark) => changeOf(mark.commit, new HistoryScan(mark.repository))));
  const has = (mark: CommitSource, nth: number): boolean =>
    entries.some(({ tree }) => tree === mark.commit.tree) || (wanted[nth] !== "" && held.includes(wanted[nth] ?? ""));
  const wrong = marks.filter((mark, nth) => has(mark, nth) !== check.is);
  const named = list((wrong.length > 0 ? wrong : marks).map((mark) => mark.label));
  return {
    met: wrong.length === 0,
    message: `The stash ${(wrong.length === 0) === check.is ? "has" : "does not have"} ${named}.`,
  };
}

const BOOLEANS: Record<string, string | undefined> = {
  yes: "true",
  on: "true",
  1: "true",
  true: "true",
  no: "false",
  off: "false",
  0: "false",
  false: "false",
};

export async function config(check: CheckOf<"config">, context: Context): Promise<Outcome> {
  // Git lists the section and the name in lower case, but keeps the case of the subsection.
  const key = check.key.replace(/^[^.]+|[^.]+$/g, (part) => part.toLowerCase());
  const value = context.repository(check.in).state.config.get(key) ?? null;
  const is = value === check.is || (value !== null && check.is !== null && BOOLEANS[value.toLowerCase()] === check.is);
  return {
    met: is,
    message: `${code(check.key)} is ${value === null ? "not set" : code(value)}${onRepository(check.in)}.`,
  };
}

export async function object(check: CheckOf<"object">, context: Context): Promise<Outcome> {
  const is = context.repository(check.in).objects.typeOf(check.id) !== undefined;
  return {
    met: is === check.is,
    message: `The object store${onRepository(check.in)} ${is ? "contains" : "does not contain"} ${check.name}.`,
  };
}
