// A moment of a replay is in the URL's fragment, so that it can be linked to from any page and survives a reload.

/** `frame` is a snapshot's id, or 0 to play from the start. */
export type Moment = { position: number; frame: number };

export function momentHref({ position, frame }: Moment): string {
  return `#replay-${position}-${frame}`;
}

export function momentIn(hash: string): Moment | undefined {
  const [, position, frame] = /^#replay-(\d+)-(\d+)$/.exec(hash) ?? [];
  return position ? { position: Number(position), frame: Number(frame) } : undefined;
}
