import fc from "fast-check";
import { stringify } from "yaml";

// Generates a base and an overlay from the fields that the fallback knows, with the slips that people make in them.

const pick = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const few = (item, maxLength = 2) => fc.array(item, { maxLength });
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 7 }, { arbitrary: rare, weight: 1 });
const keyed = (item, key) => fc.uniqueArray(item, { selector: (each) => each[key], minLength: 1, maxLength: 2 });
const IMAGES = ["example.com/shop", "example.com/shop:1.0", "example.com:5000/shop:1.0", "example.com/shop-db:2"];
const POD = "/spec/template/spec";

const variable = fc.record({ name: pick("A", "B", "C"), value: pick("1", "2") });

const base = fc
  .record({
    namespace: mostly(pick(undefined), pick("shop", "default")),
    replicas: pick(undefined, 1),
    image: pick(...IMAGES, "example.com/shop:1.0@sha256:ab"),
    env: fc.option(keyed(variable, "name"), { nil: undefined }),
    sidecar: fc.boolean(),
    protocol: pick(undefined, "TCP"),
  })
  .map(({ namespace, replicas, image, env, sidecar, protocol }) => {
    const app = {
      name: "app",
      image,
      env,
      args: ["serve"],
      ports: [{ containerPort: 8080, protocol }],
      resources: { limits: { memory: "1Gi" } },
    };
    const containers = sidecar ? [app, { name: "proxy", image: "proxy:1" }] : [app];
    const metadata = { name: "shop", namespace };
    return [
      { apiVersion: "apps/v1", kind: "Deployment", metadata, spec: { replicas, template: { spec: { containers } } } },
      { apiVersion: "v1", kind: "Service", metadata, spec: { ports: [{ port: 80, targetPort: 8080, protocol }] } },
      { apiVersion: "example.com/v1", kind: "Widget", metadata, spec: { env: [{ name: "A", value: "1" }] } },
    ];
  });

const directive = pick({ name: "A", $patch: "delete" }, { $patch: "replace" }, { value: "no name" });
const container = fc
  .tuple(
    pick("app", "app", "proxy", "new"),
    some({
      image: pick(...IMAGES),
      args: pick(["other"], null, []),
      env: fc.oneof(keyed(mostly(variable, directive), "name"), pick(null, [])),
      ports: keyed(
        fc.record({ containerPort: pick(8080, 9090), protocol: pick(undefined, "TCP", "UDP") }),
        "containerPort",
      ),
      resources: pick({ limits: { memory: "2Gi" } }, { limits: null }, { $patch: "replace", requests: { cpu: 1 } }, {}),
    }),
    mostly(pick(undefined), pick("delete", "replace")),
  )
  .map(([name, fields, $patch]) => ({ name, ...fields, $patch }));

const mergeBody = fc.oneof(
  {
    weight: 4,
    arbitrary: keyed(container, "name").map((containers) => ({
      apiVersion: "apps/v1",
      kind: "Deployment",
      spec: { template: { spec: { containers } } },
    })),
  },
  pick(3, null).map((replicas) => ({ apiVersion: "apps/v1", kind: "Deployment", spec: { replicas } })),
  fc
    .record({ port: pick(80, 443), targetPort: pick(1, 8080), protocol: pick(undefined, "TCP") })
    .map((port) => ({ apiVersion: "v1", kind: "Service", spec: { ports: [port] } })),
  keyed(variable, "name").map((env) => ({ apiVersion: "example.com/v1", kind: "Widget", spec: { env } })),
  pick({ apiVersion: "v1", kind: "Service", $patch: "delete" }),
);

const mergePatch = fc
  .record({
    body: mergeBody,
    metadata: fc.record({
      name: mostly(pick("shop"), pick("other", undefined)),
      namespace: mostly(pick(undefined), pick("shop", "default", "live")),
      labels: pick(undefined, { tier: "web" }),
    }),
    slip: mostly(pick({}), pick({ apiVersion: undefined }, { apiVersion: "apps/v1beta1" }, { kind: undefined })),
    targeted: fc.boolean(),
  })
  .map(({ body, metadata, slip, targeted }) => ({
    text: stringify({ ...body, metadata, ...slip }),
    target: targeted ? { kind: body.kind } : undefined,
  }));

const pointer = pick(
  ...["/spec/replicas", "/spec/paused", "/metadata/labels/tier", `${POD}/hostname`, `${POD}/containers/0/args/0`],
  ...["-", "0", "1", "5", "-1"].map((position) => `${POD}/containers/0/args/${position}`),
  `${POD}/containers/0/resources/limits/memory`,
  `${POD}/containers/0/resources/limits/cpu`,
  `${POD}/containers/1/image`,
);
const operation = fc.oneof(
  { weight: 5, arbitrary: fc.record({ op: pick("add", "replace"), path: pointer, value: pick("2", "serve") }) },
  fc.record({ op: pick("test"), path: pointer, value: pick("serve", 1) }),
  fc.record({ op: pick("remove"), path: pointer }),
  fc.record({ op: pick("copy", "move"), from: pointer, path: pointer }),
  variable.map((value) => ({ op: "add", path: `${POD}/containers/0/env/-`, value })),
);
const jsonPatch = fc
  .record({
    operations: fc.array(operation, { minLength: 1, maxLength: 2 }),
    write: mostly(
      pick(stringify, JSON.stringify),
      pick((value) => stringify(value, { collectionStyle: "flow" })),
    ),
    target: mostly(
      pick({ kind: "Deployment" }, { kind: "Dep.*", name: "shop" }, { group: "apps", version: "v1" }),
      pick(undefined, { kind: "Deploy" }, { name: "sh.p", namespace: "default", kind: "Deployment" }),
    ),
  })
  .map(({ operations, write, target }) => ({ text: write(operations), target }));

const transformers = some({
  namespace: pick("live", "default"),
  replicas: few(fc.record({ name: mostly(pick("shop"), pick("other")), count: pick(0, 4) }), 1),
  images: few(
    fc
      .tuple(
        pick(...IMAGES, "example.com:5000/shop"),
        some({ newName: pick("mirror/shop"), newTag: pick("3"), digest: pick("sha256:cd") }),
      )
      .map(([name, fields]) => ({ name, ...fields })),
  ),
});

/** Files by path. The overlay is in `env/`. */
export const overlayFiles = fc
  .tuple(
    base,
    mostly(pick({}), transformers),
    transformers,
    few(fc.tuple(fc.oneof(mergePatch, jsonPatch), fc.boolean())),
  )
  .map(([manifests, inBase, inOverlay, patches]) => ({
    "base/all.yaml": manifests.map((each) => stringify(each)).join("---\n"),
    "base/kustomization.yaml": stringify({ resources: ["all.yaml"], ...inBase }),
    "env/kustomization.yaml": stringify({
      resources: ["../base"],
      ...inOverlay,
      patches: patches.map(([{ text, target }, inline], n) => ({
        ...(inline ? { patch: text } : { path: `${n}.yaml` }),
        target,
      })),
    }),
    ...Object.fromEntries(patches.flatMap(([{ text }, inline], n) => (inline ? [] : [[`env/${n}.yaml`, text]]))),
  }));
