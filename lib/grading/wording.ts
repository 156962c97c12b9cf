import { LOCAL } from "../content/checks/fields";
import type { Commit } from "./parse";

const MAX_TEXT = 100;
const MAX_LISTED = 3;

/** Sets a learner's text in backticks, as one short line that cannot end them early or steer a terminal. */
export function code(text: string): string {
  const plain = text
    .slice(0, MAX_TEXT + 1)
    .replaceAll("`", "'")
    .replaceAll("\r", "\\r")
    .replace(/\p{Cc}/gu, " ");
  return `\`${plain.length > MAX_TEXT ? `${plain.slice(0, MAX_TEXT)}…` : plain}\``.toWellFormed();
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

export function list(items: string[], type: "conjunction" | "disjunction" = "conjunction"): string {
  const rest = items.length - MAX_LISTED;
  return new Intl.ListFormat("en-GB", { type }).format(
    rest > 1 ? [...items.slice(0, MAX_LISTED), `${rest} more`] : items,
  );
}

export function nameCommit(commit: Commit): string {
  return code(`${commit.id.slice(0, 7)} ${commit.subject}`);
}

export function shortName(ref: string): string {
  return ref.replace(/^refs\/(heads|tags|remotes)\//, "");
}

export function onRepository(repository: string): string {
  return repository === LOCAL ? "" : ` on ${code(repository)}`;
}

export function capitalise(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
