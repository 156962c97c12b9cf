import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { drainQueue } from "../../lib/ops/jobs/queue";
import { enqueue, outboxQueue, takeMessage } from "../../lib/people/outbox";
import { testDatabase } from "../support/database";

const db = await testDatabase();

test("work that outlasts its claim is not taken by another server", async () => {
  await enqueue(db, [{ kind: "mail", payload: {} }]);
  const runs = [];
  const job = {
    queue: outboxQueue,
    concurrency: 1,
    claimSeconds: 1.5,
    retrySeconds: () => undefined,
    onFailure: () => {},
    async work(id) {
      runs.push("first");
      await sleep(1900);
      await drainQueue(db, { ...job, work: async () => void runs.push("second") });
      await takeMessage(db, id);
    },
  };
  await drainQueue(db, job);
  expect(runs).toEqual(["first"]);
});

test("a row that becomes due is taken while another is still being worked on", async () => {
  await enqueue(db, [{ kind: "mail", payload: {} }]);
  let started = 0;
  await drainQueue(db, {
    queue: outboxQueue,
    concurrency: 2,
    claimSeconds: 120,
    retrySeconds: () => undefined,
    onFailure: () => {},
    async work(id) {
      if (++started === 1) {
        await sleep(50);
        await enqueue(db, [{ kind: "mail", payload: {} }]);
        while (started < 2) await sleep(10);
      }
      await takeMessage(db, id);
    },
  });
  expect(started).toBe(2);
});
