import { type Day, dateOf } from "@/lib/learning/mastery/days";

const formats = new Map<string, Intl.DateTimeFormat>();

/** Caches formatters: creating one is much slower than using it, and a chart formats a date for each point. */
function format(moment: Date, options: Intl.DateTimeFormatOptions): string {
  const key = JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.DateTimeFormat("en-GB", options);
  formats.set(key, known);
  return known.format(moment);
}

export function formatDay(day: Day, options: Intl.DateTimeFormatOptions = { weekday: "long" }): string {
  return format(dateOf(day), { day: "numeric", month: "short", timeZone: "UTC", ...options });
}

export function formatDate(moment: Date, timeZone?: string | null): string {
  return moment.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: timeZone ?? "UTC" });
}

export function formatShortDate(moment: Date, timeZone: string): string {
  return format(moment, { dateStyle: "medium", timeZone });
}

export function formatMoment(moment: Date, timeZone: string | null | undefined): string {
  return moment.toLocaleString("en-GB", {
    day: "numeric",
    month: "short",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    timeZone: timeZone ?? "UTC",
    timeZoneName: "short",
  });
}

export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 59.5) return `${Math.round(seconds)} s`;
  return minutes < 120
    ? `${minutes} min`
    : `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
}
