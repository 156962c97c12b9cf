import { type Directive, sourceError, wordsOf } from "./directives";

export type File = { text: string; executable: boolean };
export type Files = ReadonlyMap<string, File>;

/** One thing that a commit does to a file. It is found by content, so it can be made again on another branch. */
export type FileEdit = { at: string; path: string } & (
  | { does: "write"; text: string; executable: boolean }
  | { does: "append"; text: string }
  | { does: "edit"; before: string; after: string }
  | { does: "move"; to: string }
  | { does: "delete" }
);

const PATH = /^(?!(.*\/)?(\.\.?|\.git)(\/|$))[\w.@+[\]-]+(\/[\w.@+[\]-]+)*$/;

function hunkOf(directive: Directive): { before: string; after: string } {
  const lines = directive.text.split("\n").slice(0, -1);
  const odd = lines.find((line) => !/^([ +-]|$)/.test(line));
  if (odd !== undefined) throw sourceError(directive, `a line of an edit must begin with a space, + or -: ${odd}`);
  const without = (sign: string): string =>
    lines.map((line) => (line.startsWith(sign) ? "" : `${line.slice(1)}\n`)).join("");
  const hunk = { before: without("+"), after: without("-") };
  if (hunk.before === "") throw sourceError(directive, "an edit needs a line that the file has already");
  if (hunk.before === hunk.after) throw sourceError(directive, "this edit changes nothing");
  return hunk;
}

/** Undefined if the directive is not about a file. */
export function fileEditOf(directive: Directive): FileEdit | undefined {
  const { name, text, at } = directive;
  if (!["write", "script", "append", "edit", "move", "delete"].includes(name)) return undefined;
  const words = wordsOf(directive, name === "move" ? "PATH NEW-PATH" : "PATH");
  const odd = words.find((word) => !PATH.test(word));
  if (odd) throw sourceError(directive, `"${odd}" is not a plain path`);
  const [path = "", to = ""] = words;
  if (name === "edit") return { at, path, does: "edit", ...hunkOf(directive) };
  if (name === "append") return { at, path, does: "append", text };
  if (name === "write" || name === "script") return { at, path, does: "write", text, executable: name === "script" };
  if (text !== "") throw sourceError(directive, "no text may follow this");
  return name === "move" ? { at, path, does: "move", to } : { at, path, does: "delete" };
}

function replaceLines(text: string, { before, after }: { before: string; after: string }): string | number {
  const lines = `\n${text}`;
  const at = lines.indexOf(`\n${before}`);
  if (at < 0) return 0;
  if (lines.includes(`\n${before}`, at + 1)) return 2;
  return text.slice(0, at) + after + text.slice(at + before.length);
}

/** Git would silently replace the one with the other. */
function refuseClash(files: Files, edit: FileEdit, path: string, where: string): void {
  for (const other of files.keys()) {
    if (other === path || other.startsWith(`${path}/`) || path.startsWith(`${other}/`))
      throw sourceError(edit, `${other} is in the way of ${path} ${where}`);
  }
}

/** `where` names the place in an error, such as "on main". */
export function applyEdits(files: Files, edits: FileEdit[], where: string): Files {
  const next = new Map(files);
  for (const edit of edits) {
    const { path } = edit;
    const file = next.get(path);
    if (edit.does === "write") {
      if (!file) refuseClash(next, edit, path, where);
      next.set(path, { text: edit.text, executable: edit.executable || (file?.executable ?? false) });
      continue;
    }
    if (!file) throw sourceError(edit, `there is no ${path} ${where}`);
    if (edit.does === "append") next.set(path, { ...file, text: file.text + edit.text });
    else if (edit.does === "edit") {
      const text = replaceLines(file.text, edit);
      if (typeof text === "number")
        throw sourceError(
          edit,
          `${path} ${text === 0 ? "does not have these lines" : "has these lines twice"} ${where}`,
        );
      next.set(path, { ...file, text });
    } else {
      next.delete(path);
      if (edit.does !== "move") continue;
      refuseClash(next, edit, edit.to, where);
      next.set(edit.to, file);
    }
  }
  return next;
}
