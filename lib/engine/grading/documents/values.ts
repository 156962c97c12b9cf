export type Fields = Record<string, unknown>;

export function isMap(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Splits a path such as `spec.replicas` into its steps. An empty path means the whole document. */
export function stepsOf(at: string): string[] {
  return at === "" ? [] : at.split(".");
}

/** A step into a list is a position, or the `name` of an item. Inherited properties are never followed. */
export function valueAt(value: unknown, [step, ...rest]: string[]): unknown {
  if (step === undefined) return value;
  if (Array.isArray(value)) {
    const item = /^\d+$/.test(step) ? value[Number(step)] : value.find((each) => valueAt(each, ["name"]) === step);
    return valueAt(item, rest);
  }
  return isMap(value) && Object.hasOwn(value, step) ? valueAt(value[step], rest) : undefined;
}

/** The same steps, with a position in place of each item's name. Undefined if they lead to no value. */
export function positionsOf(value: unknown, steps: string[]): string[] | undefined {
  if (valueAt(value, steps) === undefined) return undefined;
  return steps.map((step, depth) => {
    const parent = valueAt(value, steps.slice(0, depth));
    return Array.isArray(parent) && !/^\d+$/.test(step) ? String(parent.indexOf(valueAt(parent, [step]))) : step;
  });
}

/** A copy of a map without the fields that become undefined. Nothing is assigned, so `__proto__` stays a plain key. */
export function mapFields(fields: Fields, change: (value: unknown, key: string) => unknown): Fields {
  const entries = Object.entries(fields).map(([key, value]) => [key, change(value, key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A copy in which an existing value is replaced or, by undefined, removed. */
export function replacedAt(value: unknown, [step, ...rest]: string[], by: unknown): unknown {
  if (step === undefined) return by;
  if (isMap(value)) return mapFields(value, (item, key) => (key === step ? replacedAt(item, rest, by) : item));
  if (!Array.isArray(value)) return value;
  const position = value.indexOf(valueAt(value, [step]));
  return position < 0 ? value : value.with(position, replacedAt(value[position], rest, by));
}

const MAX_DEPTH = 64;

/** The approximate length of a value as text, or Infinity above `limit`. YAML aliases can make it circular or huge. */
export function sizeOf(value: unknown, limit: number, depth = 0): number {
  if (typeof value !== "object" || value === null) return 1 + String(value).length;
  if (depth > MAX_DEPTH) return Infinity;
  let size = 1;
  for (const [key, item] of Object.entries(value)) {
    size += key.length + sizeOf(item, limit - size, depth + 1);
    if (size > limit) return Infinity;
  }
  return size;
}
