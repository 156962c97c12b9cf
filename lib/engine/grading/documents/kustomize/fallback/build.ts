import { manifestSchema, refuseDuplicates, resourcesIn } from "../../manifest";
import type { Reader } from "../../reader";
import { replacedAt } from "../../values";
import { type KustomizationFile, type Replacement, resolveBase, resolveFile } from "../kustomization";
import { type Built, readKustomization } from "./fields";
import { applyPatches } from "./patches";
import { transform } from "./transformers";

// For a server that could not install Kustomize. It knows the fields in `fields.ts` and refuses the rest, and
// tests/engine/kustomize-fallback.test.ts compares it with the real program.

function replaceIn(resource: Built, { kind, name, positions, value }: Replacement): Built {
  const { manifest } = resource;
  if (manifest.kind !== kind || manifest.metadata.name !== name) return resource;
  return { ...resource, manifest: manifestSchema.parse(replacedAt(manifest, positions, value)) };
}

export function buildWithFallback(reader: Reader, top: KustomizationFile, replacements: Replacement[] = []): Built[] {
  function load(kustomization: KustomizationFile, entry: string, above: string[]): Built[] {
    const base = resolveBase(reader, kustomization, entry, above);
    if (base) return build(base, [...above, base.folder]);
    const resources = resourcesIn(reader, resolveFile(reader, kustomization, entry));
    return resources.map((resource) => ({ ...resource, original: resource.manifest }));
  }

  function build(place: KustomizationFile, above: string[]): Built[] {
    const kustomization = readKustomization(reader, place);
    const loaded = (kustomization.resources ?? []).flatMap((entry) => load(kustomization, entry, above));
    refuseDuplicates(reader, kustomization.file, loaded);
    const built = transform(reader, kustomization, applyPatches(reader, kustomization, loaded));
    const own = replacements.filter(({ from }) => from === place.folder);
    return built.map((resource) => own.reduce(replaceIn, resource));
  }

  return build(top, [top.folder]);
}
