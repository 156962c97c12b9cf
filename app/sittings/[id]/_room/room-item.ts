import type { ReactNode } from "react";
import type { Owner } from "@/app/_question/aloud/owner";
import type { RenderedInput } from "@/app/_question/rendered-input";

/** Whose recordings they are, and of what. It is given only where a question may be answered aloud. */
export type Aloud = { owner: Owner; questionId: string };

export type Input =
  | (RenderedInput & { aloud?: Aloud })
  | { kind: "scenario"; attemptId: string; takesPushes: boolean; takesNote: boolean; stage: number };

/** An item as it is sent to the browser: already rendered, and without its answer key. */
export type RoomItem = { position: number; section: string; lead: ReactNode; body: ReactNode; input: Input };
