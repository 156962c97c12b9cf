import type { Frame, Replay } from "@/lib/assessing/assessments/hiring/replay";
import type { RecordingEvent } from "@/lib/learning/terminal/recorder";

/** `at` is the time in the replay, where pauses are shortened. `clock` is the real time since the start. */
export type Timed<T> = { at: number; clock: number; value: T };
export type Timeline = { events: Timed<RecordingEvent[1]>[]; frames: Timed<Frame>[]; length: number };

const MAX_PAUSE_MS = 1200;

export function timelineOf({ events, frames }: Replay): Timeline {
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
  const timed = <T>(time: number, value: T): Timed<T> => ({
    at: replayTimes.get(time) ?? 0,
    clock: time - (times[0] ?? 0),
    value,
  });
  return {
    length,
    events: events.map(([time, output]) => timed(time, output)).sort((a, b) => a.at - b.at),
    frames: frames.map((frame) => timed(frame.time, frame)),
  };
}

export function formatElapsed(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
