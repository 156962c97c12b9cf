import { sql } from "drizzle-orm";
import { expect, expectAccessible, pack, signUp, test, workbench } from "./fixtures";
import { room } from "./sitting-room";

test.use({ timezoneId: "Asia/Tokyo" });

/** Answers the run's question with its first option, by keyboard, and goes on. */
async function guess(page, place) {
  await expect(page.getByText(place)).toBeVisible();
  await expect(async () => {
    await page.keyboard.press("1");
    await expect(page.locator('input[value="0"]')).toBeChecked({ timeout: 500 });
  }).toPass();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "The idea" })).toBeVisible();
  await page.keyboard.press("Enter");
}

/** Moves a learner's log into the past. The log refuses updates, except from a session that replicates. */
async function passDays(instance, email, days) {
  await instance.withDb(async (db) => {
    await db.execute(sql`set session_replication_role = replica`);
    await db.execute(sql`update answers set created_at = created_at - ${days} * interval '1 day'
      where user_id = (select id from users where email = ${email})`);
  });
  // A server counts on the log only ever growing, and keeps what it has read.
  await instance.restart("SIGINT");
}

test("placement, a plan, a scenario, and their review some days later", async ({ page, instance }) => {
  const bench = workbench(page);
  await page.goto("/");
  await page.getByRole("button", { name: "Take the placement test" }).click();
  for (let at = 1; at <= 15; at++) await guess(page, `Question ${at} of 15`);
  await expect(page.getByText("Your estimated chance")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Go to your study plan" }).click();
  await page.getByLabel("Senior developer").check();
  await page
    .getByLabel("Interview date")
    .fill(new Date(Date.now() + 5 * 86_400_000).toLocaleDateString("sv", { timeZone: "Asia/Tokyo" }));
  await expectAccessible(page);
  await page.getByRole("button", { name: "Make the plan" }).click();
  await expect(page.getByText("in 5 days")).toBeVisible();
  await expectAccessible(page);
  await page
    .getByRole("button", { name: /^Practise / })
    .first()
    .click();
  await expect(page.getByText(/Question 1 of \d+/)).toBeVisible();

  const email = await signUp(page);
  await bench.open("committed-on-main");
  await bench.run("git branch feature && git reset --hard origin/main");
  await bench.check("Passed.");
  await page.getByRole("link", { name: "Review" }).click();
  await expect(page.getByText("Nothing is due today")).toBeVisible();
  await expect(page.getByRole("link", { name: "Asia/Tokyo" })).toBeVisible();

  await passDays(instance, email, 3);
  await page.goto("/");
  await expect(page.getByRole("region", { name: "Next step" })).toContainText("16 reviews due today");
  await page.getByRole("region", { name: "Next step" }).getByRole("link").click();
  await expect(page.getByRole("button", { name: "Review 15 questions" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Review 15 questions" }).click();
  await guess(page, "Question 1 of 15");
  await page.goto("/review");
  await expect(page.getByRole("button", { name: "Review 14 questions" })).toBeVisible();
  await page.getByRole("button", { name: "Solve a new variant" }).click();
  await bench.ready();
  await bench.check("Not yet.");

  await page.goto("/");
  await expect(page.getByRole("figure")).toContainText(/\d+% is your estimated chance.*, from \d+% on/);
  await expectAccessible(page);
  await page.getByRole("link", { name: /^Reset: / }).click();
  await expect(page.getByText("Mastery here needs 3 items right")).toBeVisible();
  await expectAccessible(page);
});

test("a mock interview ends in a debrief, with the answers beside the model ones", async ({ page, instance }) => {
  await page.goto("/interview");
  await page.getByLabel("20 minutes").check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Start the interview" }).click();
  const { items, go, pick, handIn } = await room(page, instance);
  const { question } = items[0];
  await page.getByLabel("Your answer").fill("<b>My</b> answer");
  await page.getByRole("button", { name: "Hear the follow-up" }).click();
  await page.getByLabel("Follow-up.").fill("And my second");
  await expectAccessible(page);
  await pick(items[2]);
  await go(items[5]);
  await workbench(page).ready();
  await workbench(page).run("git status");
  await workbench(page).enter("cat");
  await expect(workbench(page).status).toHaveText("Saves at the next prompt");
  await page.getByRole("button", { name: "To the summary" }).click();
  await expect(page.getByText("When you left item 6, a command was running")).toBeVisible();
  await handIn();

  const debrief = page.getByRole("region", { name: "Debrief" }).getByRole("article").first();
  await expect(debrief).toContainText("<b>My</b> answer");
  await expect(debrief).toContainText("And my second");
  await expect(debrief).toContainText(
    pack.questions
      .get(question.id)
      .mistake.match(/[a-z ]{12,}/)[0]
      .trim(),
  );
  await debrief.getByRole("button", { name: "Partly" }).click();
  await expect(debrief).toContainText("You rated your answer: Partly");
  await expect(page.getByText("1 of 7", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: /6\. Not passed/ }).click();
  await expect(page.getByRole("region", { name: "What you ran" })).toContainText("git status");
  await expectAccessible(page);
});
