import type { SandboxHost } from "../../../sandbox/host";
import type { Resource } from "../manifest";
import type { Reader } from "../reader";
import { buildWithFallback } from "./fallback/build";
import type { KustomizationFile, Replacement } from "./kustomization";
import { buildWithProgram } from "./program";

/** What `kustomize build` prints. Afterwards, `reader.used` has the files that went into it. */
export async function kustomize(
  host: SandboxHost,
  reader: Reader,
  top: KustomizationFile,
  replacements: Replacement[] = [],
): Promise<Resource[]> {
  return host.hasKustomize
    ? buildWithProgram(host, reader, top, replacements)
    : buildWithFallback(reader, top, replacements);
}
