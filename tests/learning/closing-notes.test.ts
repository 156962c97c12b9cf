import { expect, test } from "vitest";
import { reservedItems } from "../../db/schema";
import { saveAnswer } from "../../lib/assessing/sittings/saving";
import { builtInPack } from "../../lib/engine/content/pack";
import { MAX_NOTE } from "../../lib/engine/questions/draft";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { noteSchema, ownNote, saveNote } from "../../lib/learning/attempts/closing-notes";
import { rewind } from "../../lib/learning/attempts/rewind";
import { saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { deleteAccount } from "../../lib/ops/privacy/delete-account";
import { addUser, testDatabase, traces } from "../support/database";
import { exportAccount } from "../support/exports";
import { INCIDENT, incidentTakeHome, practiseIncident } from "../support/incident-sittings";
import { host } from "../support/sandbox";
import { setTimeLeft, sittingOf } from "../support/sittings";

const db = await testDatabase();

async function practising(role = "member") {
  const user = await addUser(db, role);
  const attempt = await practiseIncident(db, user);
  const owned = { userId: user.id, attemptId: attempt.id };
  return { user, attempt, owned, save: (revision, text) => saveNote(db, { ...owned, revision, text }) };
}

test("a repeated save is harmless, and of two tabs only one wins", async () => {
  const { owned, save } = await practising();
  const first = { outcome: "saved", stored: { revision: 1, text: "one" } };
  expect([await save(0, "one"), await save(0, "one")]).toEqual([first, first]);
  expect(await save(0, "late")).toEqual({ ...first, outcome: "conflict" });
  const replies = await Promise.all(["a", "b", "c", "d"].map((text) => save(1, text)));
  const won = replies.filter(({ outcome }) => outcome === "saved");
  expect(won.map(({ stored }) => stored)).toEqual([await ownNote(db, owned)]);
});

test("a note is limited, and is cleaned of what Postgres cannot store", () => {
  const parse = (text) => noteSchema.safeParse({ revision: 0, text }).data?.text;
  expect(parse("x".repeat(MAX_NOTE))).toHaveLength(MAX_NOTE);
  expect([parse("x".repeat(MAX_NOTE + 1)), parse("a\0b\ud800")]).toEqual([undefined, "ab\ufffd"]);
});

test("only its owner reaches a note, only in an incident, and not while that is reserved", async () => {
  const { user, owned, save } = await practising();
  const other = await addUser(db);
  const plain = await beginAttempt(db, { host, user, scenario: builtInPack().scenarios.get("first-commit") });
  for (const wrong of [{ userId: other.id }, { attemptId: plain.id }]) {
    await expect(ownNote(db, { ...owned, ...wrong })).rejects.toThrow("no such incident");
    await expect(saveNote(db, { ...owned, ...wrong, revision: 0, text: "x" })).rejects.toThrow("no such incident");
  }
  await db.insert(reservedItems).values({ itemId: INCIDENT });
  await expect(save(0, "x").finally(() => db.delete(reservedItems))).rejects.toThrow("reserved");
});

test("a guest's note outlasts a rewind and a new start, passes to their account, is exported, and is deleted with it", async () => {
  const { user: guest, attempt, owned, save } = await practising("guest");
  const { start: data } = await loadVariant(db, attempt.variantId);
  const step = await saveSnapshot(db, await takeLease(db, owned), { data, resumable: true, commands: "ls" });
  await save(0, "Quillon broke");
  await rewind(db, { ...owned, stepId: step.id });
  const next = await practiseIncident(db, guest, { replacing: attempt.id });
  expect((await save(1, "Quillon broke it")).outcome).toBe("saved");
  expect((await ownNote(db, { ...owned, attemptId: next.id })).text).toBe("");

  const user = await addUser(db);
  await adoptGuest(db, { guestId: guest.id, userId: user.id });
  const { attempts } = await exportAccount(db, user);
  expect(attempts.map(({ closingNote }) => closingNote)).toEqual(["Quillon broke it", undefined]);
  await deleteAccount(db, user.id);
  expect(await traces(db, "Quillon")).toEqual([]);
});

test("in a sitting a note has the same limit, and cannot be changed after the deadline by either route", async () => {
  const { own, item, user } = await (await incidentTakeHome(db)).begin("bad-commit");
  const save = (revision, text) =>
    saveAnswer(db, { ...own, position: item.position, revision, flagged: false, draft: { picked: [], text } });
  await expect(save(0, "x".repeat(MAX_NOTE + 1))).rejects.toThrow("Keep the note to 4000");
  expect((await save(0, "In time")).outcome).toBe("saved");
  await setTimeLeft(db, own.sittingId, -1);
  expect(await save(1, "Too late")).toEqual({ outcome: "ended" });
  const asPractice = { userId: user.id, attemptId: item.attempt.id, revision: 0, text: "Too late" };
  await expect(saveNote(db, asPractice)).rejects.toThrow("no such incident");
  expect((await sittingOf(db, own.sittingId)).items[0].draft.text).toBe("In time");
});
