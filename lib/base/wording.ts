const MAX_LISTED = 3;

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

export function list(items: string[], type: "conjunction" | "disjunction" = "conjunction"): string {
  const rest = items.length - MAX_LISTED;
  return new Intl.ListFormat("en-GB", { type }).format(
    rest > 1 ? [...items.slice(0, MAX_LISTED), `${rest} more`] : items,
  );
}

export function capitalise(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function formatPoints(value: number): string {
  return String(Math.round(value * 100) / 100);
}
