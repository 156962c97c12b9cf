import { z } from "zod";

/** Whether a scenario earns its score, or all of its points for a pass and none otherwise. */
export const creditSchema = z.enum(["all-or-nothing", "partial"]);

/** The parts of its blueprint that a sitting stores. If a pass earns a certificate, `certificate` is its summary. */
export const termsSchema = z.object({
  title: z.string(),
  minutes: z.number(),
  passMark: z.number().optional(),
  sections: z.array(z.object({ id: z.string(), title: z.string(), incidents: z.boolean().optional() })),
  certificate: z.string().optional(),
  unofficial: z.string().optional(),
  /** Whether scenarios that allow it may be cloned and pushed to. */
  ownTools: z.boolean().optional(),
  /** All or nothing where it is missing, as in every exam. */
  credit: creditSchema.optional(),
});

export type Terms = z.infer<typeof termsSchema>;
