/** What a column can be taken for, with the words that the preview shows. */
export const USES = {
  email: "Email",
  fallback: "Email, if that is empty",
  name: "Full name",
  first: "Given name",
  last: "Family name",
  teams: "Teams",
  role: "Role",
  status: "Account status",
  none: "Not used",
};

export type Use = keyof typeof USES;

/** Candidates have no teams and no roles. */
export const MEMBER_USES: Use[] = ["teams", "role"];

/** Only one column can have each of these uses. */
export const SINGLE_USES: Use[] = ["email", "fallback", "name", "role"];

/** The uses that someone has chosen, by the column's number. */
export type Choices = Record<string, Use>;

/** A column of the table. `number` counts from 1, and `sample` is its first value. */
export type Column = { number: number; heading: string; sample: string; use: Use };
