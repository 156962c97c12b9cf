import type { ReactNode } from "react";
import type { RenderedInput } from "@/app/_question/rendered-input";

export type Input = RenderedInput | { kind: "scenario"; attemptId: string; takesPushes: boolean };

/** An item as it is sent to the browser: already rendered, and without its answer key. */
export type RoomItem = { position: number; section: string; lead: ReactNode; body: ReactNode; input: Input };
