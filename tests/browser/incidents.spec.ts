import { connect } from "../../db/client";
import { readSettings } from "../../lib/base/settings";
import { ensureSecret } from "../../lib/people/auth/secrets";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { PACKS, REPAIR, sitIncident } from "../support/incident-sittings";
import { addUser } from "../support/rows";
import { startServerOnNewDatabase } from "../support/server";
import { expect, expectAccessible, test, workbench } from "./fixtures";

/** The hidden goals, causes, hints and debriefs of both faults. */
const SECRETS =
  /regression-gone|The regression in|fix-back|is back\.|broke it|merge dropped|bad-commit|lost-fix|Symptoms first|Reproduce it/;
const STAGED = "pushed is still on";

let server: Awaited<ReturnType<typeof startServerOnNewDatabase>>;
test.beforeAll(async () => {
  server = await startServerOnNewDatabase({ PACKS });
});
test.afterAll(() => server.stop());

const region = (page, name) => page.getByRole("region", { name, exact: true });
const tab = (page, name) => page.getByRole("tab", { name });
const click = (page, name) => page.getByRole("button", { name }).click();
const sent = async (page) => (await page.request.get(page.url())).text();

test("an incident is worked through: a colleague's push, a reload, a rewind, the files and a pass", async ({
  page,
}) => {
  const bench = workbench(page);
  const messages = page.getByRole("list", { name: "Messages" }).getByRole("listitem");
  const keep = page.getByRole("list", { name: "Keep" });
  const reads = [];
  page.on("request", (request) => request.url().endsWith("/files") && reads.push(request));
  await page.goto(`${server.url}/scenarios/wrong-total`);
  await bench.ready();
  await expect(region(page, "Ticket")).toContainText("About 15 minutes");
  await tab(page, "Messages 1 unread").click();
  await expect(messages).toHaveText([/Customers are waiting/]);
  await tab(page, "Commits").click();
  await bench.check("Not yet. 0 of 1 goal met.");
  await expect(page.getByRole("list", { name: "Goals" })).toContainText("The cause is found and repaired.");
  expect(await sent(page)).not.toMatch(SECRETS);

  await bench.run("git push");
  await expect(bench.screen).toContainText("[rejected]");
  await expect(page.getByTestId("new-messages")).toContainText("I have pushed List the opening hours");
  await expect(keep).toContainText(STAGED);
  await page.reload();
  await click(page, "Unread message from Owen");
  await expect(messages).toHaveCount(2);
  await click(page, "Rewind");
  await click(page, "before clear; git push");
  await expect(messages).toHaveCount(1);
  await expect(keep).not.toContainText(STAGED);
  await bench.ready();

  expect(reads).toEqual([]);
  await tab(page, "Files").click();
  await expect(page.getByRole("treeitem")).toHaveCount(5);
  await page.getByLabel("Filter the files").fill("tot");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(region(page, "File")).toContainText("2# Adds up prices");
  await bench.run("echo '# Checked' >>total");
  await expect(page.getByRole("treeitem")).toHaveText(["total modified"]);
  await expect(region(page, "File")).toContainText("# Checked");
  await click(page, "Uncommitted changes");
  await expect(region(page, "Not staged")).toContainText("+# Checked");
  await expectAccessible(page);

  await bench.run(`${REPAIR}; git push || { git pull -q --rebase; git push; }`);
  await expect(tab(page, "Messages 1 unread")).toBeVisible();
  await bench.check("Passed.");
  await expect(page.getByRole("list", { name: "Goals" })).toContainText(/The (regression in|fix).*It is right\./);
  await tab(page, "Debrief").click();
  await expect(region(page, "The true cause")).toContainText(/broke it|merge dropped/);
  await click(page, "Try another variant");
  await expect(page.getByRole("button", { name: "Check", exact: true })).toBeVisible();
});

test("a sitting is never sent a hidden goal, and gets a staged one when its event happens", async ({ page }) => {
  const { db, close } = connect(server.settings.DATABASE_URL, { max: 1 });
  const user = await addUser(db);
  const { sitting } = await sitIncident(db, user);
  const cookie = await issueCookie(db, readSettings({ AUTH_SECRET: await ensureSecret(db, "auth") }), user.id);
  await close();
  const [, name, value] = /^(.*?)=(.*)$/.exec(cookie);
  await page.context().addCookies([{ name, value, url: server.url }]);

  const bench = workbench(page);
  await page.goto(`${server.url}/sittings/${sitting.id}`);
  await bench.ready();
  await expect(page.getByRole("list", { name: "Goals" })).toContainText("would give the cause away");
  const before = await sent(page);
  expect(before).not.toContain(STAGED);
  await bench.run("git push");
  await expect(page.getByRole("list", { name: "Keep" })).toContainText(STAGED);
  const after = await sent(page);
  expect(after).toContain(STAGED);
  expect(before + after).not.toMatch(SECRETS);
  expect(before + after).not.toMatch(/rival-kept|old tip|The cause is found/);
});
