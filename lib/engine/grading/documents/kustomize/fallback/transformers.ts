import { code } from "../../../wording";
import { type Manifest, manifestSchema } from "../../manifest";
import type { Reader } from "../../reader";
import { isMap, mapFields, valueAt } from "../../values";
import type { Built, Image, Kustomization } from "./fields";

const CLUSTER_WIDE = ["ClusterRole", "ClusterRoleBinding", "CustomResourceDefinition", "PersistentVolume"];
const SCALABLE = ["Deployment", "ReplicaSet", "ReplicationController", "StatefulSet"];

function inNamespace(manifest: Manifest, namespace: string): Manifest {
  if (CLUSTER_WIDE.includes(manifest.kind)) return manifest;
  const field = manifest.kind === "Namespace" ? "name" : "namespace";
  return { ...manifest, metadata: { ...manifest.metadata, [field]: namespace } };
}

/** A colon before the last slash belongs to a registry's port. */
const VERSION = /(:[^/@]*)?(@[^/]*)?$/;

/** `name` may include the tag. It then matches only that tag, which is still the one replaced. */
function retag(reference: string, { name, newName, newTag, digest }: Image): string {
  if (!reference.startsWith(name) || !/^([:@][^/]*)?$/.test(reference.slice(name.length))) return reference;
  const at = reference.search(VERSION);
  const wanted = (newTag ? `:${newTag}` : "") + (digest ? `@${digest}` : "");
  return (newName || reference.slice(0, at)) + (wanted || reference.slice(at));
}

function withImage(value: unknown, image: Image, field = ""): unknown {
  if (Array.isArray(value)) return value.map((item) => withImage(item, image, field));
  if (!isMap(value)) return value;
  const isContainer = field === "containers" || field === "initContainers";
  return mapFields(value, (item, key) =>
    isContainer && key === "image" && typeof item === "string" ? retag(item, image) : withImage(item, image, key),
  );
}

/** `namespace`, `replicas` and `images`, which Kustomize applies in that order, after the patches. */
export function transform(reader: Reader, kustomization: Kustomization, resources: Built[]): Built[] {
  const { namespace, replicas, images, file } = kustomization;
  let result = resources;
  const change = (how: (manifest: Manifest) => unknown): void => {
    result = result.map((each) => ({
      ...each,
      manifest: reader.parse(manifestSchema, reader.charge(how(each.manifest)), file),
    }));
  };

  if (namespace) change((manifest) => inNamespace(manifest, namespace));
  for (const { name, count } of replicas ?? []) {
    const scales = ({ kind, metadata }: Manifest): boolean => SCALABLE.includes(kind) && metadata.name === name;
    if (!result.some(({ manifest }) => scales(manifest)))
      throw reader.fault(file, `sets the replicas of ${code(name)}, which is not among its workloads`);
    // Kustomize keeps any quotes of the value that it replaces, and those are no longer known here.
    if (result.some(({ manifest }) => scales(manifest) && typeof valueAt(manifest, ["spec", "replicas"]) === "string"))
      throw reader.fault(file, `sets the replicas of ${code(name)} in place of text, which is not understood here`);
    change((manifest) =>
      scales(manifest) && isMap(manifest.spec)
        ? { ...manifest, spec: { ...manifest.spec, replicas: count } }
        : manifest,
    );
  }
  for (const image of images ?? []) change((manifest) => withImage(manifest, image));
  return result;
}
