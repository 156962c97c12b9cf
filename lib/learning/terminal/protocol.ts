import { z } from "zod";
import type { Grade } from "../../engine/grading/verdict";
import type { Graph } from "../../engine/pictures/graph";
import { graphRequestSchema } from "../../engine/pictures/graph-request";
import type { OpenFile } from "../../engine/sandbox/editor";
import type { Explanation } from "./inspector";
import type { Diff, View } from "./view";

// The terminal socket carries keystrokes and output as binary frames, and these messages as JSON text.

export const sizeSchema = z.object({
  cols: z.coerce.number().int().min(2).max(1000),
  rows: z.coerce.number().int().min(2).max(500),
});

export const clientMessageSchema = z.discriminatedUnion("type", [
  sizeSchema.extend({ type: z.literal("resize") }),
  z.object({ type: z.literal("check") }),
  z.object({ type: z.literal("diff"), id: z.hash("sha1") }),
  /** The answer has the same `id`. A request that a later one overtakes may get none. */
  z.object({ type: z.literal("graph"), id: z.int(), request: graphRequestSchema }),
  /** With no text, the edit is cancelled. */
  z.object({ type: z.literal("edited"), id: z.int(), text: z.string().optional() }),
  /** Typing in the editor, which keeps the terminal from counting as idle. */
  z.object({ type: z.literal("active") }),
  z.object({ type: z.literal("ping") }),
]);

export type ClientMessage = z.infer<typeof clientMessageSchema>;

export type SaveState = { state: "saved" | "pending" } | { state: "failed"; message: string };

export type ServerMessage =
  /** Everything before this was a replay of earlier output. */
  | { type: "ready"; attemptId: string }
  /** Every terminal is in use. `position` is the position in the queue, starting at 1. */
  | { type: "queued"; position: number }
  | ({ type: "save" } & SaveState)
  /** A new snapshot has been stored, so an earlier verdict may no longer hold. */
  | { type: "changed" }
  | { type: "view"; view: View }
  | { type: "diff"; diff: Diff }
  /** With no graph, it could not be read. */
  | { type: "graph"; id: number; graph?: Graph }
  /** With no file, the editor is closed. */
  | { type: "editor"; file?: OpenFile; error?: string }
  | { type: "verdict"; grade: Grade }
  /** What an error of Git's means. With none, the last one is out of date. Never sent in a sitting. */
  | { type: "explanation"; explanation?: Explanation }
  | { type: "notice"; message: string }
  /** The socket closes after this, and the browser should not reconnect automatically. */
  | { type: "stopped"; message: string; elsewhere?: boolean }
  /** The terminal could not be opened. The socket closes after this, and the browser should try again. */
  | { type: "retrying"; message: string }
  | { type: "pong" };
