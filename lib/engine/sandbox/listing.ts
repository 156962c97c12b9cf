import { decodeName } from "./names";

/** What `list_files` says of one name. Two files have the same `stamp` only if they are one file, unchanged. */
export type Listed = { name: string; stamp: string };

/** A stamp's first fields. `type` is `f`, `d` or `l` for a file, a folder or a symbolic link. */
export type Stamp = { type: string; mode: number; size: number; modifiedMs: number; changedMs: number };

/** What `shell_state` says. `folder` is relative to the home folder, unless it is outside it. */
export type ShellState = { processes: number; folder: string; history: string };

export function parseListing(output: Buffer): Listed[] {
  const text = output.toString();
  const valid = !text.includes("\ufffd");
  return (valid ? text : output.toString("latin1"))
    .split("\0")
    .slice(0, -1)
    .map((record) => {
      const slash = record.indexOf("/");
      const name = record.slice(slash + 1);
      return { name: valid ? name : decodeName(Buffer.from(name, "latin1")), stamp: record.slice(0, slash) };
    });
}

export function parseStamp(stamp: string): Stamp {
  const [type = "", mode = "", size = 0, modified = 0, changed = 0] = stamp.split(" ");
  const times = { modifiedMs: Number(modified) * 1000, changedMs: Number(changed) * 1000 };
  return { type, mode: Number.parseInt(mode, 8), size: Number(size), ...times };
}

/** `known` is the history that was read before. `rest` is whatever was printed after the shell's state. */
export function parseShellState(output: Buffer, known: Buffer): { shell: ShellState; history: Buffer; rest: Buffer } {
  let at = 0;
  const next = (): Buffer => {
    const end = output.indexOf(0, at);
    const field = output.subarray(at, end < 0 ? at : end);
    at = end < 0 ? output.length : end + 1;
    return field;
  };
  const processes = Number(String(next()));
  const folder = String(next());
  const history = Buffer.concat([known.subarray(0, Number(String(next()))), next()]);
  return { shell: { processes, folder, history: String(history) }, history, rest: output.subarray(at) };
}
