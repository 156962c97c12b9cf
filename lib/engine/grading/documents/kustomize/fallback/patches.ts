import { parseJson } from "../../../../../base/json";
import { code } from "../../../wording";
import { readYaml } from "../../../yaml";
import { identityOf, type Manifest, manifestSchema, nameManifest } from "../../manifest";
import type { Reader } from "../../reader";
import { isMap } from "../../values";
import { ANYTHING, literal, matches, ONE_IN_NAME } from "../../wildcard";
import { resolveFile } from "../kustomization";
import type { Built, Kustomization, Patch } from "./fields";
import { applyJsonPatch } from "./json-patch";
import { strategicMerge } from "./strategic-merge";

type Step = { reader: Reader; file: string; target: Patch["target"] };

function groupOf({ apiVersion }: Manifest): string {
  return apiVersion.includes("/") ? apiVersion.slice(0, apiVersion.indexOf("/")) : "";
}

function isTarget({ reader, target = {} }: Step, manifest: Manifest): boolean {
  const fits = (pattern: string | undefined, text: string): boolean => {
    if (!pattern) return true;
    reader.spend(pattern.length * text.length);
    const tokens = [...pattern.matchAll(/\.\*|./g)].map(([piece]) =>
      piece === ".*" ? ANYTHING : piece === "." ? ONE_IN_NAME : literal(piece),
    );
    return matches(tokens, text);
  };
  return (
    fits(target.kind, manifest.kind) &&
    fits(target.name, manifest.metadata.name) &&
    fits(target.namespace, manifest.metadata.namespace || "default") &&
    fits(target.group, groupOf(manifest)) &&
    fits(target.version, manifest.apiVersion.split("/").at(-1) ?? "")
  );
}

function applyOperations(step: Step, resources: Built[], operations: unknown[]): Built[] {
  const { reader, file, target } = step;
  if (!target) throw reader.fault(file, `has a JSON patch with no ${code("target")}`);
  return resources.map((resource) => {
    if (![resource.manifest, resource.original].some((each) => isTarget(step, each))) return resource;
    const patched = applyJsonPatch(reader, file, resource.manifest, operations);
    return { ...resource, manifest: reader.parse(manifestSchema, patched, file) };
  });
}

function applyMerge(step: Step, resources: Built[], document: unknown): Built[] {
  const { reader, file, target } = step;
  // With a target, the patch need not say which version of the API it is for.
  const whole = target && isMap(document) ? { apiVersion: "", ...document } : document;
  const patch = reader.parse(manifestSchema, whole, file);
  const selects = (each: Manifest): boolean => (target ? isTarget(step, each) : identityOf(each) === identityOf(patch));
  const selected = new Set(resources.filter(({ manifest, original }) => selects(manifest) || selects(original)));
  if (!target && selected.size === 0) {
    const namespace = patch.metadata.namespace ? ` in the namespace ${code(patch.metadata.namespace)}` : "";
    throw reader.fault(file, `patches ${nameManifest(patch)}${namespace}, which matches no resource at that stage`);
  }
  return resources.flatMap((resource) => {
    if (!selected.has(resource)) return [resource];
    const { apiVersion, kind, metadata } = resource.manifest;
    // A merge never changes which resource this is.
    const identity = { name: metadata.name, namespace: metadata.namespace };
    const merged = strategicMerge(
      resource.manifest,
      { ...reader.charge(patch), apiVersion, kind, metadata: { ...patch.metadata, ...identity } },
      {
        builtIn: /^[^.]*$|\.k8s\.io$/.test(groupOf(resource.manifest)),
        fault: (predicate) => reader.fault(file, predicate),
      },
    );
    return merged ? [{ ...resource, manifest: reader.parse(manifestSchema, merged, file) }] : [];
  });
}

function load(reader: Reader, kustomization: Kustomization, patch: Patch): { file: string; documents: unknown[] } {
  if (Boolean(patch.path) === Boolean(patch.patch))
    throw reader.fault(kustomization.file, `has a patch with both or neither of ${code("path")} and ${code("patch")}`);
  const file = patch.path ? resolveFile(reader, kustomization, patch.path) : kustomization.file;
  const text = patch.patch?.trim() || reader.text(file);
  if (text.startsWith("[") && parseJson(text) === undefined)
    throw reader.fault(
      file,
      `has a patch that starts with ${code("[")} but is not strict JSON, which Kustomize refuses`,
    );
  const { documents, fault } = readYaml(text);
  if (!documents) throw reader.fault(file, patch.path ? fault : `has an inline patch that ${fault}`);
  return { file, documents: reader.charge(documents) };
}

export function applyPatches(reader: Reader, kustomization: Kustomization, resources: Built[]): Built[] {
  let result = resources;
  for (const patch of kustomization.patches ?? []) {
    const { file, documents } = load(reader, kustomization, patch);
    const step = { reader, file, target: patch.target };
    if (patch.target && documents.length > 1)
      throw reader.fault(file, `has several patches for one ${code("target")}, which Kustomize refuses`);
    for (const document of documents) {
      result = Array.isArray(document) ? applyOperations(step, result, document) : applyMerge(step, result, document);
      reader.charge(result);
    }
  }
  return result;
}
