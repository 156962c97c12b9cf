import { randomUUID } from "node:crypto";
import { eq, inArray, isNotNull, isNull, sql } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connect } from "../../db/client";
import journal from "../../db/migrations/meta/_journal.json";
import { answers, certificates, outbox, secrets, sittings } from "../../db/schema";
import { addWebhook } from "../../lib/assessing/api/webhooks";
import { startExam } from "../../lib/assessing/sittings/exams";
import { readSettings } from "../../lib/base/settings";
import { builtInPack } from "../../lib/engine/content/pack";
import { MAX_PUSH } from "../../lib/engine/hosting/git-request";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { addUser, emptyDatabase } from "../support/database";
import { listener } from "../support/inboxes";
import { startNginx, startReplica } from "../support/nginx";
import { organisation } from "../support/organisations";
import { ownMachine } from "../support/own-git";
import { host } from "../support/sandbox";
import { answerItem, sittingOf } from "../support/sittings";

const pack = builtInPack();
const several = (count, make) => Promise.all(Array.from({ length: count }, make));

describe("three replicas that start together on an empty database", () => {
  const env = { PUBLIC_URL: "http://gitproof.example.com", TRUST_PROXY: "on", PRIVATE_WEBHOOKS: "on" };
  let replicas = [];
  let db = null;
  let close = null;

  beforeAll(async () => {
    const url = await emptyDatabase();
    ({ db, close } = connect(url));
    const starts = await Promise.allSettled([1, 2, 3].map(() => startReplica({ ...env, DATABASE_URL: url })));
    replicas = starts.flatMap(({ value }) => value ?? []);
    expect(starts.flatMap(({ reason }) => reason ?? [])).toEqual([]);
  }, 600_000);
  afterAll(() => Promise.all([close(), ...replicas.map((replica) => replica.stop())]));

  /** Expires the sittings in one statement, so that every replica finds them all overdue when it next polls. */
  async function timeUp(begun) {
    const ids = begun.map(({ sitting }) => sitting.id);
    await db.update(sittings).set({ deadline: sql`clock_timestamp()` }).where(inArray(sittings.id, ids));
    await expect.poll(() => db.select().from(sittings).where(isNull(sittings.gradedAt))).toEqual([]);
  }

  test("all come up, and each migration is applied once", async () => {
    for (const { url } of replicas) expect((await fetch(`${url}/api/health`)).status).toBe(200);
    const applied = await db.execute(sql`select created_at from drizzle.__drizzle_migrations order by id`);
    expect(applied.map((row) => Number(row.created_at))).toEqual(journal.entries.map(({ when }) => when));
  });

  test("agree on the secret of cookies, and on the key of certificates", async () => {
    const [{ value }] = await db.select().from(secrets).where(eq(secrets.name, "auth"));
    const user = await addUser(db);
    const cookie = await issueCookie(db, readSettings({ ...env, AUTH_SECRET: value }), user.id);
    for (const { url } of replicas) {
      const response = await fetch(`${url}/account/export`, { headers: { cookie }, redirect: "manual" });
      expect(await response.text()).toContain(user.email);
    }
    // The key is made when it is first asked for, so this is a race too.
    const keys = await Promise.all(
      replicas.map(async ({ url }) => (await (await fetch(`${url}/badges/key`)).json()).n),
    );
    expect(keys).toEqual(replicas.map(() => expect.stringMatching(/.{300}/)));
    expect(new Set(keys).size).toBe(1);
  });

  test("take a push of nearly the limit through nginx, and refuse a larger one in their own words", async () => {
    const nginx = await startNginx(replicas.map(({ url }) => url));
    onTestFinished(nginx.stop);
    const scenario = pack.scenarios.get("revert-pushed-commit");
    const attempt = await beginAttempt(db, { host, user: await addUser(db), scenario });
    const git = ownMachine();
    const push = (bytes) =>
      git(`head -c ${bytes} /dev/urandom >large; git add large; git commit -qm Large; git push origin HEAD:large`);
    expect(await git(`git clone -q ${cloneUrl(nginx.url, attempt)} w`)).toMatchObject({ ok: true });
    expect(await push(MAX_PUSH - 65_536)).toMatchObject({ ok: true });
    expect(await push(2 * MAX_PUSH)).toEqual({ ok: false, output: expect.stringContaining("A push can be 8 MB") });
    expect(new Set(nginx.requests().map(({ replica }) => replica)).size).toBe(2);
    expect(nginx.log()).not.toContain(attempt.gitToken);
  });

  // Last, because it stops the replicas.
  test("grade each overdue sitting once, and call a webhook once for each", async () => {
    const associate = pack.exams.get("git-associate");
    const exam = {
      ...associate,
      sections: [{ ...associate.sections[0], types: ["single"], questions: 2, scenarios: 0 }],
    };
    const exams = await several(6, async () => {
      const begun = await sittingOf(db, await startExam(db, { host, pack, user: await addUser(db), exam }));
      for (const item of begun.items) await answerItem(db, begun.sitting, item);
      return begun;
    });

    // Each call takes longer than the polling interval, so the other replicas poll while it is under way.
    const endpoint = await listener((_, response) => setTimeout(() => response.end(), 1500));
    onTestFinished(endpoint.close);
    const org = await organisation(db);
    await addWebhook(db, org.access, { url: endpoint.url, allowPrivate: true });
    const assessment = await org.assessment({ kind: "take-home", items: [{ id: "reset-keep-staged" }] });
    const takeHomes = await several(6, async () => org.begin(await org.invite(assessment)));

    await timeUp([...exams, ...takeHomes]);
    await expect.poll(() => db.select().from(outbox).where(isNotNull(outbox.dueAt))).toEqual([]);
    // A replica finishes its round before it exits, so nothing can come after what is counted here.
    expect(await Promise.all(replicas.map((replica) => replica.stop("SIGTERM")))).toEqual([0, 0, 0]);

    const logged = await db.select().from(answers).where(eq(answers.kind, "answer"));
    const issued = await db.select().from(certificates);
    const countIn = (rows, { sitting }) => rows.filter(({ userId }) => userId === sitting.userId).length;
    expect(exams.map((begun) => [countIn(logged, begun), countIn(issued, begun)])).toEqual(exams.map(() => [2, 1]));
    expect(endpoint.calls.map(({ body }) => JSON.parse(body).data.id).sort()).toEqual(
      takeHomes.map(({ sitting }) => sitting.assignmentId).sort(),
    );
    // If only a database constraint had prevented a second certificate, the failed try would be in the log.
    for (const { run } of replicas) expect(run.stdout + run.stderr).not.toContain("tried again");
  });
});

describe("deploy/nginx.conf", () => {
  const answering = (status) => (_, response) => response.writeHead(status).end();

  async function nginxBefore(...replies) {
    const servers = await Promise.all(replies.map((reply) => listener(reply)));
    const nginx = await startNginx(servers.map(({ url }) => url));
    onTestFinished(() => Promise.all([nginx.stop(), ...servers.map((server) => server.close())]));
    const ask = async (path, options = {}) => (await fetch(nginx.url + path, options)).status;
    const twice = async (...args) => [await ask(...args), await ask(...args)];
    return { nginx, servers, ask, twice };
  }

  test.each(["/", "/socket/a", "/git/a"])("%s goes to each in turn, with the true host and address", async (path) => {
    const { nginx, servers, twice } = await nginxBefore(answering(200), answering(200));
    await twice(path, { headers: { "x-forwarded-for": "192.0.2.1" } });
    const headers = { host: new URL(nginx.url).host, "x-forwarded-for": "127.0.0.1" };
    expect(servers.map(({ calls }) => calls)).toMatchObject([[{ headers }], [{ headers }]]);
  });

  test.each(["/", "/git/a"])("a POST to %s passes over a replica that is down", async (path) => {
    const { servers, twice } = await nginxBefore(answering(200), answering(200));
    servers[0].close();
    expect(await twice(path, { method: "POST", body: "work" })).toEqual([200, 200]);
    expect(servers[1].calls.map(({ body }) => body)).toEqual(["work", "work"]);
  });

  test("a POST that a replica has read is not sent again", async () => {
    const dying = (_, response) => response.destroy();
    const { servers, ask } = await nginxBefore(dying, dying);
    expect(await ask("/", { method: "POST", body: "work" })).toBe(502);
    expect(servers.flatMap(({ calls }) => calls)).toHaveLength(1);
  });

  test.each([
    ["/", 503],
    ["/_next/static/new.js", 404],
  ])("%s passes over a replica that answers %i", async (path, status) => {
    const { twice } = await nginxBefore(answering(status), answering(200));
    expect(await twice(path)).toEqual([200, 200]);
  });

  test("a 503 from every replica reaches the client, and shuts nobody else out", async () => {
    const reply = ({ url }, response) => response.writeHead(url === "/unavailable" ? 503 : 200).end();
    const { twice } = await nginxBefore(reply, reply);
    expect([await twice("/unavailable"), await twice("/")].flat()).toEqual([503, 503, 200, 200]);
  });

  test("no secret from a link is logged, even when a request fails", async () => {
    const { nginx, servers, ask } = await nginxBefore(answering(200), answering(200));
    const secret = randomUUID();
    const links = ["/join/", "/take-home/", "/git/", "/reset?token=", "/sign-in?next=/join/", "/", "/new-kind/"];
    const askAll = () => Promise.all(links.map((link) => ask(link + secret, { headers: { referer: secret } })));
    await askAll();
    for (const server of servers) server.close();
    expect(await askAll()).toEqual(links.map(() => 502));
    await expect.poll(nginx.requests).toHaveLength(2 * links.length);
    expect(nginx.requests()).toContainEqual(expect.objectContaining({ section: "/take-home", status: 502 }));
    expect(nginx.log()).not.toContain(secret);
  });
});
