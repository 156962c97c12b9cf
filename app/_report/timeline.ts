import type { Replay } from "@/lib/assessing/assessments/hiring/replay";
import { type ArrivedMessage, type Step, stepIndexOf } from "@/lib/assessing/assessments/results/step";
import type { RecordingEvent } from "@/lib/learning/terminal/recorder";

/** `at` is the time in the replay, where pauses are shortened. `time` is the real time. */
export type Timed<T> = { at: number; time: number; value: T };
export type Timeline = {
  events: Timed<RecordingEvent[1]>[];
  frames: Timed<number>[];
  steps: Timed<Step>[];
  messages: ArrivedMessage[];
  length: number;
};

const MAX_PAUSE_MS = 1200;

export function timelineOf({ events, frames, steps, messages }: Replay): Timeline {
  const times = [...new Set([...events.map(([time]) => time), ...frames.map(({ time }) => time)])].sort(
    (a, b) => a - b,
  );
  const replayTimes = new Map<number, number>();
  let length = 0;
  for (const [index, time] of times.entries()) {
    // The first event is at 1, so that 0 means that nothing has happened yet.
    length += Math.min(MAX_PAUSE_MS, time - (times[index - 1] ?? time - 1));
    replayTimes.set(time, length);
  }
  const timed = <T>(time: number, value: T): Timed<T> => ({ at: replayTimes.get(time) ?? 0, time, value });
  return {
    length,
    events: events.map(([time, output]) => timed(time, output)).sort((a, b) => a.at - b.at),
    frames: frames.map(({ id, time }) => timed(time, id)),
    steps: steps.map((step) => timed(step.time, step)),
    messages,
  };
}

/**
 * Where a link to a frame opens. A push is stored before Git has printed its result, so that is the end of the frame's
 * step, unless one of the `marked` frames comes later in the step and would hide what the link is for.
 */
export function openingFrame(steps: Step[], marked: number[], frame: number): number {
  const end = steps[stepIndexOf(steps, frame)]?.frame ?? frame;
  return end < frame || marked.some((other) => other > frame && other <= end) ? frame : end;
}

export function formatElapsed(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const minutes = Math.floor(seconds / 60);
  const padded = (value: number): string => String(value % 60).padStart(2, "0");
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${padded(minutes)}`}:${padded(seconds)}`;
}
