import { AppError } from "../../base/errors";
import type { SourceText } from "../content/incident";

/** A line such as `@@ edit README.md`, and the text up to the next one. `at` is its file and line, for errors. */
export type Directive = { name: string; words: string[]; text: string; at: string };

const MARKER = "@@ ";

export function sourceError({ at }: Pick<Directive, "at">, message: string): AppError {
  return new AppError("content", `${at}: ${message}`);
}

/** Blank lines at the end of a text only separate it from the next directive. A text that is not empty ends its line. */
export function readDirectives(sources: SourceText[]): Directive[] {
  return sources.flatMap(({ file, text }) => {
    const found: (Omit<Directive, "text"> & { lines: string[] })[] = [];
    for (const [index, line] of text.split("\n").entries()) {
      if (line.startsWith(MARKER)) {
        const [name = "", ...words] = line.slice(MARKER.length).trim().split(/\s+/);
        found.push({ name, words, at: `${file}:${index + 1}`, lines: [] });
      } else if (found.length > 0) found.at(-1)?.lines.push(line);
      else if (line !== "" && !line.startsWith("#"))
        throw sourceError(
          { at: `${file}:${index + 1}` },
          `the file must begin with a line that starts with "${MARKER}"`,
        );
    }
    return found.map(({ lines, ...directive }) => {
      while (lines.at(-1) === "") lines.pop();
      return { ...directive, text: lines.map((line) => `${line}\n`).join("") };
    });
  });
}

/** The directive's words, which must fit a form such as `BRANCH AUTHOR [FROM]`. */
export function wordsOf(directive: Directive, form: string): string[] {
  const parts = form.split(" ").filter(Boolean);
  const least = parts.filter((part) => !part.startsWith("[")).length;
  if (directive.words.length < least || directive.words.length > parts.length)
    throw sourceError(directive, `write this as "${MARKER}${directive.name} ${form}"`);
  return directive.words;
}
