import { practicePack } from "@/app/_server/catalogue";
import { db, settings } from "@/app/_server/context";
import { FAULT_MESSAGES, type Fault } from "@/lib/base/faults";
import { HealthCheck } from "@/lib/ops/server/health";

export const dynamic = "force-dynamic";

const STATUSES: Record<Fault, string> = {
  "database-unreachable": "the database cannot be reached",
  "database-full": "the database is full",
  "database-read-only": "the database is read-only",
  "disk-full": "the disk is full",
  unknown: "the database cannot be written",
};

const health = new HealthCheck();

export async function GET(): Promise<Response> {
  const fault = await health.fault(db());
  if (fault) return Response.json({ status: STATUSES[fault], message: FAULT_MESSAGES[fault] }, { status: 503 });
  // Loading the pack takes a second or two, and the server is not ready until it has loaded.
  await practicePack();
  return Response.json({ status: "ok", mode: settings().ISOLATION === "on" ? "isolated" : "personal" });
}
