import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { pipeToNodeResponse } from "next/dist/server/pipe-readable";
import { signalFromNodeResponse } from "next/dist/server/web/spec-extension/adapters/next-request";
import { describe, expect, onTestFinished, test } from "vitest";
import { streamDownload } from "../../app/_server/download";
import { exportAccount, exportCandidate } from "../../lib/ops/privacy/export";
import { TAKE_HOME } from "../support/assessments";
import { addUser, testDatabase } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();

describe("a download over HTTP", () => {
  const CHUNK = "x".repeat(1024 * 1024);
  /** Far more than the sockets' buffers hold. */
  const CHUNKS = 200;

  /** Serves one file as Next does. `beforeFirst` holds up its first chunk. */
  async function serve({ stallMs = undefined, beforeFirst = async (_response) => {} } = {}) {
    const file = { made: 0, freed: false };
    async function* chunks(response) {
      try {
        await beforeFirst(response);
        for (; file.made < CHUNKS; file.made++) yield CHUNK;
      } finally {
        file.freed = true;
      }
    }
    const server = http.createServer(async (_, response) => {
      const signal = signalFromNodeResponse(response);
      const { body } = await streamDownload("File", "json", chunks(response), { signal, stallMs });
      await pipeToNodeResponse(body, response).catch(() => {});
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const request = http.get({ host: "127.0.0.1", port: server.address().port, agent: false }).on("error", () => {});
    return { file, server, request };
  }

  async function expectFreedEarly(file) {
    await expect.poll(() => file.freed, { timeout: 10_000 }).toBe(true);
    expect(file.made).toBeLessThan(CHUNKS / 2);
  }

  test("stops when the client leaves part-way", async () => {
    const { file, request } = await serve();
    const [response] = await once(request, "response");
    await once(response, "readable");
    expect(file.freed).toBe(false);
    request.destroy();
    await expectFreedEarly(file);
  });

  test("stops when the client leaves before it has begun", async () => {
    const { file, server, request } = await serve({ beforeFirst: (response) => once(response, "close") });
    await once(server, "request");
    request.destroy();
    await expectFreedEarly(file);
  });

  test("is broken, and not ended short, when the client stops reading", async () => {
    const { file, request } = await serve({ stallMs: 100 });
    const [response] = await once(request, "response");
    await expectFreedEarly(file);
    await expect(text(response)).rejects.toThrow("aborted");
  });
});

test("the time that a download takes to make is not a stall", async () => {
  async function* slow() {
    yield "a";
    await sleep(100);
    yield "b";
  }
  expect(await (await streamDownload("File", "json", slow(), { stallMs: 20 })).text()).toBe("ab");
});

test("only a few personal exports are under way at once, and each frees its place however it ends", async () => {
  const org = await organisation(db);
  const { assignment } = await org.invite(await org.assessment(TAKE_HOME));
  const other = await addUser(db);
  const open = [];
  onTestFinished(() => Promise.all(open.map(({ body }) => body.locked || body.cancel())));
  const begin = async (made) => open.push(await streamDownload("File", "json", await made));

  await begin(exportAccount(db, org.owner));
  await begin(exportAccount(db, org.owner));
  await expect(begin(exportAccount(db, org.owner))).rejects.toThrow("Your earlier exports");
  await begin(exportCandidate(db, assignment, { judged: true }));
  await begin(exportCandidate(db, assignment, { judged: false }));
  await expect(begin(exportAccount(db, other))).rejects.toMatchObject({
    status: 429,
    message: expect.stringContaining("busy"),
  });

  await open[0].body.cancel();
  expect(await open[2].json()).toMatchObject({ candidate: { name: assignment.name } });
  await begin(exportAccount(db, org.owner));
  await begin(exportAccount(db, other));
  await expect(begin(exportAccount(db, other))).rejects.toThrow("busy");
});
