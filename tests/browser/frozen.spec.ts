import path from "node:path";
import { temporaryFolder } from "../support/folders";
import { finished, startServer } from "../support/server";
import { expect, fillAccount, test, workbench } from "./fixtures";

const frozen = (name) => path.resolve(import.meta.dirname, "../frozen/0.1.0", name);

const ROWS = {
  users: 2,
  answers: 8,
  variants: 3,
  attempts: 3,
  snapshots: 7,
  recordings: 1,
  secrets: 1,
  sittings: 2,
  sitting_items: 8,
  frozen_questions: 6,
  certificates: 1,
  organisations: 1,
  people: 2,
  assessments: 1,
  assignments: 1,
  audit_events: 3,
};
const EXAM = "/sittings/e99d34f2-65d5-4e0f-85e0-752f13706251";
const CERTIFICATE = "/certificates/0523e640-90e5-4ca4-a5b3-8f70b568914b";
const REPORT = "/orgs/0575c308-2fe8-45e6-88f3-4e7bd11a7346/reports/1c149797-5bf7-43d1-8661-d9e888af1bdb";

const DATA_DIR = temporaryFolder();
test.use({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  baseURL: async ({}, use) => {
    const restored = await finished(["restore", frozen("backup.tar.gz"), "--json"], { env: { DATA_DIR } });
    expect(JSON.parse(restored.stdout)).toMatchObject({ rows: ROWS, skipped: [] });
    const server = await startServer({ DATA_DIR });
    await use(server.url);
    await server.stop();
  },
});

test("a backup made by 0.1.0 restores, and everything in it opens", async ({ page }) => {
  const main = page.getByRole("main");
  await page.goto("/sign-in");
  await fillAccount(page, "Sign in", "sample@example.com", "a long enough password");
  await expect(main).toContainText(/6 of \d+ questions, and passed 1 of \d+ scenarios/);

  const bench = workbench(page);
  await bench.open("rejected-push");
  await bench.run("git status");
  await expect(bench.screen).toContainText("interactive rebase in progress; onto 1020035");
  await bench.run("git rebase --continue && git push");
  await bench.check("Passed.");

  await page.goto(EXAM);
  await expect(main).toContainText("9 of 9");
  for (let item = 1; item <= 6; item++) {
    await page.getByRole("link", { name: new RegExp(`\\b${item}\\. (Right|Passed)`) }).click();
    await expect(main).toContainText(item < 6 ? "The idea" : "What you ran");
    await page.goBack();
  }

  await page.goto(CERTIFICATE);
  await expect(page.getByRole("article")).toContainText(/Sample learner.*Git Associate/);
  await page.goto("/verify");
  await page.getByLabel("file").setInputFiles(frozen("credential.jws"));
  await page.getByRole("button", { name: "Verify" }).click();
  await expect(page.getByRole("status")).toContainText("Valid.");

  await page.goto(REPORT);
  await expect(main).toContainText(/Sample member.*100%.*2 of 2 points.*Exit statuses were not recorded/s);
  expect(await (await page.request.get(`${REPORT}/replay/2`)).text()).toContain("git branch");
});
