import { knownSitter } from "@/app/_server/auth";
import { db, host } from "@/app/_server/context";
import { type IdParams, idIn, parseInput } from "@/app/_server/input";
import { jsonReply, readJson } from "@/app/_server/json-route";
import { filesRequestSchema, savedFiles } from "@/lib/learning/terminal/saved-files";

/** Not an action, because a page runs those one at a time, and a slow diff must not hold up a rewind. */
export function POST(request: Request, { params }: { params: IdParams }): Promise<Response> {
  return jsonReply(async () => {
    const attemptId = await idIn(params);
    const userId = (await knownSitter({ attemptId })).id;
    const asked = parseInput(filesRequestSchema, await readJson(request));
    return savedFiles(db(), await host(), { userId, attemptId, request: asked, signal: request.signal });
  });
}
