import type { Terminal } from "@xterm/xterm";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { allowScriptedStyles } from "@/app/_ui/style-nonce";
import type { Size } from "@/lib/engine/sandbox/pty";
import type { Timeline } from "./timeline";

const FONT_PX = { min: 9, max: 12 };
/** A character's width, as a share of the font's size. */
const CHARACTER = 0.6;
const MARGINS_PX = 32;

/**
 * Shrinks the font so that the candidate's lines fit the box. Below the smallest readable size, the box scrolls
 * instead.
 */
function resizeToFit(terminal: Terminal, { cols, rows }: Size, box: Element | null | undefined): void {
  const fitting = Math.floor((2 * ((box?.clientWidth ?? 0) - MARGINS_PX)) / (cols * CHARACTER)) / 2;
  terminal.options.fontSize = Math.max(FONT_PX.min, Math.min(FONT_PX.max, fitting));
  terminal.resize(cols, rows);
}

/** The terminal as it was at a moment. Going back plays it again from the start, since a terminal cannot be rewound. */
export function ReplayScreen({ events, at }: { events: Timeline["events"]; at: number }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [terminal, setTerminal] = useState<Terminal>();
  const played = useRef(0);

  useEffect(() => {
    allowScriptedStyles();
    // A link in a recording is the candidate's text and cannot be trusted, so clicking it does nothing.
    const made = import("@/app/_workbench/screen").then(({ createTerminal }) =>
      createTerminal({ disableStdin: true, fontSize: FONT_PX.max, linkHandler: { activate() {} } }),
    );
    void made.then((opened) => {
      if (element.current) opened.open(element.current);
      opened.attachCustomKeyEventHandler(() => false);
      setTerminal(opened);
    });
    return () => void made.then((opened) => opened.dispose());
  }, []);

  useEffect(() => {
    if (!terminal) return;
    const wanted = events.findLastIndex((event) => event.at <= at) + 1;
    if (wanted < played.current) terminal.write("\x1bc");
    for (const { value } of events.slice(wanted < played.current ? 0 : played.current, wanted)) {
      if (typeof value === "string") terminal.write(value);
      else terminal.write("", () => resizeToFit(terminal, value, element.current?.parentElement));
    }
    played.current = wanted;
    // The candidate's terminal may have been taller than this box, so the cursor is kept in view.
    terminal.write("", () => {
      const box = element.current?.parentElement;
      const below = ((terminal.buffer.active.cursorY + 2) / terminal.rows) * (element.current?.offsetHeight ?? 0);
      box?.scrollTo({ top: below + 16 - box.clientHeight });
    });
  }, [terminal, events, at]);

  return (
    <div className="h-96 overflow-auto bg-terminal p-2">
      <div ref={element} translate="no" className="w-max" />
    </div>
  );
}
