import { expect, expectAccessible, signUp, test, workbench } from "./fixtures";

/** From nano's help bar. Its title is left out when a long file name needs the room. */
const NANO = "^O Write Out";

test("the terminal has colour, completion, Ctrl-C, paste and resize", async ({ page, context }) => {
  const bench = workbench(page);
  await bench.open("committed-on-main");
  await expect(bench.screen).toContainText("~/parcel-rates (main) $");
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);

  await bench.run("git branch");
  await expect(bench.screen.locator(".xterm-fg-2", { hasText: /^main$/ })).toBeVisible();
  await page.keyboard.type("git cherry-p\torigin/m\t");
  await expect(bench.screen).toContainText("git cherry-pick origin/main");
  await page.keyboard.press("Control+u");

  await bench.enter("echo began$((1+1)); sleep 600");
  await expect(bench.screen).toContainText("began2");
  await page.keyboard.press("Control+c");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("git switch -q -c pasted\necho 'héllo' | tr h H"));
  await expect(bench.status).toHaveText("Saved");
  await page.keyboard.press("Control+v");
  await expect(bench.screen).toContainText("tr h H");
  await page.keyboard.press("Enter");
  await expect(bench.screen).toContainText(/Héllo\s*~\/parcel-rates \(pasted\)/);

  const columns = async () => {
    await bench.run('echo "columns=$(tput cols)."');
    return Number(/columns=(\d+)\./.exec(await bench.screen.textContent())[1]);
  };
  const before = await columns();
  await page.setViewportSize({ width: 1900, height: 900 });
  await expect.poll(columns).toBeGreaterThan(before + 20);
});

test("an interactive rebase in nano survives a reload, a dropped connection and kill -9", async ({
  page,
  instance,
}) => {
  const bench = workbench(page);
  let drop = () => {};
  await page.routeWebSocket(/socket/, (socket) => {
    const server = socket.connectToServer();
    drop = () => Promise.all([server.close(), socket.close()]);
  });
  const saveAndQuit = async () => {
    await page.keyboard.press("Control+s");
    await page.keyboard.press("Control+x");
  };
  await bench.open("squash-wip-commits");
  await bench.enter("git config --global core.editor nano; git rebase -i main");
  await expect(bench.screen).toContainText(NANO);
  await page.reload();
  await expect(bench.screen).toContainText(NANO);
  await expect(bench.status).toHaveText("Saves at the next prompt");
  for (const verb of ["edit", "fixup", "fixup", "fixup"]) {
    for (const key of ["Home", "Delete", "Delete", "Delete", "Delete"]) await page.keyboard.press(key);
    await page.keyboard.type(verb);
    await page.keyboard.press("ArrowDown");
  }
  await saveAndQuit();
  await expect(bench.screen).toContainText("(feature|REBASE)");

  await bench.run("kept=yes");
  await drop();
  await expect(bench.status).toHaveText("Reconnecting…");
  await bench.ready();
  await bench.run('echo "same shell: $kept"');
  await expect(bench.screen).toContainText("same shell: yes");

  await instance.restart("SIGKILL");
  await expect(bench.screen).toContainText(/Restored from a snapshot.*\(feature\|REBASE\)/);
  await bench.ready();
  await bench.enter("git commit --amend");
  await expect(bench.screen).toContainText(NANO);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("Add the whole feature\n");
  await saveAndQuit();
  await expect(bench.status).toHaveText("Saved");
  await bench.run("git rebase --continue");
  await bench.check("Passed.");
});

test("start over rebuilds, after asking", async ({ page }) => {
  const bench = workbench(page);
  const graph = page.getByRole("region", { name: "Commit graph" });
  await bench.open("committed-on-main");
  await bench.run("git commit -q --allow-empty -m '<img src=x onerror=alert(1)>'");
  await expect(graph).toContainText("<img src=x");
  await page.getByRole("button", { name: "Start over" }).click();
  await page.getByRole("button", { name: "Keep working" }).click();
  await bench.run("rm -rf ~/*");
  await bench.check("Not yet. 0 of 2 goals met, and something under Keep is broken.");
  await page.getByRole("button", { name: "Start over" }).click();
  await page.getByRole("button", { name: "Rebuild it" }).click();
  await expect(graph).toContainText("Add a surcharge for remote islands");
  await expect(bench.verdict).toBeEmpty();
  await bench.check("Not yet. 0 of 2 goals met.");
});

test("a stopped terminal says why, and reopens on the same repository", async ({ page }) => {
  const bench = workbench(page);
  await bench.open("committed-on-main");
  await bench.enter("git switch -q -c kept; exit");
  await expect(page.getByText("The shell has exited.")).toBeVisible();
  await page.getByRole("button", { name: "Reopen the terminal" }).click();
  await expect(bench.screen).toContainText("(kept)");
});

test("a scenario's page holds no check, hint or solution", async ({ request }) => {
  const page = await (await request.get("/scenarios/committed-on-main")).text();
  expect(page).toContain("holds the work of both commits");
  expect(page).not.toMatch(/descends|does not belong to a branch|Nothing had to be copied|cherry-pick origin/);
});

test("a full server shows the place in its queue, and opens the terminal when there is room", async ({
  page,
  browser,
  instance,
}) => {
  await instance.restart("SIGINT", { MAX_TERMINALS: "1" });
  const holder = workbench(await browser.newPage({ baseURL: instance.server.url }));
  await holder.open("committed-on-main");
  await signUp(page);
  await page.goto("/scenarios/committed-on-main");
  await expect(page.getByText("You are next in the queue")).toBeVisible();
  await expect(page.getByRole("region", { name: "Commit graph" })).toContainText("when the terminal opens");
  await expectAccessible(page);
  await holder.enter("exit");
  const bench = workbench(page);
  await bench.ready();
  // The page learns of the attempt that the socket began, and keeps the same shell.
  await bench.run("kept=yes");
  await expect(page.getByRole("tab", { name: /Hints/ })).toBeVisible();
  await bench.run("echo $kept$kept");
  await expect(bench.screen).toContainText("yesyes");
  await holder.screen.page().close();
  await instance.restart("SIGINT", { MAX_TERMINALS: "" });
});
