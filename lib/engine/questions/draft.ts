// What a person enters for a question. The browser loads this file too, so it imports nothing.

/** Says that an answer was given aloud. `take` names its recording, which only the learner's browser has. */
export type Spoken = { take: string; seconds: number };

/** `picked` holds positions on the screen, of options or of steps. `followUp` answers an interview's second question. */
export type Draft = { picked: number[]; text: string; followUp?: string; spoken?: Spoken; followUpSpoken?: Spoken };

export const EMPTY_DRAFT: Draft = { picked: [], text: "" };
export const MAX_OPEN_ANSWER = 10_000;
/** An incident's closing note. */
export const MAX_NOTE = 4000;
export const MAX_SPOKEN_SECONDS = 300;
export const MAX_COMMAND = 500;

export function isBlank({ picked, text, followUp = "", spoken, followUpSpoken }: Draft): boolean {
  return picked.length === 0 && `${text}${followUp}`.trim() === "" && !spoken && !followUpSpoken;
}
