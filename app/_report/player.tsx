"use client";

import { Pause, Play } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Problem, Spinner } from "@/app/_ui/feedback";
import { GraphAt } from "./graph-at";
import { ReplayScreen } from "./replay-screen";
import { formatElapsed, type Timeline, timelineOf } from "./timeline";

type Props = { replayUrl: string; graphUrl: string };

const TICK_MS = 50;
const SPEEDS = [1, 2, 4, 8];

/** Scrolls the list alone: `scrollIntoView` would move the page too. */
function keepInView(step: HTMLLIElement | null): void {
  const list = step?.parentElement;
  if (!step || !list) return;
  const lowest = step.offsetTop + step.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(step.offsetTop, Math.max(list.scrollTop, lowest));
}

function Playback({
  timeline: { events, frames, length },
  graphUrl,
}: Pick<Props, "graphUrl"> & { timeline: Timeline }): ReactElement {
  const [at, setAt] = useState(0);
  const [running, setRunning] = useState(true);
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
  const steps = frames.filter(({ value }) => value.commands);
  const current = steps.findLast((each) => each.at <= at);
  const clock = Math.max(frame?.clock ?? 0, events.findLast((each) => each.at <= at)?.clock ?? 0);
  return (
    <section aria-label="Replay" className="overflow-hidden rounded-md border print:hidden">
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
        <span title="Real time since the terminal opened. Pauses are cut short." className="font-mono text-xs">
          {formatElapsed(clock)}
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
      <div className="grid grid-cols-1 lg:grid-cols-[13rem_minmax(0,1fr)_17rem]">
        <ol aria-label="Commands" className="relative max-h-40 lg:max-h-96 divide-y overflow-y-auto">
          {steps.map((step) => (
            <li key={step.value.id} ref={step === current ? keepInView : undefined}>
              <button
                type="button"
                aria-current={step === current || undefined}
                translate="no"
                onClick={() => jump(step.at)}
                className="flex w-full gap-2 px-2 py-1.5 text-left font-mono text-xs -outline-offset-2 hover:bg-sunken aria-[current]:bg-accent/10"
              >
                <span className="text-muted">{formatElapsed(step.clock)}</span>
                <span className="line-clamp-3 whitespace-pre-wrap wrap-anywhere">{step.value.commands}</span>
              </button>
            </li>
          ))}
        </ol>
        <ReplayScreen events={events} at={at} />
        <div className="flex h-96 flex-col">
          <GraphAt title="At this moment" url={`${graphUrl}?frame=${frame?.value.id ?? 0}`} />
        </div>
      </div>
    </section>
  );
}

export function Player({ replayUrl, graphUrl }: Props): ReactElement {
  const [state, setState] = useState<Timeline | "loading" | "failed">();
  async function load(): Promise<void> {
    setState("loading");
    setState(
      await fetch(replayUrl).then(
        async (response) => (response.ok ? timelineOf(await response.json()) : "failed"),
        () => "failed" as const,
      ),
    );
  }
  if (typeof state === "object") return <Playback timeline={state} graphUrl={graphUrl} />;
  return (
    <div className="grid justify-items-start gap-2 print:hidden">
      <button type="button" className="button" onClick={load}>
        {state === "loading" ? <Spinner /> : <Play size={15} aria-hidden />} Replay it
      </button>
      {state === "failed" && <Problem>The recording could not be loaded. Try again.</Problem>}
    </div>
  );
}
