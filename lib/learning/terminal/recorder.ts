import { StringDecoder } from "node:string_decoder";
import { eq, sum } from "drizzle-orm";
import pLimit from "p-limit";
import type { Db } from "../../../db/client";
import { recordings } from "../../../db/schema";
import { MB } from "../../engine/sandbox/limits";
import type { Size } from "../../engine/sandbox/pty";
import type { Attempt } from "../attempts/attempts";
import { gunzip, gzip } from "../attempts/compression";
import { rulesOf } from "../attempts/sitting-rules";

/** Milliseconds since 1970, then output or a new size. Keys are not recorded, only what the terminal showed. */
export type RecordingEvent = [time: number, output: string | Size];

const FLUSH_MS = 2000;
export const MAX_RECORDING = 4 * MB;
const TRUNCATION_NOTICE = "\r\n\x1b[0m[The recording is full, and ends here. Later commands are still listed.]\r\n";

/** Records a terminal's output. A crash loses up to two seconds of the recording, but none of the work. */
export class Recorder {
  private readonly decoder = new StringDecoder();
  private readonly writeQueue = pLimit(1);
  private readonly unsaved: RecordingEvent[] = [];
  private timer: NodeJS.Timeout | undefined;
  private size = "";

  constructor(
    private readonly db: Db,
    private readonly attemptId: string,
    private bytes: number,
  ) {}

  output(data: Buffer): void {
    this.add(this.decoder.write(data));
  }

  resize({ cols, rows }: Size): void {
    if (this.size !== `${cols} ${rows}`) this.add({ cols, rows });
    this.size = `${cols} ${rows}`;
  }

  /** Never rejects. Events that could not be stored are kept for the next flush. */
  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.writeQueue(async () => {
      const taken = this.unsaved.length;
      const text = JSON.stringify(this.unsaved);
      if (taken === 0) return;
      await this.db
        .insert(recordings)
        .values({ attemptId: this.attemptId, events: await gzip(Buffer.from(text)), bytes: text.length });
      this.unsaved.splice(0, taken);
    }).catch(() => {});
  }

  private add(output: RecordingEvent[1]): void {
    if (this.bytes > MAX_RECORDING) return;
    const event: RecordingEvent = [Date.now(), output];
    this.bytes += JSON.stringify(event).length;
    this.unsaved.push(event);
    if (this.bytes > MAX_RECORDING) this.unsaved.push([Date.now(), TRUNCATION_NOTICE]);
    this.timer ??= setTimeout(() => void this.flush(), FLUSH_MS);
  }
}

/** Returns undefined if the attempt is not recorded. */
export async function recorderFor(
  db: Db,
  { id, sittingId }: Pick<Attempt, "id" | "sittingId">,
): Promise<Recorder | undefined> {
  if (!(await rulesOf(db, { sittingId })).recorded) return undefined;
  const [stored] = await db
    .select({ bytes: sum(recordings.bytes) })
    .from(recordings)
    .where(eq(recordings.attemptId, id));
  return new Recorder(db, id, Number(stored?.bytes ?? 0));
}

export async function loadRecording(db: Db, attemptId: string): Promise<RecordingEvent[]> {
  const rows = await db
    .select({ events: recordings.events })
    .from(recordings)
    .where(eq(recordings.attemptId, attemptId))
    .orderBy(recordings.id);
  return (
    await Promise.all(
      rows.map(async ({ events }): Promise<RecordingEvent[]> => JSON.parse(String(await gunzip(events)))),
    )
  ).flat();
}
