import { readSettings } from "../../lib/base/settings";
import { seedResults } from "../../lib/ops/bench/seed-results";
import { ensureSecret } from "../../lib/people/auth/secrets";
import { host } from "../support/sandbox";
import { expect, expectAccessible, test } from "./fixtures";

test("a manager pages through many results, and the totals still describe everyone", async ({
  page,
  baseURL,
  instance,
}) => {
  const seeded = await instance.withDb(async (db) => {
    const settings = readSettings({ AUTH_SECRET: await ensureSecret(db, "auth") });
    return seedResults({ db, host, settings }, { sittings: 60 });
  });
  const [name, value] = seeded.cookie.split("=");
  await page.context().addCookies([{ name, value, url: baseURL }]);
  await page.goto(seeded.page);
  const heat = page.getByRole("region", { name: "Heat map" }).first();
  const people = page.getByRole("region", { name: `People: ${seeded.shows}` });
  await heat.getByRole("link", { name: "Next" }).click();
  await expect(heat).toContainText("51 to 60 of 60");
  await expect(heat).toContainText("Everyone (60)");

  await people.getByRole("link", { name: "Score" }).click();
  const byScore = people.getByRole("columnheader", { name: "Score" });
  await expect(byScore).toHaveAttribute("aria-sort", "descending");
  await people.getByRole("link", { name: "Next" }).click();
  await page.waitForURL(/page=2/);
  await page.reload();
  await expect(people.getByRole("row")).toHaveCount(11);
  await expect(byScore).toHaveAttribute("aria-sort", "descending");
  await expect(people.getByRole("row").last()).toContainText("Bo Wrong");
  await expect(heat).toContainText("51 to 60 of 60");
  await page.goBack();
  await expect(people).toContainText("1 to 50 of 60");

  await people.getByRole("searchbox").fill("bo wrong");
  await expect(people).toContainText("1 of 60 match.");
  await expect(heat).toContainText("Everyone (60)");
  await expectAccessible(page);
  const csv = await (await page.request.get(seeded.csv)).text();
  expect(csv.trimEnd().split("\r\n")).toHaveLength(61);
});
