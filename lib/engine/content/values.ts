import { AppError } from "../../base/errors";

/** What a set-up script chose for one seed. */
export type Values = Record<string, string>;

// `${{ … }}` is left alone: it belongs to GitHub Actions.
const PLACEHOLDER = /(?<!\$)\{\{([a-z][a-z0-9_]*)\}\}/g;

export function placeholdersIn(text: string): string[] {
  return [...new Set([...text.matchAll(PLACEHOLDER)].map(([, name = ""]) => name))];
}

export function fillText(text: string, values: Values): string {
  return text.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) throw new AppError("content", `setup.sh gives no value for ${placeholder}`);
    return values[name] ?? "";
  });
}

/** Fills the placeholders in every string of some plain data. */
export function fillValues<T>(data: T, values: Values): T {
  return JSON.parse(JSON.stringify(data), (_, item) => (typeof item === "string" ? fillText(item, values) : item));
}
