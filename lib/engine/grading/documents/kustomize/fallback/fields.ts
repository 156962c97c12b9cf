import { z } from "zod";
import type { Resource } from "../../manifest";
import type { Reader } from "../../reader";
import type { KustomizationFile } from "../kustomization";

/** Kustomize takes a regular expression. Names and `.*` are the part of that which is safe to run. */
const selector = z
  .string()
  .max(253)
  .regex(/^(?:[\w-]|\.\*?)*$/)
  .optional();

const patchSchema = z.strictObject({
  path: z.string().optional(),
  patch: z.string().optional(),
  target: z
    .strictObject({ group: selector, version: selector, kind: selector, name: selector, namespace: selector })
    .optional(),
});

const imageSchema = z.strictObject({
  // Kustomize takes a regular expression here too.
  name: z
    .string()
    .max(500)
    .regex(/^[\w./:@-]*$/),
  newName: z.string().optional(),
  newTag: z.string().optional(),
  digest: z.string().optional(),
});

const kustomizationSchema = z.strictObject({
  apiVersion: z.literal("kustomize.config.k8s.io/v1beta1").optional(),
  kind: z.literal("Kustomization").optional(),
  resources: z.array(z.string()).nullish(),
  namespace: z.string().max(63).nullish(),
  images: z.array(imageSchema).nullish(),
  replicas: z.array(z.strictObject({ name: z.string(), count: z.int().min(0) })).nullish(),
  patches: z.array(patchSchema).nullish(),
});

export type Patch = z.infer<typeof patchSchema>;
export type Image = z.infer<typeof imageSchema>;
export type Kustomization = z.infer<typeof kustomizationSchema> & KustomizationFile;

/** A patch finds a resource by what it is now, or by what it was in its own file. */
export type Built = Resource & { original: Resource["manifest"] };

export function readKustomization(reader: Reader, place: KustomizationFile): Kustomization {
  return { ...reader.parse(kustomizationSchema, reader.document(place.file), place.file), ...place };
}
