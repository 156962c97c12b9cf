import { z } from "zod";

// The panel's words and limits. The browser imports this file too.

export const STAGES = ["review", "interview", "offer", "closed"] as const;
export type Stage = (typeof STAGES)[number];
export const STAGE_LABELS: Record<Stage, string> = {
  review: "In review",
  interview: "Interview",
  offer: "Offer",
  closed: "Closed",
};

export const DECISIONS = ["advance", "hold", "reject", "hire"] as const;
export type Decision = (typeof DECISIONS)[number];
export const DECISION_LABELS: Record<Decision, string> = {
  advance: "Advance",
  hold: "On hold",
  reject: "Reject",
  hire: "Hire",
};

export const RECOMMENDATIONS = ["strong-no", "no", "yes", "strong-yes"] as const;
export type Recommendation = (typeof RECOMMENDATIONS)[number];
export const RECOMMENDATION_LABELS: Record<Recommendation, string> = {
  "strong-no": "Strong no",
  no: "No",
  yes: "Yes",
  "strong-yes": "Strong yes",
};

export const NO_RECOMMENDATION = "Choose a recommendation first.";

/** For the ratings from 1 to 4. */
export const RATING_LABELS = ["Poor", "Weak", "Good", "Strong"] as const;

export const MAX_CRITERIA = 8;
export const MAX_CRITERION_LENGTH = 80;
export const MAX_COMMENT_LENGTH = 5000;

export const criterionSchema = z
  .string()
  .trim()
  .min(1)
  .max(MAX_CRITERION_LENGTH, `Keep each criterion to ${MAX_CRITERION_LENGTH} characters.`)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "A criterion must be plain text.");

/** What a reviewer enters. A criterion that they cannot judge has no rating. */
export const scorecardEntrySchema = z.object({
  ratings: z
    .array(z.object({ criterion: criterionSchema, rating: z.int().min(1).max(RATING_LABELS.length) }))
    .max(MAX_CRITERIA),
  recommendation: z.enum(RECOMMENDATIONS).nullable(),
  comment: z
    .string()
    .max(MAX_COMMENT_LENGTH, `Keep the comment to ${MAX_COMMENT_LENGTH} characters.`)
    .refine((text) => !text.includes("\0"), "That is not plain text."),
});
export type ScorecardEntry = z.infer<typeof scorecardEntrySchema>;

/** `revision` is that of the stored scorecard which this one replaces, or 0 for the first save. */
export const scorecardSaveSchema = z.object({
  entry: scorecardEntrySchema,
  revision: z.int32().min(0),
  submit: z.boolean().default(false),
});
export type ScorecardSave = z.infer<typeof scorecardSaveSchema>;

export type OwnScorecard = { entry: ScorecardEntry; revision: number; submitted: boolean };

/** `stored` is what the server now holds. If `saved` is false, that came from another tab or device. */
export type SaveOutcome = { saved: boolean; stored: OwnScorecard };

export function sameEntry(one: ScorecardEntry, other: ScorecardEntry): boolean {
  const key = ({ ratings, recommendation, comment }: ScorecardEntry): string =>
    JSON.stringify([ratings.map(({ criterion, rating }) => `${rating} ${criterion}`).sort(), recommendation, comment]);
  return key(one) === key(other);
}
