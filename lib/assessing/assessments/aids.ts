import type { Spec } from "./spec";

/** The outside help that an assessment can allow or forbid, by its field in the spec. */
export const AIDS = [
  { field: "docsAllowed", name: "Documentation", verb: "is" },
  { field: "aiAllowed", name: "AI tools", verb: "are" },
] as const;

/** A sentence for each rule that the assessment states. */
export function aidRules(spec: Spec): string[] {
  return AIDS.flatMap(({ field, name, verb }) =>
    spec[field] === undefined ? [] : `${name} ${verb} ${spec[field] ? "allowed" : "not allowed"}.`,
  );
}
