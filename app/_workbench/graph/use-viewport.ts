import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { type Layout, ROW } from "./layout";

/** Rows are drawn this many pixels beyond what is in view, and drawn again only after scrolling half as far. */
const OVERSCAN = 400;

export function useSize(box: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      setSize({ width: Math.floor(width), height });
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [box]);
  return size;
}

/** The part of a scrolling box that is worth drawing. Call `follow` when it has scrolled. */
export function useDrawnPart(
  box: RefObject<HTMLElement | null>,
  height: number,
): { top: number; bottom: number; follow: () => void } {
  const [at, setAt] = useState(0);
  const stride = OVERSCAN / 2;
  return {
    top: at - OVERSCAN,
    bottom: at + height + OVERSCAN,
    follow: () => setAt(Math.round((box.current?.scrollTop ?? 0) / stride) * stride),
  };
}

/** Keeps the rows in view where they are when rows above them come or go. At the very top, new rows come into view. */
export function useScrollAnchor(
  box: RefObject<HTMLElement | null>,
  layout: Layout | undefined,
  onScrolled: () => void,
): void {
  const last = useRef<Layout>(undefined);
  // By the time an effect runs, a graph that has got shorter has already moved the scroll position.
  const scrollTop = box.current?.scrollTop ?? 0;
  useLayoutEffect(() => {
    const before = last.current;
    last.current = layout;
    if (!before || !layout || before === layout || scrollTop < ROW / 2) return;
    const places = new Map(layout.commits.map(({ id, y }) => [id, y]));
    const kept = before.commits.filter(({ id }) => places.has(id));
    const bottom = scrollTop + (box.current?.clientHeight ?? 0);
    const anchor = kept.find(({ y }) => y >= scrollTop && y < bottom) ?? kept.findLast(({ y }) => y < scrollTop);
    if (!anchor) return;
    // If all that was in view has been folded away, the commit above it comes into view.
    const offset = before.commits.some(({ id, y }) => y > anchor.y && !places.has(id) && y < scrollTop)
      ? ROW
      : anchor.y - scrollTop;
    box.current?.scrollTo({ top: (places.get(anchor.id) ?? 0) - offset });
    onScrolled();
  });
}

/** Scrolls a place to the middle of the box, unless it is in view. */
export function bringIntoView(box: HTMLElement | null, y: number | undefined): void {
  if (!box || y === undefined) return;
  const { scrollTop, clientHeight } = box;
  if (y > scrollTop + ROW && y < scrollTop + clientHeight - ROW) return;
  const top = y - clientHeight / 2;
  // Gliding over thousands of rows would draw them all on the way.
  const glides = Math.abs(top - scrollTop) < 3 * clientHeight && !matchMedia("(prefers-reduced-motion)").matches;
  box.scrollTo({ top, behavior: glides ? "smooth" : "instant" });
}
