import { z } from "zod";
import { AppError } from "../../base/errors";
import { roleSchema } from "../content/scenario-parts";

/** `message` says what is true now. Text between backticks is code; nothing else in it is markup. */
const goalResultSchema = z.object({
  id: z.string(),
  role: roleSchema.optional(),
  weight: z.number().optional(),
  met: z.boolean(),
  message: z.string(),
});

/**
 * If the verdict is `error`, `goals` is empty and `error` says why. `internal` then means that the work being graded
 * cannot have caused it. Work that is `tooLarge` has failed, and `error` names the limit. `score` is from 0 to 1.
 * An `error` has none, and a grade that 0.1.0 stored has no score, roles or weights.
 */
export const gradeSchema = z.object({
  verdict: z.enum(["passed", "failed", "error"]),
  score: z.number().optional(),
  goals: z.array(goalResultSchema),
  error: z.string().optional(),
  tooLarge: z.boolean().optional(),
  internal: z.boolean().optional(),
});

export type GoalResult = z.infer<typeof goalResultSchema>;
export type Grade = z.infer<typeof gradeSchema>;
export type Verdict = Grade["verdict"];

/** Whether the work being graded might have caused this error, such as by hanging. A bug or faulty content is always ours. */
export function workMayHaveCaused(error: unknown): boolean {
  return error instanceof AppError && (error.code === "unavailable" || error.code === "limit");
}

/** Turns the verdict `error` back into an exception. */
export function throwIfError({ verdict, error, internal }: Grade): void {
  if (verdict === "error") throw new AppError(internal ? "content" : "unavailable", error ?? "");
}
