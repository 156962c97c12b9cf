import { z } from "zod";
import { knownSitter } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { parseInput } from "@/app/_server/input";
import { jsonReply, readJson } from "@/app/_server/json-route";
import type { OwnedAttemptRef } from "@/lib/learning/attempts/attempts";
import { noteSchema, ownNote, saveNote } from "@/lib/learning/attempts/closing-notes";

// A practice incident's closing note. Server actions wait for each other, so a save would wait behind a slow hint.

type Props = { params: Promise<unknown> };

const pathSchema = z.object({ id: z.uuid() });

async function owned({ params }: Props): Promise<OwnedAttemptRef> {
  const attemptId = parseInput(pathSchema, await params).id;
  return { attemptId, userId: (await knownSitter({ attemptId })).id };
}

export function GET(_: Request, props: Props): Promise<Response> {
  return jsonReply(async () => ownNote(db(), await owned(props)));
}

export function POST(request: Request, props: Props): Promise<Response> {
  return jsonReply(async () =>
    saveNote(db(), { ...(await owned(props)), ...parseInput(noteSchema, await readJson(request)) }),
  );
}
