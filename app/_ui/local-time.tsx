"use client";

import { type ReactElement, useSyncExternalStore } from "react";
import { formatMoment, formatShortDate } from "./dates";

const subscribeToNothing = () => () => {};

/**
 * Shows a time in the browser's time zone, because the server does not know everyone's zone (a candidate's, for
 * example).
 */
export function LocalTime({ at, dateOnly }: { at: Date; dateOnly?: boolean }): ReactElement {
  const zone = useSyncExternalStore(
    subscribeToNothing,
    () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => "UTC",
  );
  return (
    <time dateTime={at.toISOString()} suppressHydrationWarning>
      {dateOnly ? formatShortDate(at, zone) : formatMoment(at, zone)}
    </time>
  );
}
