import { LOCAL } from "../content/checks/fields";
import type { Commit } from "./parse-objects";

const MAX_TEXT = 100;

/** Puts a learner's text in backticks, as one short line. It cannot close the backticks or send terminal controls. */
export function code(text: string): string {
  return codeUpTo(MAX_TEXT, text);
}

export function codeUpTo(maxLength: number, text: string): string {
  const plain = text
    .slice(0, maxLength + 1)
    .replaceAll("`", "'")
    .replaceAll("\r", "\\r")
    .replace(/\p{Cc}/gu, " ");
  return `\`${plain.length > maxLength ? `${plain.slice(0, maxLength)}…` : plain}\``.toWellFormed();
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
