import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow } from "../../content/checks/fields";
import { fileIn } from "../../sandbox/archive";
import type { Context } from "../context";
import { isDescribable, isUtf16, lineDifference, linesOf, orderDifference, SAVED_AS_UTF16 } from "../lines";
import { met, missed, type Outcome } from "../outcome";
import { SUBMODULE_MODE } from "../tree-entries";
import { code } from "../wording";

/** Unicode normalisation takes quadratic time on a long run of accents. */
const MAX_ANSWER_BYTES = 16 * 1024;

export async function tracked(check: CheckOf<"tracked">, context: Context): Promise<Outcome> {
  const source = await context.filesAt(check.ref);
  const is = [...source.files.keys()].some((path) => isBelow(path, [check.path]));
  const verb = check.ref.endsWith("DISK") ? "" : "tracked ";
  return { met: is === check.is, message: `${code(check.path)} is ${is ? "" : "not "}${verb}${source.within}.` };
}

export async function file(check: CheckOf<"file">, context: Context): Promise<Outcome> {
  const source = await context.filesAt(check.ref);
  const name = `${code(check.path)} ${source.within}`;
  const found = source.files.get(check.path);
  if (found && source.isTooLarge(found)) return missed(`${name} is too large to be what was asked for.`);
  const content = found?.mode.startsWith("100") && source.read(found);
  if (!content) return missed(`There is no file ${name}.`);
  const executable = found?.mode === "100755";
  if (check.executable === !executable) return missed(`${name} is ${executable ? "" : "not "}executable.`);

  const absent = check.contains.filter((text) => !content.includes(text));
  if (absent.length > 0 && isUtf16(content)) return missed(`${name} ${SAVED_AS_UTF16}.`);
  if (absent.length > 0) return missed(`${name} does not have ${list(absent.map(code))}.`);
  const present = check.lacks.filter((text) => content.includes(text));
  if (present.length > 0) return missed(`${name} has ${list(present.map(code))}.`);
  if (!check.mark) {
    if (check.contains.length > 0) return met(`${name} has ${list(check.contains.map(code))}.`);
    return met(
      check.lacks.length > 0
        ? `${name} does not have ${list(check.lacks.map(code), "disjunction")}.`
        : `${code(check.path)} is ${source.within}.`,
    );
  }

  const mark = await context.filesAtMark(check.mark);
  const wanted = mark.content(check.path);
  if (!wanted && check.mark.startsWith("@")) return missed(`There is no file ${code(check.path)} ${mark.within}.`);
  if (!wanted) throw new Error(`The mark "${check.mark}" has no file ${check.path}.`);
  if (content.equals(wanted)) return met(`${name} matches ${mark.label}.`);
  if (isUtf16(content) && !isUtf16(wanted)) return missed(`${name} ${SAVED_AS_UTF16}.`);
  const opaque =
    content.includes(0) || wanted.includes(0) || (!isDescribable(content) && content.length > 2 * wanted.length);
  const difference = opaque ? undefined : lineDifference(linesOf(content), linesOf(wanted), { locate: true });
  if (difference) return missed(`${name} ${difference}.`);
  if (check.anyOrder && !opaque) return met(`${name} matches ${mark.label}.`);
  const order = opaque ? undefined : orderDifference(linesOf(content), linesOf(wanted));
  return missed(`${name} ${order ?? `differs from ${mark.label}`}.`);
}

export async function submodule(check: CheckOf<"submodule">, context: Context): Promise<Outcome> {
  const source = await context.filesAt(check.ref);
  const mark = await context.mark(check.mark);
  const entry = source.files.get(check.path);
  const name = `${code(check.path)} ${source.within}`;
  if (entry?.mode !== SUBMODULE_MODE) return missed(`There is no submodule ${name}.`);
  const is = check.orAncestor ? (await mark.history()).has(entry.id) : entry.id === mark.commit.id;
  const relation = `${is ? "" : "not "}${check.orAncestor ? "in the history of " : ""}${mark.label}`;
  return { met: is, message: `${name} records ${code(entry.id.slice(0, 7))}, which is ${relation}.` };
}

/** Checks a learner's written answer, ignoring case and extra white space. */
export async function answer(check: CheckOf<"answer">, context: Context): Promise<Outcome> {
  const path = check.path.startsWith("~/") ? check.path.slice(2) : `${context.inputs.definition.folder}/${check.path}`;
  const content = fileIn(context.archive(), path);
  if (!content) return missed(`There is no file ${code(check.path)}.`);
  if (isUtf16(content)) return missed(`${code(check.path)} ${SAVED_AS_UTF16}.`);
  if (content.length > MAX_ANSWER_BYTES) return missed(`${code(check.path)} is too long to be the answer.`);
  const tidy = (text: string): string => text.trim().replace(/\s+/g, " ").normalize();
  const given = tidy(content.toString());
  if (given === "") return missed(`${code(check.path)} is empty.`);
  const is = check.is.some((accepted) => tidy(accepted).toLowerCase() === given.toLowerCase());
  return { met: is, message: `${code(check.path)} says ${code(given)}, which is ${is ? "" : "not "}the answer.` };
}
