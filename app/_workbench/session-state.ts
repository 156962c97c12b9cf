import type { Grade } from "@/lib/engine/grading/verdict";
import type { OpenFile } from "@/lib/engine/sandbox/editor";
import type { Explanation } from "@/lib/learning/terminal/inspector";
import type { SaveState, ServerMessage } from "@/lib/learning/terminal/protocol";
import type { FilesRequest } from "@/lib/learning/terminal/saved-files";
import type { Diff, View } from "@/lib/learning/terminal/view";

export type ShownVerdict = { grade: Grade; stale: boolean };

export type Opened = Exclude<FilesRequest, { show: "tree" }>;

export type SessionState = {
  status: "connecting" | "queued" | "live" | "reconnecting" | "stopped";
  /** The position in the queue, while the session is queued. */
  position?: number;
  save: SaveState;
  checking: boolean;
  /** Why the session stopped, or something that the learner should know. */
  message?: string;
  /** It stopped because another tab took over. */
  elsewhere?: boolean;
  /** Why the server could not open the terminal, while the page keeps trying. */
  obstacle?: string;
  view?: View;
  /** The selected commit. Until its diff arrives, `diff` may still belong to the commit selected before. */
  chosen?: string;
  diff?: Diff;
  /** The file or the changes on show. They take the place of a commit. */
  opened?: Opened;
  editor?: { file: OpenFile; error?: string };
  verdict?: ShownVerdict;
  explanation?: Explanation;
};

export type SessionEvent =
  | ServerMessage
  | { type: "connecting" | "lost" | "checking" | "dismiss" }
  | { type: "choose"; id: string | undefined }
  | { type: "open"; opened: Opened | undefined }
  | { type: "pushed"; verdict: ShownVerdict };

export function reduceSession(state: SessionState, event: SessionEvent): SessionState {
  switch (event.type) {
    case "connecting":
      return { ...state, status: "connecting", message: undefined, explanation: undefined };
    case "queued":
      return { ...state, status: "queued", position: event.position };
    case "ready":
      return { ...state, status: "live", obstacle: undefined };
    case "retrying":
      return { ...state, obstacle: event.message };
    case "lost":
      return { ...state, status: "reconnecting", checking: false };
    case "stopped":
      return {
        ...state,
        status: "stopped",
        checking: false,
        message: event.message,
        elsewhere: event.elsewhere,
        editor: undefined,
      };
    case "notice":
      return { ...state, message: event.message };
    case "explanation":
      return { ...state, explanation: event.explanation };
    case "dismiss":
      return { ...state, message: undefined };
    case "save":
      return { ...state, save: event };
    case "changed":
      return { ...state, verdict: state.verdict && { ...state.verdict, stale: true } };
    case "view":
      return { ...state, view: event.view };
    case "choose":
      return { ...state, chosen: event.id, opened: undefined };
    case "open":
      return { ...state, opened: event.opened, chosen: undefined };
    case "diff":
      return { ...state, diff: event.diff };
    case "editor":
      return { ...state, editor: event.file && { file: event.file, error: event.error } };
    case "checking":
      return { ...state, checking: true };
    case "verdict":
      return { ...state, checking: false, verdict: { grade: event.grade, stale: false } };
    case "pushed":
      // A stopped terminal's ticks are from before the push, and would contradict the verdict.
      return {
        ...state,
        verdict: event.verdict,
        view: state.view && state.status === "stopped" ? { ...state.view, met: undefined } : state.view,
      };
    case "graph":
    case "pong":
      return state;
  }
}
