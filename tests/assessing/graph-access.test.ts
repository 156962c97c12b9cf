import { expect, test, vi } from "vitest";
import { graphAction } from "../../app/_workbench/actions";
import { getAssignment } from "../../lib/assessing/assessments/assignments";
import { graphAt, loadReplay } from "../../lib/assessing/assessments/hiring/replay";
import { LOCAL } from "../../lib/engine/content/checks/fields";
import { readRepositories, workspaceOf } from "../../lib/engine/grading/workspace";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";
import { learner, settings, socketServer } from "../support/sockets";

// Who may open folds and search in a graph, and what they can find. Only the request's context is replaced.

const db = await testDatabase();
const signedIn = { user: undefined };

vi.mock("../../app/_server/auth", () => ({ knownSitter: async () => signedIn.user }));
vi.mock("../../app/_server/context", () => ({ db: () => db, host: async () => host }));
vi.mock("../../app/_server/catalogue", () => ({}));

const SCENARIO = "committed-on-main";
const ENDED = { error: expect.stringContaining("This attempt has ended") };
const LOSE_A_COMMIT = "git commit -q --allow-empty -m Needle && git reset -q --hard HEAD~";

function ask(user, input) {
  signedIn.user = user;
  return graphAction(input);
}

const search = async (user, { id }, text) => (await ask(user, { attemptId: id, request: { search: { text } } })).found;

test("a saved graph opens only for its owner, whoever the request names", async () => {
  const [me, other] = [await learner(db), await learner(db)];
  const attemptId = me.attempt.id;
  await (await (await socketServer(db)).open(me)).run(LOSE_A_COMMIT);
  expect(await search(me.user, me.attempt, "needle")).toMatchObject({ count: 1 });
  expect(await search(other.user, other.attempt, "needle")).toMatchObject({ count: 0 });
  expect(await ask(other.user, { attemptId })).toEqual(ENDED);
  expect(await ask(other.user, { attemptId, userId: me.user.id })).toEqual(ENDED);
  const tooMuch = { open: [{ from: "0".repeat(12), count: 1e6 }] };
  expect(await ask(me.user, { attemptId, request: tooMuch })).toEqual({ error: expect.stringContaining("100") });
});

test("in a search, it finds no lost commit by its id", async () => {
  const { user, attempt } = await learner(db, { scenario: "recover-deleted-branch" });
  const { definition, start } = await loadVariant(db, attempt.variantId);
  const repositories = await readRepositories(host, definition, workspaceOf(definition, start, { all: true }));
  const shown = (await ask(user, { attemptId: attempt.id })).commits.map(({ id }) => id);
  const stored = repositories.get(LOCAL).objects.idsOf("commit");
  expect(stored.length).toBeGreaterThan(shown.length);
  for (const id of stored) expect((await search(user, attempt, id)).count).toBe(Number(shown.includes(id)));
});

test("a sitting's graph has no lost commit, closes when it ends, and hides the name in a blind review", async () => {
  const org = await organisation(db);
  const taker = await org.assign(
    await org.assessment({ items: [{ id: SCENARIO }] }),
    await org.join("member", "Okafor"),
  );
  const begun = await org.begin(taker);
  const [{ attempt, position }] = begun.items;
  const cookie = await issueCookie(db, settings, taker.user.id);
  const tab = await (await socketServer(db)).open({ attempt, cookie });
  await tab.run(`${LOSE_A_COMMIT} && git switch -qc okafor/fix && git commit -q --allow-empty -m "By Okafor"`);
  expect(await search(taker.user, attempt, "okafor")).toMatchObject({ count: 1 });
  expect(await search(taker.user, attempt, "needle")).toMatchObject({ count: 0 });
  expect(await ask(org.owner, { attemptId: attempt.id })).toEqual(ENDED);
  await org.handIn(begun);
  expect(await ask(taker.user, { attemptId: attempt.id })).toEqual(ENDED);

  const item = { assignment: await getAssignment(db, org.access, taker.assignment.id), position, host };
  const frame = (await loadReplay(db, item)).frames.at(-1).id;
  const review = (blind) => graphAt(db, { ...item, frame, blind, request: { search: { text: "okafor" } } });
  const blind = await review(true);
  expect([(await review(false)).found.count, blind.found.count]).toEqual([1, 0]);
  expect(blind.change.moves).toContainEqual(expect.objectContaining({ name: "******/fix" }));
  expect(JSON.stringify(blind)).not.toMatch(/okafor|needle/i);
});
