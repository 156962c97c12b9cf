import { expect, test } from "vitest";
import { people, practiceRuns } from "../../db/schema";
import { builtInPack } from "../../lib/engine/content/pack";
import { deleteAccount } from "../../lib/ops/privacy/delete-account";
import { practise, QUIZ } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { exportAccount } from "../support/exports";
import { organisation } from "../support/organisations";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const pack = builtInPack();

test("an account exports its work, but no key of a live sitting, and is then deleted whole", async () => {
  const org = await organisation(db);
  const server = await socketServer(db);
  const who = await learner(db);
  const [person] = await db
    .insert(people)
    .values({ orgId: org.id, userId: who.user.id, role: "member", name: "M" })
    .returning();
  const tab = await server.open(who);
  await tab.run("git branch keepsake");
  await tab.ask({ type: "check" }, "verdict");
  await practise(db, who.user, pack.questions.get(QUIZ.items[0].id));
  const run = { filter: { domain: "recovery" }, items: [{ questionId: "q", submission: "s" }] };
  await db.insert(practiceRuns).values({ userId: who.user.id, ...run });
  expect(await exportAccount(db, who.user)).toMatchObject({
    practiceRuns: [run],
    answers: [{ kind: "verdict" }, { kind: "answer" }],
    attempts: [{ commands: ["git branch keepsake"] }],
  });
  await org.begin(await org.assign(await org.assessment(QUIZ), { user: who.user, person }));
  expect((await exportAccount(db, who.user)).answers).toMatchObject([{ kind: "verdict" }]);
  await deleteAccount(db, who.user.id);
  expect(await traces(db, who.user.id, who.user.email)).toEqual([]);
});
