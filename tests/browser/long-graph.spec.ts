import { expect, expectAccessible, test, workbench } from "./fixtures";

/** 2,000 commits on a new branch, with a tag on every hundredth. */
const IMPORT = [
  "for n in {1..2000}; do printf 'commit refs/heads/long\\ncommitter Ada <ada@example.com> %s +0000\\ndata <<E\\nStep %s.\\nE\\n' $((1000000000 + n)) $n",
  "((n % 100)) || printf 'reset refs/tags/v%s\\nfrom refs/heads/long\\n\\n' $n; done | git fast-import --quiet",
  "git switch -q long",
].join("; ");

test("a long history is folded, opens in steps, is searched by keyboard, and shows what moved", async ({ page }) => {
  const bench = workbench(page);
  const graph = page.getByRole("region", { name: "Commit graph" });
  const rows = graph.getByRole("list", { name: "Commits, newest first" }).getByRole("listitem");
  const search = graph.getByLabel("Search all commits");
  await bench.open("playground");
  await expect(rows.first()).toBeVisible();
  await expect(search).toHaveCount(0);
  await bench.run(IMPORT);
  await expect(rows.filter({ hasText: "Step 2000." })).toBeInViewport();

  await graph.getByRole("button", { name: "99 commits" }).first().press("Enter");
  await expect(graph.getByRole("button", { name: "Fold 99 commits" })).toBeFocused();
  expect(await rows.count()).toBeLessThan(70);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowLeft");
  await expect(graph.getByRole("button", { name: "Fold all" })).toHaveCount(0);

  await page.keyboard.press("f");
  await page.keyboard.type("step 123");
  await expect(graph.getByRole("status")).toHaveText("1 of 11");
  await page.keyboard.press("Shift+Enter");
  await expect(graph.getByRole("status")).toHaveText("11 of 11");
  await expect(rows.filter({ hasText: "Step 123." })).toBeInViewport();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Commit", exact: true })).toContainText("Step 123.");

  await bench.run("git branch rescue long~1550");
  await expect(graph.getByRole("region", { name: "Last change" })).toContainText("rescue new at");
  await expect(rows.filter({ hasText: "Step 450." })).toBeInViewport();
  await expect(search).toHaveValue("step 123");
  await expectAccessible(page);
});
