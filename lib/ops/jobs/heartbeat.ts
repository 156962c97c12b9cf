import type { Db } from "../../../db/client";
import type { Settings } from "../../base/settings";
import { passedWithin, recordCheck } from "../../people/auth/admin/setup-checks";

// Whoever runs the background jobs says so, and a server that leaves them to workers can then tell if there is none.

export const HEARTBEAT_MS = 15_000;
const SILENCE_SECONDS = 60;

export function recordHeartbeat(db: Db): Promise<void> {
  return recordCheck(db, "jobs");
}

/** Whether any server or worker has run the jobs in the last minute. */
export function jobsAreRunning(db: Db): Promise<boolean> {
  return passedWithin(db, "jobs", SILENCE_SECONDS);
}

/** Whether this server leaves the jobs to workers, and there is none. */
export async function lacksWorker(db: Db, { JOBS }: Settings): Promise<boolean> {
  return !JOBS && !(await jobsAreRunning(db));
}
