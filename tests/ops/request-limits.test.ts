import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../lib/base/settings";
import { TokenBucket } from "../../lib/base/token-bucket";
import { MB } from "../../lib/engine/sandbox/limits";
import { loadRecording, MAX_RECORDING, Recorder } from "../../lib/learning/terminal/recorder";
import { clientAddress } from "../../lib/ops/server/guard";
import { listen } from "../../lib/ops/server/http";
import { RequestRates } from "../../lib/ops/server/request-limits";
import { testDatabase } from "../support/database";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();

/** The real HTTP server, in front of an app that says how much it read. */
async function counting(env = {}) {
  const server = await listen(readSettings({ PORT: "0", ...env }));
  const reached = [];
  server.open({
    async request(request, response) {
      reached.push(request.url);
      response.end(String((await text(request)).length));
    },
  });
  onTestFinished(server.close);
  return { server, reached, url: `http://127.0.0.1:${server.port}` };
}

async function postInChunks(url, sizes, { end = true } = {}) {
  const request = http.request(url, { method: "POST" }).on("error", () => {});
  request.flushHeaders();
  for (const size of sizes) request.write(Buffer.alloc(size, "x"));
  if (end) request.end();
  const [response] = await once(request, "response");
  return [response.statusCode, await text(response)];
}

test("a body of unstated length is taken up to 1 MB, and refused past it without waiting for its end", async () => {
  const { url, reached } = await counting();
  expect(await postInChunks(`${url}/empty`, [])).toEqual([200, "0"]);
  expect(await postInChunks(`${url}/fits`, [MB / 2, MB / 2])).toEqual([200, String(MB)]);
  const [status, body] = await postInChunks(`${url}/api/v1/x`, [MB, 1], { end: false });
  expect([status, JSON.parse(body).error]).toEqual([413, { code: "limit", message: expect.stringContaining("1 MB") }]);
  expect(reached).toEqual(["/empty", "/fits"]);
});

test("another site's preflight is answered for what verifies a badge, and only for reading it", async () => {
  const { url, reached } = await counting();
  const ask = async (path, method = "OPTIONS") => {
    const { status, headers } = await fetch(url + path, { method, headers: { origin: "https://wallet.example.com" } });
    return [status, headers.get("access-control-allow-origin"), headers.get("access-control-allow-methods")];
  };
  for (const path of ["/badges/issuer", "/badges/status/1", "/.well-known/jwks.json"])
    expect(await ask(path)).toEqual([204, "*", "GET, HEAD"]);
  expect(await ask("/api/v1/assessments")).toEqual([403, null, null]);
  expect(await ask("/badges/issuer", "POST")).toEqual([403, null, null]);
  expect(reached).toEqual([]);
});

describe("request rates", () => {
  test("an address that floods is told to wait, and another is not", async () => {
    const { url } = await counting({ REQUESTS_PER_SECOND: "1", TRUST_PROXY: "on" });
    const from = (address, path = "/") => fetch(url + path, { headers: { "x-forwarded-for": address } });
    const replies = await Promise.all(Array.from({ length: 90 }, (_, n) => from(`2001:db8::${n}`)));
    const refused = replies.filter(({ status }) => status === 429);
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.length).toBeLessThanOrEqual(60);
    expect([refused[0].headers.get("retry-after"), await refused[0].text()]).toEqual([
      "2",
      expect.stringContaining("Too many"),
    ]);
    expect((await from("2001:db8:0:1::1")).status).toBe(200);
    expect((await from("2001:db8::1", "/api/live")).status).toBe(200);
  });

  test("200 people behind one address can each load a page of 40 files in the same instant", () => {
    const rates = new RequestRates(readSettings({}).REQUESTS_PER_SECOND);
    expect(Array.from({ length: 200 * 40 }, () => rates.admits("192.0.2.1"))).not.toContain(false);
  });

  test("an IPv4 address is the same however it is written", () => {
    expect(clientAddress({ headers: {}, socket: { remoteAddress: "::ffff:192.0.2.1" } }, {})).toBe("192.0.2.1");
  });

  test("a token bucket refills with time, and a refusal costs nothing", () => {
    const bucket = new TokenBucket(10, 1000);
    expect([bucket.take(10, 0), bucket.take(1, 0), bucket.take(5, 500), bucket.take(1, 500)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect([bucket.spend(5, 500), bucket.waitMs(500), bucket.waitMs(1000)]).toEqual([false, 500, 0]);
  });
});

test("a starting server refuses a read, which a proxy can take elsewhere, and holds anything else", async () => {
  const server = await listen(readSettings({ PORT: "0" }));
  onTestFinished(server.close);
  const url = `http://127.0.0.1:${server.port}`;
  const posted = postInChunks(url, [3]);
  expect([(await fetch(url)).status, (await fetch(`${url}/api/live`)).status]).toEqual([503, 200]);
  server.open({ request: async (request, response) => void response.end(await text(request)) });
  expect(await posted).toEqual([200, "xxx"]);
});

test("a draining server fails its health check, serves on, and finishes what is under way", async () => {
  const { url, server, reached } = await counting();
  server.drain();
  const statuses = await Promise.all(
    ["/api/health", "/api/live", "/"].map(async (path) => (await fetch(url + path)).status),
  );
  expect(statuses).toEqual([503, 200, 200]);
  const slow = http.request(`${url}/slow`, { method: "POST", headers: { "content-length": 2 } });
  slow.write("a");
  await expect.poll(() => reached).toContain("/slow");
  const closing = server.close();
  slow.end("b");
  expect(await text((await once(slow, "response"))[0])).toBe("2");
  await closing;
});

test("a socket that floods is stopped in words, and its shell is still there", async () => {
  const server = await socketServer(db);
  const me = await learner(db);
  const tab = await server.open(me);
  await tab.run("kept=yes");
  for (let n = 0; n < 16; n++) tab.socket.send(`{"type":"active"}${" ".repeat(MB)}`);
  expect((await tab.next("stopped")).message).toContain("more than a terminal can take");
  expect(await (await server.open(me)).run("echo $kept")).toBe("yes\n");
});

test("a recording ends at its limit, and says so", async () => {
  const { attempt } = await learner(db);
  const recorder = new Recorder(db, attempt.id, 0);
  for (let n = 0; n < 200; n++) recorder.output(Buffer.alloc(32 * 1024, "x"));
  await recorder.flush();
  const events = await loadRecording(db, attempt.id);
  expect(events.at(-1)[1]).toContain("The recording is full");
  expect(JSON.stringify(events).length).toBeLessThan(MAX_RECORDING + 64 * 1024);
});
