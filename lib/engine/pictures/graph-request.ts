import { z } from "zod";
import { FOLD_STEP, MAX_OPEN_SPANS, MAX_SEARCH_LENGTH } from "./graph-limits";

/** `count` rows from the commit whose id starts with `from`: downwards, or upwards if it is negative. */
const spanSchema = z.object({
  from: z.string().regex(/^[0-9a-f]{12}$/),
  count: z.int().min(-FOLD_STEP).max(FOLD_STEP),
});

/** What someone has asked to see of a graph, beyond what it shows by itself. */
export const graphRequestSchema = z.object({
  open: z.array(spanSchema).max(MAX_OPEN_SPANS).optional(),
  allRefs: z.boolean().optional(),
  /** `nth` wraps around at either end. Without it, the best match is chosen. */
  search: z.object({ text: z.string().max(MAX_SEARCH_LENGTH), nth: z.int().optional() }).optional(),
});

export type GraphRequest = z.infer<typeof graphRequestSchema>;
export type Span = z.infer<typeof spanSchema>;
