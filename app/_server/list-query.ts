import { z } from "zod";
import type { Sort } from "@/db/lists";
import { syllabusFilterSchema } from "@/lib/engine/questions/filter";

type Lenient<T> = z.ZodType<T | undefined>;

type Shape<Key extends string> = { q: Lenient<string>; sort: Lenient<Sort<Key>>; page: Lenient<string> };

/** A filter in a URL. Any other value counts as none. */
export function oneOf<const Value extends string>(values: readonly Value[]): Lenient<Value> {
  return z.enum(values).optional().catch(undefined);
}

/** A page's number. A second list on a page has it under another name. */
export const pageSchema: Lenient<string> = z
  .string()
  .regex(/^\d{1,9}$/)
  .optional()
  .catch(undefined);

/** In a log, the id of an event. Only older ones are shown. */
export const beforeSchema: Lenient<number> = z.coerce.number().int().positive().optional().catch(undefined);

/** A list's search, order and page in a URL. It never fails. Add the list's own filters with `extend`. */
export function listQuerySchema<const Key extends string = never>(
  sortKeys: readonly Key[] = [],
): z.ZodObject<Shape<Key>> {
  return z.object({
    q: syllabusFilterSchema.shape.q,
    sort: oneOf(sortKeys.flatMap((key): Sort<Key>[] => [key, `-${key}`])),
    page: pageSchema,
  });
}
