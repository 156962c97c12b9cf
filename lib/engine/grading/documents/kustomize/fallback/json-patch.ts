// Not the package root: tsx resolves that to an index.ts whose sources were not published.
import { applyOperation } from "fast-json-patch/commonjs/core.js";
import { unescapePathComponent } from "fast-json-patch/commonjs/helpers.js";
import { z } from "zod";
import { code } from "../../../wording";
import type { Reader } from "../../reader";
import { isMap, valueAt } from "../../values";

/** The library follows inherited properties, so a pointer may not name one. Nor can it count from a list's end. */
const pointer = z
  .string()
  .refine(
    (text) =>
      /^(\/|$)/.test(text) && text.split("/").every((step) => !(step in Object.prototype) && !/^-\d/.test(step)),
  );

const operationsSchema = z.array(
  z.discriminatedUnion("op", [
    z.object({ op: z.enum(["add", "replace", "test"]), path: pointer, value: z.json() }),
    z.object({ op: z.enum(["move", "copy"]), path: pointer, from: pointer }),
    z.object({ op: z.literal("remove"), path: pointer }),
  ]),
);

type Operation = z.infer<typeof operationsSchema>[number];

const stepsIn = (at: string): string[] => at.split("/").slice(1).map(unescapePathComponent);

/**
 * The simplest operations that do what Kustomize does with this one. It lets `replace` add a field that a map lacks. And
 * the library does not check where a `move` or a `copy` goes, as it does for `add`.
 */
function simplify(document: unknown, operation: Operation): Operation[] | undefined {
  const { op, path } = operation;
  if ("from" in operation) {
    const value = z.json().safeParse(valueAt(document, stepsIn(operation.from))).data;
    if (value === undefined) return undefined;
    const add: Operation = { op: "add", path, value: structuredClone(value) };
    return op === "move" ? [{ op: "remove", path: operation.from }, add] : [add];
  }
  const inMap = path !== "" && isMap(valueAt(document, stepsIn(path).slice(0, -1)));
  return [operation.op === "replace" && inMap ? { ...operation, op: "add" } : operation];
}

/** Applies a JSON patch (RFC 6902) to a copy. `file` holds the patch. */
export function applyJsonPatch(reader: Reader, file: string, document: unknown, patch: unknown): unknown {
  // Through JSON, so that a value which YAML aliases is not changed in both its places.
  let result: unknown = JSON.parse(JSON.stringify(document));
  for (const operation of reader.parse(operationsSchema, patch, file)) {
    const subject = `has a patch whose ${code(operation.op)}`;
    const steps = simplify(result, operation);
    if (!steps) throw reader.fault(file, `${subject} is of a missing value, which is not understood here`);
    try {
      for (const step of steps) result = applyOperation(result, step, true).newDocument;
    } catch {
      throw reader.fault(file, `${subject} fails at ${code(operation.path)}`);
    }
    reader.charge(result);
  }
  return result;
}
