import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Attempt } from "../../learning/attempts/attempts";
import type { Client } from "../../learning/terminal/session";
import type { Sessions } from "../../learning/terminal/sessions";

const SIZE = { cols: 84, rows: 22 };
/** Slow enough for a replay to be followed. */
const KEY_MS = 20;
const COMMAND_MS = 120_000;

/** A script's commands, each on one line. Only a backslash may continue one. */
export function commandsIn(script: string): string[] {
  return script
    .replace(/\\\n\s*/g, "")
    .split("\n")
    .filter((line) => line.trim() !== "" && !line.startsWith("#"));
}

/** Types into an attempt's real terminal, so that it has the recording and the snapshots that a person would leave. */
export async function typeInto(sessions: Sessions, attempt: Attempt, commands: string[]): Promise<void> {
  const saveEvents = new EventEmitter();
  const client: Client = {
    userId: attempt.userId,
    send(message) {
      if (!Buffer.isBuffer(message) && message.type === "save") saveEvents.emit(message.state);
    },
    close() {},
  };
  const session = await sessions.join({ attempt, client, size: SIZE, signal: new AbortController().signal });
  for (const command of commands) {
    for (const key of command) {
      session.type(client, Buffer.from(key));
      await sleep(KEY_MS);
    }
    const saved = once(saveEvents, "saved", { signal: AbortSignal.timeout(COMMAND_MS) });
    session.type(client, Buffer.from("\r"));
    await saved;
  }
  await session.stop();
}
