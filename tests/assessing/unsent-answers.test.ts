import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { UnsentAnswers } from "../../app/_saving/unsent-answers";
import { sameAnswer } from "../../lib/assessing/sittings/same-answer";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const words = (text) => ({ draft: { picked: [], text } });

/** An outbox whose requests meet the fates given, one each, and then all arrive. */
function connected(fates = []) {
  const server = { stored: { revision: 0, flagged: false, ...words("") } };
  const send = async (_, answer) => {
    const fate = fates.shift();
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (fate === "request lost") throw new Error("Lost.");
    const taken = answer.revision === server.stored.revision;
    if (taken && !sameAnswer(answer, server.stored)) server.stored = { ...answer, revision: answer.revision + 1 };
    if (fate === "reply lost") throw new Error("Lost.");
    return { outcome: sameAnswer(answer, server.stored) ? "saved" : "conflict", stored: server.stored };
  };
  return { server, outbox: new UnsentAnswers({ 1: server.stored }, { send, keep() {}, changed() {}, ended() {} }) };
}

test("whatever is lost on the way, the last edit is stored, and is never shown as saved before that", async () => {
  const edits = fc.array(fc.tuple(fc.constantFrom("", "a", "b", "c"), fc.integer({ min: 0, max: 600 })), {
    minLength: 1,
  });
  const property = fc.asyncProperty(
    edits,
    fc.array(fc.constantFrom("request lost", "reply lost", "arrives")),
    async (typed, fates) => {
      const { server, outbox } = connected([...fates]);
      for (const [text, pause] of typed) {
        outbox.edit(1, words(text));
        await vi.advanceTimersByTimeAsync(pause);
        expect(outbox.state(1) !== "saved" || server.stored.draft.text === text).toBe(true);
      }
      await vi.advanceTimersByTimeAsync(60_000);
      expect([outbox.state(1), server.stored.draft.text]).toEqual(["saved", typed.at(-1)[0]]);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test.each([
  ["mine", "here"],
  ["theirs", "there"],
])("another tab's answer is replaced only on request: keeping %s", async (keep, text) => {
  const { server, outbox } = connected();
  server.stored = { revision: 1, flagged: false, ...words("there") };
  outbox.edit(1, words("here"));
  await vi.advanceTimersByTimeAsync(5000);
  expect([outbox.state(1), server.stored.draft.text]).toEqual(["conflict", "there"]);
  outbox.resolve(1, keep);
  await vi.advanceTimersByTimeAsync(5000);
  expect([outbox.state(1), outbox.answer(1).draft.text, server.stored.draft.text]).toEqual(["saved", text, text]);
});
