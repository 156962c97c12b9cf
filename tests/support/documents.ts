import { stringify } from "yaml";
import { checkSchema } from "../../lib/engine/content/check";
import { DOCUMENT_EVALUATORS } from "../../lib/engine/grading/checks/documents";
import { DiskSource } from "../../lib/engine/grading/file-source";
import { AbsentError } from "../../lib/engine/grading/outcome";
import { host as realHost } from "./sandbox";

/** A source of files from their paths and contents. A content that is not text is written as YAML. */
export function sourceOf(files, label = "main") {
  const entries = Object.entries(files).map(([name, content]) => [
    `w/${name}`,
    { type: "file", mode: 0o644, data: Buffer.from(typeof content === "string" ? content : stringify(content)) },
  ]);
  return new DiskSource({ label, within: "here" }, new Map(entries), "w");
}

/** Returns "met", or the message that says why not. Any other error would be the verdict `error`, so it fails the test. */
export async function judge(fields, files, marked = {}, host = realHost) {
  const check = checkSchema.parse({ ref: "main", ...fields });
  const context = { host, filesAt: async () => sourceOf(files), filesAtMark: async () => sourceOf(marked, "the mark") };
  try {
    const { met, message } = await DOCUMENT_EVALUATORS[check.check](check, context);
    return met ? "met" : message;
  } catch (error) {
    if (error instanceof AbsentError) return error.message;
    throw error;
  }
}

export const manifest = (kind, spec, metadata = {}) => ({
  apiVersion: kind === "Deployment" ? "apps/v1" : "v1",
  kind,
  metadata: { name: "a", ...metadata },
  spec,
});
export const deployment = (container, spec = {}, metadata = {}) =>
  manifest("Deployment", { ...spec, template: { spec: { containers: [{ name: "app", ...container }] } } }, metadata);
export const variable = (name, value = "1") => ({ name, value });
export const RENDERS = { check: "renders", path: "env/", mark: "m" };
