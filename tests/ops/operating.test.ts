import { randomUUID } from "node:crypto";
import http from "node:http";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { sql } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { connect } from "../../db/client";
import { freePort } from "../../lib/base/system/ports";
import { commandLineOf } from "../../lib/base/system/processes";
import { builtInPack } from "../../lib/engine/content/pack";
import { FLUSH, packet } from "../../lib/engine/hosting/packets";
import { MB } from "../../lib/engine/sandbox/limits";
import { latestSnapshot } from "../../lib/learning/attempts/snapshots";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { randomToken } from "../../lib/people/auth/secrets";
import { migratedDatabase } from "../support/database-urls";
import { ownMachine } from "../support/own-git";
import { descendants } from "../support/processes";
import { databaseRelay } from "../support/relay";
import { startServer } from "../support/server";
import { learner, settings, terminalsAt } from "../support/sockets";

const OWN_TOOLS = [...builtInPack().scenarios.values()].find(({ ownTools, incident }) => ownTools && !incident).id;
const databaseUrl = await migratedDatabase();
const relay = await databaseRelay(databaseUrl);
const metricsPort = await freePort();
const server = await startServer({
  DATABASE_URL: relay.url,
  AUTH_SECRET: settings.AUTH_SECRET,
  METRICS_PORT: String(metricsPort),
  LOG_FORMAT: "json",
  DRAIN_SECONDS: "3",
  NODE_OPTIONS: "--max-old-space-size=256",
});
const { db, close } = connect(databaseUrl);
const terminals = terminalsAt(server.url);
afterAll(() => close().then(() => server.stop()));

const get = (path, cookie = "") => fetch(server.url + path, { headers: { cookie }, redirect: "manual" });
const logged = () =>
  server.run.stderr
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

async function metric(name) {
  const lines = (await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text()).split("\n");
  return Number(
    lines
      .find((line) => line.startsWith(`${name} `))
      ?.split(" ")
      .at(-1),
  );
}

test("metrics count what happens, on their own port only", async () => {
  const tab = await terminals.open(await learner(db));
  await tab.run("git status");
  await tab.ask({ type: "check" }, "verdict");
  expect((await get("/metrics")).status).toBe(404);
  const expected = {
    gitproof_terminals: 1,
    gitproof_terminals_max: 500,
    gitproof_terminals_waiting: 0,
    gitproof_database_up: 1,
    'gitproof_check_seconds_count{verdict="failed"}': 1,
    'gitproof_request_seconds_count{kind="page",status="404"}': 1,
  };
  for (const [name, value] of Object.entries(expected)) await expect.poll(() => metric(name)).toBe(value);
  expect(await metric('gitproof_save_seconds_count{outcome="ok"}')).toBeGreaterThan(0);
  expect(Date.now() / 1000 - (await metric("process_start_time_seconds"))).toBeLessThan(3600);
});

test("metrics are still given while the process that runs terminals is frozen", async () => {
  const pid = descendants(server.run.child.pid).find((each) => commandLineOf(each).includes("relay.mjs"));
  process.kill(pid, "SIGSTOP");
  try {
    expect(await metric("gitproof_database_up")).toBe(1);
  } finally {
    process.kill(pid, "SIGCONT");
  }
});

test("with a heap of 256 MB, it refuses huge requests and pushes, and stays up", async () => {
  const me = await learner(db, { scenario: OWN_TOOLS });
  const command = packet(`${"0".repeat(40)} ${"1".repeat(40)} refs/heads/big\0report-status\n`);
  const flood = (url) =>
    new Promise((resolve) => {
      const request = http.request(url, { method: "POST" }, (response) => resolve(text(response)));
      // The server may hang up on a sender that does not stop to read its refusal.
      request.on("error", () => url.includes("/git/") || resolve("too large"));
      Readable.from([command, FLUSH, ...Array(300).fill(Buffer.alloc(MB))]).pipe(request);
    });
  const urls = [
    `${server.url}/api/time-zone`,
    `${server.url}/sign-in`,
    `${cloneUrl(server.url, me.attempt)}/git-receive-pack`,
  ];
  for (const reply of await Promise.all(urls.map(flood))) expect(reply).toContain("too large");
  expect((await get("/api/health")).status).toBe(200);
  expect(await metric("process_resident_memory_bytes")).toBeLessThan(600 * MB);
});

test("an outage of the database signs nobody out, and what is typed meanwhile is saved afterwards", async () => {
  const me = await learner(db);
  const tab = await terminals.open(me);
  relay.cut();
  tab.type("git tag during\r");
  await expect.poll(() => tab.last("save").state).toBe("failed");
  expect([(await get("/api/health")).status, (await get("/api/live")).status]).toEqual([503, 200]);
  expect(await metric("gitproof_database_up")).toBe(0);
  expect(await terminals.refusal(me)).toBe(503);
  for (const path of ["/", "/account", "/questions", "/api/auth/session"]) {
    const response = await get(path, me.cookie);
    const cleared = response.headers.getSetCookie().filter((cookie) => /^gitproof\.session[^=]*=;/.test(cookie));
    expect([path, cleared, response.headers.get("location")]).toEqual([path, [], null]);
    expect(await response.text(), path).not.toMatch(/>Sign in</);
  }

  relay.restore();
  await expect.poll(() => tab.last("save").state).toBe("saved");
  expect(tab.last("stopped")).toBeUndefined();
  await expect.poll(async () => (await get("/account", me.cookie)).text()).toContain(me.user.email);
});

test("the log is JSON, and holds no secret even when queries fail", async () => {
  const me = await learner(db);
  const token = randomToken();
  const short = randomUUID().slice(0, 18);
  const paths = [
    `/join/${token}`,
    `/take-home/${token}`,
    `/take-home/${short}`,
    `/shared/${short}`,
    `/panel/join/${short}`,
    `/reset?token=${token}`,
  ];
  for (const outage of [false, true]) {
    if (outage) relay.cut();
    for (const path of paths) await (await get(path, me.cookie)).text();
    await ownMachine()(`git ls-remote ${cloneUrl(server.url, me.attempt)}`);
  }
  relay.restore();
  await expect
    .poll(async () => [(await get("/api/health")).status, await metric("gitproof_database_up")])
    .toEqual([200, 1]);
  await (await get("/exams")).text();
  await expect.poll(logged).toContainEqual(expect.objectContaining({ msg: "request", path: "/exams", status: 200 }));
  expect(logged()).toContainEqual(expect.objectContaining({ path: "/join/[hidden]", address: "127.0.0.1" }));
  expect(logged()).toContainEqual(expect.objectContaining({ level: "error", err: expect.any(Object) }));
  const secrets = [token, short, me.attempt.gitToken, me.signInId, me.cookie.slice(-40), new URL(databaseUrl).password];
  expect(secrets.filter((secret) => server.run.stderr.includes(secret))).toEqual([]);
  expect(server.run.stderr).not.toContain("params");
});

test("a full database and an unknown error are each named and logged, and only the first fails the health check", async () => {
  const me = await learner(db);
  const tab = await terminals.open(me);
  const refuseWith = (condition) =>
    db.execute(
      sql.raw(`create or replace function refuse() returns trigger language plpgsql as $$ begin raise ${condition}; end $$;
        create or replace trigger refuse before insert on answers execute function refuse();
        create or replace trigger refuse before update on users execute function refuse()`),
    );
  const failures = async () => {
    const request = { method: "POST", headers: { cookie: me.cookie }, body: '"Europe/Oslo"' };
    const { error } = await (await fetch(`${server.url}/api/time-zone`, request)).json();
    return [(await tab.ask({ type: "check" }, "verdict")).grade.error, error.message];
  };

  await refuseWith("division_by_zero");
  for (const message of await failures()) expect(message).toContain("unexpected error");
  expect((await get("/api/health")).status).toBe(200);
  await expect
    .poll(logged)
    .toContainEqual(
      expect.objectContaining({ msg: "A check failed", err: expect.objectContaining({ code: "22012" }) }),
    );

  await refuseWith("disk_full");
  expect((await tab.ask({ type: "check" }, "verdict")).grade.error).toContain("out of disk space");
  const health = await get("/api/health");
  expect([health.status, (await health.json()).status]).toEqual([503, "the database is full"]);
  for (const message of await failures()) expect(message).toContain("out of disk space");
  await db.execute(sql`drop function refuse cascade`);
});

test("on SIGTERM it fails its health check but serves on, and then saves what is unsaved", async () => {
  const me = await learner(db);
  const tab = await terminals.open(me);
  const exited = server.stop("SIGTERM");
  await expect
    .poll(async () => {
      const response = await get("/api/health");
      return [response.status, (await response.json()).error?.message];
    })
    .toEqual([503, "This server is stopping."]);
  tab.type("git tag draining; echo typed$((1+1)); cat\r");
  await tab.sees("typed2");
  expect(await exited).toBe(0);
  expect(tab.last("stopped")).toBeUndefined();
  expect([...(await latestSnapshot(db, me.attempt.id)).data.keys()].join()).toContain("refs/tags/draining");
});
