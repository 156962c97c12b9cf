import { fillText, type Values } from "../../engine/content/values";
import type { Variant } from "../../engine/grading/variant";
import { unpackForLearner } from "../../engine/hosting/unpack";
import type { SandboxHost } from "../../engine/sandbox/host";
import { runScript } from "../../engine/sandbox/script";
import { quote } from "../../engine/sandbox/shell-files";
import { expansionsIn } from "./expansions";
import { hasNewId, type Names } from "./renaming";

// A model solution finds names and ids with variables and command substitutions. A person reads them, and types them.

/** A piece of a solution. `typed` is what a person would have typed in place of its code. */
export type Piece = { code: string; expands?: true; typed?: string };

const NOTE = `__note() { printf '%s\\0' "$1" "$2" "$3" >>"$TMPDIR/.expansions"; printf %s "$3"; return "$2"; }; export -f __note`;
const MAX_TYPED = 4000;
const PLAIN = /^[\w./@:+-]+$/;

function piecesOf(script: string): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const { from, to } of expansionsIn(script)) {
    pieces.push({ code: script.slice(at, from) }, { code: script.slice(from, to), expands: true });
    at = to;
  }
  return [...pieces, { code: script.slice(at) }];
}

/** Nobody could bring a temporary file, or the id of a commit that they have just made, to another attempt. */
function canBeTyped(text: string, names: Names): boolean {
  return text.length <= MAX_TYPED && !/\/tmp\/|\ufffd/.test(text) && !hasNewId(text, names);
}

/**
 * Runs a solution, whose values are not filled in, and notes what each expansion gives. One that fails, or that gives
 * different texts in a loop, stays as code.
 */
export async function traceSolution(
  host: SandboxHost,
  variant: Variant,
  names: Names,
  solution: string,
): Promise<Piece[]> {
  const { start, values, definition } = variant;
  const pieces = piecesOf(solution);
  const noting = pieces.map(({ code, expands }, nth) => (expands ? `$(__v=${code}; __note ${nth} $? "$__v")` : code));
  const script = `set -e; ${NOTE}; ${fillText(noting.join(""), values)}`;
  const { stdout } = await host.use(async (sandbox) => {
    await unpackForLearner(host, sandbox, start);
    await runScript(sandbox, { script, folder: definition.folder });
    return sandbox.exec('exec cat "$TMPDIR/.expansions"', { maxOutput: sandbox.limits.tmpBytes });
  }, host.limitsFor(start));
  const notes = [...String(stdout).matchAll(/(\d+)\0(\d+)\0([^\0]*)\0/g)];
  return pieces.map((piece, nth) => {
    const own = notes.filter(([, number]) => Number(number) === nth);
    const typed = own[0]?.[3];
    const isConstant = own.every(([, , status, text]) => status === "0" && text === typed);
    return typed !== undefined && isConstant && canBeTyped(typed, names) ? { ...piece, typed } : piece;
  });
}

/** `printf` gives any text just as the expansion did, whether that was in quotes, in a here-document or in neither. */
export function typedScript(pieces: Piece[], values: Values, rename: (text: string) => string): string {
  const parts = pieces.map(({ code, expands, typed }) => {
    if (typed === undefined) return fillText(expands ? code.replace(/^\$(\w+)$/, "$${$1}") : code, values);
    const text = rename(typed);
    return PLAIN.test(text) ? text : `$(printf %s ${quote(text)})`;
  });
  return parts.join("");
}
