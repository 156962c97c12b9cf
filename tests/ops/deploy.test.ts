// Each test compares a deploy file with the code, the docs or another deploy file, so that it fails when they drift apart.
import fs from "node:fs";
import path from "node:path";
import semver from "semver";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { metrics as serverMetrics } from "../../lib/base/metrics";
import { ROOT } from "../../lib/base/paths";
import { isLoopback, readSettings, SETTING_NAMES } from "../../lib/base/settings";
import { SERVER_TOOLS } from "../../lib/base/system/tools";
import { MAX_PUSH } from "../../lib/engine/hosting/git-request";
import { STOP_MS } from "../../lib/ops/cli/stopping";
import { MIN_MAJOR } from "../../lib/ops/postgres/installations";
import { listen } from "../../lib/ops/server/http";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const pairs = (texts) => Object.fromEntries(texts.map((text) => text.split(/=(.*)/, 2)));

const STOP_SECONDS = STOP_MS / 1000;

const finalStage = read("Dockerfile")
  .replaceAll("\\\n", " ")
  .split(/^FROM /m)
  .at(-1);
const instruction = (name) => new RegExp(`^${name} (.*)`, "m").exec(finalStage)[1];
const imageEnv = pairs(instruction("ENV").split(" "));

const guide = read("docs/deploying.md");
const nginx = read("deploy/nginx.conf");
const { services } = parse(read("deploy/compose.yaml"), { merge: true });
const replicas = Object.entries(services).filter(([, { image, command }]) => image === "gitproof" && !command);

const kustomization = parse(read("deploy/kubernetes/kustomization.yaml"));
const objects = kustomization.resources.map((file) => parse(read(`deploy/kubernetes/${file}`)));
const workers = objects.find(({ metadata }) => metadata.name === "gitproof-worker");
const kinds = Object.fromEntries(objects.filter((object) => object !== workers).map((object) => [object.kind, object]));
const { metadata: podMetadata, spec: pod } = kinds.Deployment.spec.template;
const [container] = pod.containers;
const podEnv = {
  ...imageEnv,
  ...pairs(kustomization.configMapGenerator[0].literals),
  ...Object.fromEntries(container.env.map(({ name, value }) => [name, value ?? "postgres://from/a-secret"])),
};
const portCalled = (name) => String(container.ports.find((port) => port.name === name)?.containerPort);

/** A service's environment as Compose would expand it. A variable without a default gets the value "given". */
function composeEnv({ environment }) {
  const fill = (text) => text.replace(/\$\{\w+:(?:-([^}]*)|\?[^}]*)\}/g, (_, fallback) => fallback ?? "given");
  return { ...imageEnv, ...Object.fromEntries(Object.entries(environment).map(([name, text]) => [name, fill(text)])) };
}

/** The real HTTP server, in front of an app that accepts every request. */
async function httpServer() {
  const server = await listen(readSettings({ PORT: "0" }));
  onTestFinished(server.close);
  server.open({ request: (request, response) => request.resume().on("end", () => response.end()) });
  const statusOf = async (path, options = {}) =>
    (await fetch(`http://127.0.0.1:${server.port}${path}`, options)).status;
  return { server, statusOf };
}

describe.each([
  ...replicas.map(([name, service]) => [name, composeEnv(service), Number.parseInt(service.stop_grace_period, 10)]),
  ["a pod", podEnv, pod.terminationGracePeriodSeconds],
])("%s", (_name, env, graceSeconds) => {
  test("has only settings that the server reads and the docs describe", () => {
    const documented = read("docs/settings.md");
    const isKnown = (name) => SETTING_NAMES.includes(name) && documented.includes(`\`${name}\``);
    expect(Object.keys(env).filter((name) => !isKnown(name))).toEqual([]);
  });

  test("is read by the server as an isolated replica behind a proxy", () => {
    const { HOST, ISOLATION, TRUST_PROXY } = readSettings(env);
    expect([isLoopback(HOST), ISOLATION, TRUST_PROXY]).toEqual([false, "on", true]);
    // Without it, each replica would start a database of its own.
    expect(env).toHaveProperty("DATABASE_URL");
  });

  test("is given time to drain and then to save", () => {
    expect(graceSeconds).toBeGreaterThan(Number(env.DRAIN_SECONDS ?? 0) + STOP_SECONDS);
  });
});

describe("the image", () => {
  test("has every tool that the server uses", () => {
    const installed = /apt-get install ([^&]*)/.exec(finalStage)[1].split(/\s+/);
    const needed = SERVER_TOOLS.map(({ name, packages }) => packages?.["apt-get"] ?? name);
    expect(installed).toEqual(expect.arrayContaining([...needed, JSON.parse(instruction("ENTRYPOINT"))[0]]));
  });

  test("has a Node.js that the package supports", () => {
    const [, major] = /^FROM node:(\d+)/m.exec(read("Dockerfile"));
    expect(semver.intersects(major, JSON.parse(read("package.json")).engines.node)).toBe(true);
  });

  test("is given all that the build reads, and nothing that is not listed", () => {
    const [first, ...rest] = read(".dockerignore").match(/^[^#\n].*/gm);
    const given = rest.map((line) => line.replace(/^!/, ""));
    const sources = read("lib/base/system/build.ts")
      .match(/(?<=SOURCE_\w+ = )\[.*?\]/g)
      .flatMap((list) => JSON.parse(list));
    expect(first).toBe("*");
    expect(given).toEqual(expect.arrayContaining([...sources, "bin", "content", "package.json"]));
    expect(given.filter((file) => !fs.existsSync(path.join(ROOT, file)))).toEqual([]);
  });

  test("runs as the pod's user, and is checked on the port that it exposes", () => {
    const { runAsUser, runAsGroup } = container.securityContext;
    expect(instruction("USER")).toBe(`${runAsUser}:${runAsGroup}`);
    expect(finalStage).toContain(`useradd --uid ${runAsUser} `);
    expect(instruction("EXPOSE")).toBe(imageEnv.PORT);
    expect(instruction("HEALTHCHECK")).toContain(`PORT}${container.readinessProbe.httpGet.path}\``);
  });
});

describe("Compose", () => {
  test("nginx knows each replica, and listens on the only port that is published", () => {
    const addresses = replicas.map(([name, service]) => `${name}:${composeEnv(service).PORT}`);
    expect(nginx.match(/(?<=^\s*server )\S+:\d+/gm)).toEqual(addresses);
    const published = Object.values(services).flatMap(({ ports = [] }) => ports.map((each) => each.split(":").at(-1)));
    expect(published).toEqual([/listen (\d+);/.exec(nginx)[1]]);
  });

  test("nginx lets through the largest request and the largest push that the server takes", async () => {
    const limitIn = (text) => Number(/client_max_body_size (\d+)m/.exec(text)[1]) * 2 ** 20;
    expect(limitIn(/location \/git\/ [^}]*/.exec(nginx)[0])).toBeGreaterThan(MAX_PUSH);
    const { statusOf } = await httpServer();
    const post = (bytes) => statusOf("/", { method: "POST", body: Buffer.alloc(bytes) });
    expect([await post(limitIn(nginx)), await post(limitIn(nginx) + 1)]).toEqual([200, 413]);
  });

  test("each replica can reach and sign in to a Postgres that the server supports", () => {
    for (const [, service] of replicas) {
      const { hostname, username, password, pathname } = new URL(composeEnv(service).DATABASE_URL);
      const postgres = services[hostname];
      // The image names its database after the user, unless told otherwise.
      const { POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB = POSTGRES_USER } = composeEnv(postgres);
      expect([username, password, pathname]).toEqual([POSTGRES_USER, POSTGRES_PASSWORD, `/${POSTGRES_DB}`]);
      expect(Number(/:(\d+)/.exec(postgres.image)[1])).toBeGreaterThanOrEqual(MIN_MAJOR);
      expect(service.networks).toEqual(expect.arrayContaining([...postgres.networks, ...services.nginx.networks]));
    }
  });
});

describe("Kubernetes", () => {
  test("every manifest is used, and each points at the pods", () => {
    const files = fs.readdirSync(path.join(ROOT, "deploy/kubernetes"));
    expect([...kustomization.resources, "kustomization.yaml"].sort()).toEqual(files.sort());
    const { Deployment, Service, PodDisruptionBudget, NetworkPolicy, HorizontalPodAutoscaler } = kinds;
    const selectors = [Deployment.spec.selector, PodDisruptionBudget.spec.selector];
    for (const labels of [Service.spec.selector, ...selectors.map(({ matchLabels }) => matchLabels)])
      expect(labels).toEqual(podMetadata.labels);
    const [{ key, values }] = NetworkPolicy.spec.podSelector.matchExpressions;
    expect(values).toEqual([podMetadata.labels[key], workers.spec.template.metadata.labels[key]]);
    expect(HorizontalPodAutoscaler.spec.scaleTargetRef.name).toBe(Deployment.metadata.name);
  });

  test("requests reach the server's port from PUBLIC_URL, and metrics are not among them", () => {
    const [{ host, http }] = kinds.Ingress.spec.rules;
    expect(`https://${host}`).toBe(podEnv.PUBLIC_URL);
    expect(http.paths).toMatchObject([
      { path: "/", backend: { service: { name: kinds.Service.metadata.name, port: { name: "http" } } } },
    ]);
    expect(kinds.Service.spec.ports.map(({ name, targetPort }) => [name, portCalled(targetPort)])).toEqual([
      ["http", podEnv.PORT],
    ]);
    const allowed = kinds.NetworkPolicy.spec.ingress.map(({ ports }) => ports.map(({ port }) => portCalled(port)));
    expect(allowed).toEqual([[podEnv.PORT], [podEnv.METRICS_PORT]]);
    expect(podMetadata.annotations["prometheus.io/port"]).toBe(podEnv.METRICS_PORT);
  });

  test("a pod is restarted only when it stops answering, and is seen to be unready while it drains", async () => {
    const { startupProbe, livenessProbe, readinessProbe } = container;
    const probes = [startupProbe, livenessProbe, readinessProbe].map(({ httpGet }) => httpGet);
    expect(probes.map(({ port }) => portCalled(port))).toEqual(probes.map(() => podEnv.PORT));
    const statuses = ({ port }) =>
      Promise.all(probes.map(async ({ path }) => (await fetch(`http://127.0.0.1:${port}${path}`)).status));

    // Without an app, only what the server answers by itself succeeds.
    const starting = await listen(readSettings({ PORT: "0" }));
    onTestFinished(starting.close);
    expect(await statuses(starting)).toEqual([200, 200, 503]);
    const { server } = await httpServer();
    expect(await statuses(server)).toEqual([200, 200, 200]);
    server.drain();
    expect(await statuses(server)).toEqual([200, 200, 503]);
    expect(readinessProbe.periodSeconds * readinessProbe.failureThreshold).toBeLessThan(Number(podEnv.DRAIN_SECONDS));
  });

  test("pods are added before they are full", () => {
    const { minReplicas, metrics } = kinds.HorizontalPodAutoscaler.spec;
    const { pods } = metrics.find((metric) => metric.pods);
    expect(pods.metric.name).toBe(serverMetrics.terminals.name);
    expect(Number(pods.target.averageValue)).toBeLessThan(Number(podEnv.MAX_TERMINALS));
    expect(minReplicas).toBeGreaterThan(kinds.PodDisruptionBudget.spec.maxUnavailable);
    // With a count of its own in the Deployment, each `kubectl apply` would undo the autoscaler's work.
    expect(kinds.Deployment.spec).not.toHaveProperty("replicas");
  });

  test("a pod refers to the Secret and the key that the docs have you create", () => {
    const { name, key } = container.env.find(({ name }) => name === "DATABASE_URL").valueFrom.secretKeyRef;
    expect(guide).toContain(`-n ${kustomization.namespace} create secret generic ${name} --from-literal ${key}=`);
  });
});

describe.each(replicas)("%s and a pod", (_name, service) => {
  const { securityContext } = container;

  test("loosen just the defaults that the docs say the sandbox needs", () => {
    const rows = [...guide.matchAll(/\| `(\w+=unconfined)` \| (.*) \|$/gm)];
    expect(rows).not.toEqual([]);
    expect(service.security_opt.filter((option) => option.endsWith("=unconfined"))).toEqual(rows.map((row) => row[1]));

    const documented = rows.flatMap((row) => row[2].match(/(?<=`)\w+: \w+(?=`)/g));
    const loosened = Object.entries(securityContext)
      .map(([name, value]) => `${name}: ${value.type ?? value}`)
      .filter((setting) => /Unconfined|Unmasked/.test(setting));
    expect([...loosened, `hostUsers: ${pod.hostUsers}`].sort()).toEqual(documented.sort());
  });

  test("give the server no privilege, and no way to gain one", () => {
    const { privileged = false, allowPrivilegeEscalation, readOnlyRootFilesystem, capabilities } = securityContext;
    expect([privileged, allowPrivilegeEscalation, readOnlyRootFilesystem]).toEqual([false, false, true]);
    expect(capabilities).toEqual({ drop: ["ALL"] });
  });

  test("are confined alike, and can write only to the home folder of the image's user", () => {
    expect({
      readOnlyRootFilesystem: service.read_only,
      allowPrivilegeEscalation: !service.security_opt.includes("no-new-privileges=true"),
      privileged: service.privileged,
      capabilities: { drop: service.cap_drop, add: service.cap_add },
    }).toEqual({
      readOnlyRootFilesystem: securityContext.readOnlyRootFilesystem,
      allowPrivilegeEscalation: securityContext.allowPrivilegeEscalation,
      privileged: securityContext.privileged,
      capabilities: securityContext.capabilities,
    });
    const home = /--home-dir (\S+)/.exec(finalStage)[1];
    expect([service.tmpfs, container.volumeMounts.map(({ mountPath }) => mountPath)]).toEqual([[home], [home]]);
  });
});

describe("workers", () => {
  test("in Compose are replicas with another command, which do the jobs that the replicas leave", () => {
    const { command, depends_on, healthcheck, environment, ...rest } = services.worker;
    expect(command).toEqual(["worker"]);
    expect(healthcheck.test.at(-1)).toContain(`:${environment.METRICS_PORT}/metrics`);
    for (const [, replica] of replicas) {
      expect(replica).toMatchObject(rest);
      expect(environment).toMatchObject(replica.environment);
      expect(readSettings(composeEnv(replica)).JOBS).toBe(false);
    }
  });

  test("in Kubernetes have a web pod's settings and confinement, and get none of its requests", () => {
    const { metadata, spec } = workers.spec.template;
    const [{ args, env, envFrom, image, securityContext, volumeMounts }] = spec.containers;
    expect(args).toEqual(["worker"]);
    expect(container).toMatchObject({ envFrom, image, securityContext, volumeMounts });
    expect(env).toEqual(container.env.filter(({ name }) => !["DRAIN_SECONDS", "JOBS"].includes(name)));
    expect([spec.hostUsers, podEnv.JOBS]).toEqual([pod.hostUsers, "off"]);
    expect(spec.terminationGracePeriodSeconds).toBeGreaterThan(STOP_SECONDS);
    expect(metadata.labels).toEqual(workers.spec.selector.matchLabels);
    expect(metadata.labels).not.toMatchObject(kinds.Service.spec.selector);
  });
});

test("no action is inline, because the key that would encrypt what it closes over is the same in every build", () => {
  const sources = fs.readdirSync(path.join(ROOT, "app"), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const directives = sources.flatMap((name) => read(`app/${name}`).match(/^.*"use server"/gm) ?? []);
  expect(new Set(directives)).toEqual(new Set(['"use server"']));
});
