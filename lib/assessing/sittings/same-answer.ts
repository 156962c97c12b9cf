import type { Spoken } from "../../engine/questions/draft";
import type { Saved } from "./protocol";

// Apart from the protocol, so that a page can save without loading zod.

export function sameAnswer(a: Omit<Saved, "revision">, b: Omit<Saved, "revision">): boolean {
  const said = (spoken: Spoken | undefined): unknown => spoken && [spoken.take, spoken.seconds];
  const flat = ({ draft, flagged }: typeof a): string =>
    JSON.stringify([draft.picked, draft.text, draft.followUp, said(draft.spoken), said(draft.followUpSpoken), flagged]);
  return flat(a) === flat(b);
}
