import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startJobs } from "../../lib/ops/jobs/schedule";
import { testDatabase } from "../support/database";
import { host } from "../support/sandbox";
import { settings } from "../support/sockets";

const db = await testDatabase();

test("all the jobs can pause at once, and Node does not warn of a leak", async () => {
  const warnings = [];
  const note = ({ name }) => warnings.push(name);
  process.on("warning", note);
  onTestFinished(() => void process.off("warning", note));
  const stop = startJobs({ db, host, settings });
  // On an empty database, every job has ended its first round well before this.
  await sleep(1500);
  await stop();
  expect(warnings).not.toContain("MaxListenersExceededWarning");
});
