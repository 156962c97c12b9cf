import { setTimeLeft } from "../support/sittings";
import { expect, expectAccessible, test } from "./fixtures";
import { room } from "./sitting-room";

async function startExam(page, instance, id) {
  await page.goto(`/exams/${id}`);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Start the exam" }).click();
  return room(page, instance);
}

test("a sitting outlasts a wrong clock, a lost connection, a second tab and a dead server", async ({
  page,
  context,
  instance,
}) => {
  const { id, items, go, pick, status } = await startExam(page, instance, "cgoa-practice");
  const [first, second, third] = items.filter(({ question }) => question.type === "single");
  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await context.setOffline(true);
  await pick(first);
  await pick(second);
  await expect(status).toHaveText("Not saved");
  await expectAccessible(page);
  await context.setOffline(false);
  await expect(status).toHaveText("Saved");
  await expect(page.getByRole("timer")).toContainText(/1:(2\d|30):/);

  const other = await context.newPage();
  const phrase = (text) => text.match(/[a-z ]+/g).sort((a, b) => b.length - a.length)[0];
  const key = phrase(first.question.explanation);
  for (const path of [
    `/sittings/${id}`,
    `/sittings/${id}?item=${first.position}&run=1`,
    `/questions/${first.itemId}?run=1`,
    "/anki",
  ])
    expect(await (await other.request.get(path)).text(), path).not.toContain(key);
  await other.goto(`/questions/${first.itemId}`);
  await expect(other.getByText("Closed for now")).toBeVisible();
  await expectAccessible(other);
  await other.getByRole("link", { name: "Go back to it" }).click();
  await (await room(other, instance)).pick(third);
  await go(third);
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(1);
  await other.close();

  await page.goto("/exams");
  await instance.withDb((db) => setTimeLeft(db, id, 1));
  await instance.restart("SIGKILL");
  await page.goto(`/sittings/${id}`);
  await expect(page.getByText("3 of 60", { exact: true })).toBeVisible();
  expect(await (await page.request.get("/anki")).text()).toContain(key);
});

test("when the time is up, the page says so and shows the result", async ({ page, instance }) => {
  const { id, items, pick, status } = await startExam(page, instance, "gh-900-practice");
  await pick(items.find(({ question }) => question.type === "single"));
  await expect(status).toHaveText("Saved");
  await instance.withDb((db) => setTimeLeft(db, id, 2));
  await expect(page.getByText("1 of 60", { exact: true })).toBeVisible();
  await page
    .getByRole("link", { name: /\d\. Left blank/ })
    .first()
    .click();
  await expect(page.getByText("You left this blank.")).toBeVisible();
});
