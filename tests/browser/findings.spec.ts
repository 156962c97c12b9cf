import { expect, expectAccessible, test, workbench } from "./fixtures";

test("the debrief shows a force push, and then its repair", async ({ page }) => {
  const bench = workbench(page);
  const section = page.getByRole("region", { name: "How you worked" });
  await bench.open("rejected-push");
  await bench.run("git status; git fetch -q");
  await bench.run("theirs=$(git rev-parse origin/main); git push -qf");
  await expect(bench.status).toHaveText("Saved");
  await page.getByRole("tab", { name: "Debrief" }).click();
  await page.getByRole("button", { name: "Give up and show the solutions" }).click();
  await expect(section.getByRole("listitem")).toHaveText([
    /Rewrote shared history at \d+:\d\d · Not repaired/,
    /Lost others' work.*Not repaired.*Priya Nair/,
    /Looked before acting/,
  ]);
  await expectAccessible(page);

  await bench.run("git push -qf origin $theirs:main");
  await expect(bench.status).toHaveText("Saved");
  await section.getByRole("button", { name: "Update" }).click();
  await expect(section.getByRole("listitem")).toHaveText([/Repaired at/, /Repaired at/, /Looked before acting/]);
});
