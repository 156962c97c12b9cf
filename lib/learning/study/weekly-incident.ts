import { type Bank, incidentsOf } from "../../engine/content/item";
import type { Incident } from "../../engine/content/scenario";
import { calendar } from "../mastery/days";

/** Day 0 was a Thursday, and an ISO week begins on Monday. */
const DAYS_SINCE_MONDAY = 3;

/** The bank's incidents take turns, an ISO week each. Weeks are counted in UTC, so that everyone has the same one. */
export function incidentOfTheWeek(bank: Bank, now: Date): Incident | undefined {
  const incidents = incidentsOf(bank).sort((a, b) => a.id.localeCompare(b.id, "en"));
  const week = Math.floor((calendar(null)(now) + DAYS_SINCE_MONDAY) / 7);
  return incidents[week % incidents.length];
}
