import type { SandboxHost } from "../../sandbox/host";
import { generate } from "./application-set";
import { canonical } from "./canonical";
import { kustomize } from "./kustomize/build";
import { findKustomization } from "./kustomize/kustomization";
import { type Manifest, type Resource, refuseDuplicates, resourcesIn } from "./manifest";
import type { Reader } from "./reader";

export type ManifestLocation = { path: string; deep: boolean; generated?: boolean };

export function manifestFiles(reader: Reader, { path, deep }: ManifestLocation): string[] {
  return [...reader.source.files.keys()].filter(
    (file) => file.startsWith(path) && /\.(ya?ml|json)$/.test(file) && (deep || !file.includes("/", path.length)),
  );
}

async function resourcesAt(host: SandboxHost, reader: Reader, location: ManifestLocation): Promise<Resource[]> {
  if (!location.path.endsWith("/")) return resourcesIn(reader, location.path);
  const kustomization = findKustomization(reader, location.path);
  if (kustomization) return kustomize(host, reader, kustomization);
  return manifestFiles(reader, location).flatMap((file) => resourcesIn(reader, file));
}

/** What an agent would apply from a file or a folder: its kustomization if it has one, or else its plain manifests. */
export async function manifestsAt(host: SandboxHost, reader: Reader, location: ManifestLocation): Promise<Manifest[]> {
  const resources = (await resourcesAt(host, reader, location)).flatMap((resource) =>
    location.generated && resource.manifest.kind === "ApplicationSet" ? generate(reader, resource) : [resource],
  );
  refuseDuplicates(reader, location.path, resources);
  return resources.map(({ manifest }) => canonical(manifest));
}
