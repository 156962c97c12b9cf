import { Pause, Play } from "lucide-react";
import { type ReactElement, type ReactNode, useCallback, useEffect, useMemo, useState } from "react";
import { Problem, Spinner } from "@/app/_ui/feedback";
import { Scroller } from "@/app/_ui/scroller";
import { Shape } from "@/app/_ui/shape";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { byStep, stepIndexOf } from "@/lib/assessing/assessments/results/step";
import type { Message } from "@/lib/engine/hosting/layout";
import { GraphAt } from "./graph-at";
import { MessageLines } from "./message-line";
import { ReplayScreen } from "./replay-screen";
import { StepText } from "./step-text";
import { formatElapsed, openingFrame, type Timeline, timelineOf } from "./timeline";

/** What is said under the terminal at a frame: a finding, or its repair. */
export type Caption = { frame: number; good: boolean; text: string };

/** It opens paused at `frame`, or plays from the start if that is 0. Its clock counts from `startedAt`. */
type Props = {
  replayUrl: string;
  graphUrl: (frame: number) => string;
  startedAt: number;
  frame: number;
  captions: Caption[];
};

const TICK_MS = 50;
const SPEEDS = [1, 2, 4, 8];
const STEP_BUTTON =
  "flex w-full flex-wrap gap-x-2 gap-y-1 px-2 py-1.5 text-left font-mono text-xs -outline-offset-2 hover:bg-sunken aria-[current]:bg-accent/10";
const LOG =
  "plain-code grid h-20 min-w-0 grid-cols-1 content-start gap-1 overflow-y-auto border-t px-3 py-2 text-[13px] leading-4.5 sm:flex-1";

/** Scrolls the list alone: `scrollIntoView` would move the page too. */
function keepInView(step: HTMLLIElement | null): void {
  const list = step?.parentElement;
  if (!step || !list) return;
  const lowest = step.offsetTop + step.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(step.offsetTop, Math.max(list.scrollTop, lowest));
}

function CaptionIcon({ good }: { good: boolean }): ReactElement {
  return <Shape name={good ? "tick" : "warning"} className={`mt-px size-3.5 ${good ? "text-good" : "text-bad"}`} />;
}

function Said({ messages }: { messages: Message[] | undefined }): ReactNode {
  return (
    messages && (
      <span className="plain-code grid basis-full grid-cols-1 gap-1">
        <MessageLines messages={messages} clamp />
      </span>
    )
  );
}

function Playback({
  timeline,
  graphUrl,
  startedAt,
  captions,
  ...opened
}: Props & { timeline: Timeline }): ReactElement {
  const { events, frames, steps, messages, length } = timeline;
  const listed = useMemo(() => steps.map(({ value }) => value), [steps]);
  const captionsIn = useMemo(() => byStep(listed, captions), [listed, captions]);
  const messagesIn = useMemo(() => byStep(listed, messages), [listed, messages]);
  const asked = frames.find(({ value }) => value === opened.frame);
  const [at, setAt] = useState(() => {
    const marked = captions.map((caption) => caption.frame);
    const opening = asked && openingFrame(listed, marked, asked.value);
    return frames.find(({ value }) => value === opening)?.at ?? 0;
  });
  const [running, setRunning] = useState(opened.frame === 0);
  const [speed, setSpeed] = useState(2);
  const playing = running && at < length;
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => setAt((now) => Math.min(length, now + TICK_MS * speed)), TICK_MS);
    return () => clearInterval(timer);
  }, [playing, speed, length]);
  function jump(to: number): void {
    setRunning(false);
    setAt(to);
  }
  const frame = frames.findLast((each) => each.at <= at);
  const current = steps.findLast((each) => each.at <= at);
  const opening = events[0]?.time ?? frames[0]?.time ?? startedAt;
  const time = Math.max(frame?.time ?? opening, events.findLast((each) => each.at <= at)?.time ?? 0);
  const now = frame?.value ?? 0;
  /** What has happened so far in the step that is on the screen. */
  const soFar = <T extends { frame: number }>(all: Map<number, T[]>): T[] =>
    all.get(stepIndexOf(listed, now))?.filter((each) => each.frame <= now) ?? [];
  return (
    <>
      <div className="flex items-center gap-3 border-b p-2">
        <button
          type="button"
          className="button small w-20"
          onClick={() => {
            if (at >= length) setAt(0);
            setRunning(!playing);
          }}
        >
          {playing ? <Pause size={13} aria-hidden /> : <Play size={13} aria-hidden />} {playing ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          aria-label="Place in the replay"
          max={length}
          value={at}
          onChange={({ target }) => jump(target.valueAsNumber)}
          className="min-w-0 flex-1"
        />
        <span title="Real time since the start. Pauses are shortened." className="font-mono text-xs">
          {formatElapsed(time - startedAt)}
        </span>
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
          className="field h-7 text-xs!"
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>{`${each}×`}</option>
          ))}
        </select>
      </div>
      <div className="grid grid-cols-1 lg:grid-cols-[18rem_minmax(0,1fr)_21rem]">
        <ol aria-label="Commands" className="relative max-h-40 divide-y overflow-y-auto lg:max-h-96">
          {messagesIn.has(-1) && (
            <li>
              <button
                type="button"
                aria-current={!current || undefined}
                onClick={() => jump(0)}
                className={STEP_BUTTON}
              >
                <span className="font-sans text-muted">At the start</span>
                <Said messages={messagesIn.get(-1)} />
              </button>
            </li>
          )}
          {[...steps.entries()].map(([index, step]) => {
            const marks = captionsIn.get(index) ?? [];
            return (
              <li key={index} ref={step === current ? keepInView : undefined}>
                <button
                  type="button"
                  aria-current={step === current || undefined}
                  onClick={() => jump(step.at)}
                  className={STEP_BUTTON}
                >
                  <span className="text-muted">{formatElapsed(step.time - startedAt)}</span>
                  <StepText step={step.value} />
                  {marks.length > 0 && <CaptionIcon good={marks.every(({ good }) => good)} />}
                  <Said messages={messagesIn.get(index)} />
                </button>
              </li>
            );
          })}
        </ol>
        <ReplayScreen events={events} at={at} />
        <div className="flex h-96 flex-col">
          <GraphAt title="At this moment" url={graphUrl(now)} />
        </div>
      </div>
      <div className="flex max-sm:flex-col">
        <Scroller role="log" aria-label="Messages at this moment" hidden={messages.length === 0} className={LOG}>
          <MessageLines messages={soFar(messagesIn)} />
        </Scroller>
        <div
          role="log"
          aria-label="Findings at this moment"
          hidden={captions.length === 0 && (opened.frame === 0 || asked !== undefined)}
          className={LOG}
        >
          {opened.frame > 0 && !asked && at === 0 && <p className="text-muted">That moment is no longer kept.</p>}
          {soFar(captionsIn).map(({ good, text }) => (
            <p key={text} className="flex gap-2">
              <CaptionIcon good={good} />
              <span className="min-w-0 wrap-anywhere">
                <TextWithCode>{text}</TextWithCode>
              </span>
            </p>
          ))}
        </div>
      </div>
    </>
  );
}

export function Player(props: Props): ReactElement {
  const { replayUrl } = props;
  const [state, setState] = useState<Timeline | "loading" | "failed">("loading");
  const load = useCallback(async () => {
    setState("loading");
    setState(
      await fetch(replayUrl)
        .then(async (response) => (response.ok ? timelineOf(await response.json()) : "failed"))
        .catch(() => "failed" as const),
    );
  }, [replayUrl]);
  useEffect(() => void load(), [load]);
  if (typeof state === "object") return <Playback {...props} timeline={state} />;
  return (
    <div className="grid h-[32rem] place-content-center justify-items-center gap-3 p-4">
      {state === "loading" ? (
        <p className="flex items-center gap-2 text-muted">
          <Spinner /> Loading the recording…
        </p>
      ) : (
        <>
          <Problem>The recording could not be loaded.</Problem>
          <button type="button" className="button" onClick={load}>
            Try again
          </button>
        </>
      )}
    </div>
  );
}
