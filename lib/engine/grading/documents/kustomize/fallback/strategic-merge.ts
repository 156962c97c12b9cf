import { code } from "../../../wording";
import { type Fields, isMap, valueAt } from "../../values";

/** The lists that Kubernetes merges item by item, and the fields that identify an item. Any other list is replaced. */
const MERGE_KEYS = new Map([
  ["containers", ["name"]],
  ["initContainers", ["name"]],
  ["env", ["name"]],
  ["volumes", ["name"]],
  ["imagePullSecrets", ["name"]],
  ["volumeMounts", ["mountPath"]],
  ["ports", ["containerPort", "port"]],
]);

/** `builtIn`: Kustomize knows no merge keys for a custom resource. */
type Options = { builtIn: boolean; fault: (predicate: string) => Error };

function mergeList(original: unknown, patch: unknown[], field: string, options: Options): unknown[] {
  const isReplace = (item: unknown): boolean =>
    isMap(item) && item.$patch === "replace" && Object.keys(item).length === 1;
  // What Kustomize does in these cases depends on the rest of the list, and is seldom what was meant.
  const refuse = (what: string): Error => options.fault(`${what}, which is not understood here`);
  if (patch.some(isReplace) && !Array.isArray(original)) throw refuse(`replaces a missing list, ${code(field)}`);
  const keys = options.builtIn ? MERGE_KEYS.get(field) : undefined;
  if (!keys || patch.some(isReplace)) return patch.filter((item) => !isReplace(item));

  const items = Array.isArray(original) ? original : [];
  const keyOf = (item: unknown): unknown => keys.map((key) => valueAt(item, [key])).find((id) => id !== undefined);
  const protocolOf = (item: unknown): unknown => valueAt(item, ["protocol"]);
  const idOf = (item: unknown): string => JSON.stringify([keyOf(item), protocolOf(item)]);
  const known = new Map(items.map((item) => [idOf(item), item]));
  const patched = new Set(patch.map(idOf));

  if (patch.some((item) => keyOf(item) === undefined))
    throw refuse(`patches an item of ${code(field)} without its ${keys.map(code).join(" or ")}`);
  if (patch.some((item) => valueAt(item, ["$patch"]) === "replace"))
    throw refuse(`replaces one item of ${code(field)}`);
  if (new Set([...items, ...patch].map((item) => protocolOf(item) === undefined)).size > 1)
    throw refuse(`gives a ${code("protocol")} for only some ${code(field)}`);
  // Kustomize puts the patch's items first, which matters to a later JSON patch.
  return [
    ...patch.map((item) => mergeValue(known.get(idOf(item)), item, "", options)).filter((item) => item !== undefined),
    ...items.filter((item) => !patched.has(idOf(item))),
  ];
}

function mergeValue(original: unknown, patch: unknown, field: string, options: Options): unknown {
  if (Array.isArray(patch)) return mergeList(original, patch, field, options);
  return isMap(patch) ? strategicMerge(original, patch, options) : (patch ?? undefined);
}

/** Gives undefined where the patch deletes the whole map. */
export function strategicMerge(original: unknown, patch: Fields, options: Options): Fields | undefined {
  const { $patch: directive = "merge", ...changes } = patch;
  if (directive === "delete") return undefined;
  const known = directive === "merge" || directive === "replace";
  const unknown = known ? Object.keys(changes).find((key) => key.startsWith("$")) : "$patch";
  if (unknown) throw options.fault(`uses ${code(unknown)} in a way that is not understood here`);

  const merged = new Map(directive === "merge" && isMap(original) ? Object.entries(original) : []);
  for (const [field, change] of Object.entries(changes))
    merged.set(field, mergeValue(merged.get(field), change, field, options));
  return Object.fromEntries([...merged].filter(([, value]) => value !== undefined));
}
