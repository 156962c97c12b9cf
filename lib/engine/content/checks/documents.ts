import { z } from "zod";
import { textSchema } from "../syllabus";
import { check, mark, off, on, path, ref, texts } from "./fields";

const folder = path.endsWith("/");
const nonEmptyTexts = z.array(textSchema).min(1);
/** The path to a field, with dots between its parts, such as `spec.replicas`. */
const field = textSchema;
const source = { ref, path, deep: off };
const selection = { ...source, kind: textSchema.optional(), name: textSchema.optional() };
const events = ["push", "pull_request"] as const;

/** Checks on what a structured file means. */
export const DOCUMENT_CHECKS = [
  check("yaml", {
    ...selection,
    at: z.string().default(""),
    is: z
      .array(z.union([z.string(), z.number(), z.boolean()]))
      .min(1)
      .optional(),
    absent: off,
    mark: mark.optional(),
    except: texts,
  })
    .refine(
      ({ is, absent, mark }) => [is, absent, mark].filter(Boolean).length <= 1,
      "takes one of is, absent and mark",
    )
    .refine(({ is, at }) => !is || at !== "", "needs at")
    .refine(({ absent, at, kind }) => !absent || at !== "" || kind !== undefined, "needs at or a kind")
    .refine(({ kind, name, path }) => kind !== undefined || !(name || path.endsWith("/")), "needs a kind"),
  check("semver", {
    ...selection,
    at: field,
    admits: nonEmptyTexts,
    refuses: nonEmptyTexts,
    admitsAll: textSchema.optional(),
    refusesAll: textSchema.optional(),
  }),
  check("marker", { ref, path, at: field, policy: textSchema }),
  check("renders", { ...source, mark, generated: off, usesAll: off, skip: texts, except: texts }),
  check("overlay", {
    ref,
    path: folder,
    from: folder,
    usesAll: z.boolean().optional(),
    inherits: z.array(z.strictObject({ kind: textSchema, at: field })).min(1),
  }),
  check("triggers", {
    ref,
    path,
    events: z
      .array(z.enum(events))
      .min(1)
      .default([...events]),
    branches: nonEmptyTexts,
    tags: texts,
    allBut: nonEmptyTexts.optional(),
    changes: nonEmptyTexts,
    wanted: nonEmptyTexts.optional(),
    is: on,
    allowed: nonEmptyTexts.optional(),
  }),
  check("owners", { ref, paths: nonEmptyTexts, are: z.array(textSchema), mark: mark.optional() }),
  check("nowhere", { ref, texts: nonEmptyTexts, name: textSchema }),
] as const;
