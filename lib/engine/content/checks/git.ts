import { z } from "zod";
import { idSchema, textSchema } from "../syllabus";
import { check, mark, off, on, path, paths, pattern, ref, repository, texts } from "./fields";

const marks = z.array(mark).min(1);
const amount = z.int().min(0).optional();

export const GIT_CHECKS = [
  // History
  check("at", { ref, mark, secret: off }),
  check("descends", { ref, mark }),
  check("excludes", { ref, marks }),
  check("parents", { ref, marks, ordered: off }),
  check("range", { ref, base: mark, min: amount, max: amount, linear: off, subjects: pattern.optional() }),
  check("series", {
    ref,
    base: mark.optional(),
    mark,
    markBase: mark.optional(),
    same: z
      .array(z.enum(["tree", "change", "subject", "message", "author"]))
      .min(1)
      .default(["tree"]),
    anyOrder: off,
  }),
  check("subject", { ref, avoids: textSchema }),
  check("message", { ref, subject: textSchema.optional(), contains: texts, matches: pattern.optional() }),
  check("never", { ref, path: path.optional(), text: textSchema.optional(), messages: off }),
  check("rewritten", { ref, mark, without: paths, keepsCredit: z.boolean().optional() }),
  // Files
  check("tree", { ref, mark, only: paths, except: paths, allowNew: off, yaml: off, allModes: z.boolean().optional() }),
  check("holds", { ref, base: mark, mark, editable: off }),
  check("keeps", { ref, mark, except: paths }),
  check("tracked", { ref, path, is: on }),
  check("ignored", {
    ref,
    path: z.union([path, z.array(path).min(1)]),
    is: on,
    below: path.endsWith("/").optional(),
    mark: mark.optional(),
    except: z.array(path).optional(),
  }),
  check("file", {
    ref: ref.default("DISK"),
    path,
    mark: mark.optional(),
    anyOrder: off,
    contains: texts,
    lacks: texts,
    executable: z.boolean().optional(),
  }),
  check("submodule", { ref, path, mark, orAncestor: off }),
  check("answer", { path, is: z.array(textSchema).min(1) }),
  // Refs and the state of a repository
  check("exists", { ref, is: on }),
  check("only", { ref, names: texts }),
  check("unmoved", { in: repository, refs: z.string(), mayGrow: off }),
  check("annotated", { ref, contains: texts }),
  check("head", { in: repository, branch: textSchema }),
  check("idle", { in: repository }),
  check("stash", { in: repository, marks: z.array(mark).default([]), is: on }),
  check("upstream", { ref, remote: textSchema, branch: textSchema }),
  check("config", { in: repository, key: textSchema, is: z.string().nullable() }),
  check("intact", { ref }),
  check("object", { in: repository, id: textSchema, name: textSchema, is: on }),
  // Behaviour
  check("probe", { ref: ref.optional(), script: textSchema, met: textSchema }),
  check("event", { name: idSchema, is: on, met: textSchema, missed: textSchema }),
] as const;
