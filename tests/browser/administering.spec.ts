import { migratedDatabase } from "../support/database-urls";
import { mailbox } from "../support/inboxes";
import { expect, expectAccessible, fillAccount, PASSWORD, test, workbench } from "./fixtures";

test("a new administrator closes sign-up, invites someone, and suspends them", async ({
  page,
  browser,
  baseURL,
  instance,
}) => {
  const box = await mailbox();
  const { DATABASE_URL } = instance.server.settings;
  await instance.restart("SIGINT", { DATABASE_URL: await migratedDatabase(), ...box.settings });
  try {
    await page.goto(instance.server.claimUrl());
    await fillAccount(page, "Claim this instance");
    await expect(page.getByText("1 of 8 done")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("link", { name: "Sign-up settings" }).click();
    await page.getByRole("radio", { name: "By invitation" }).check();
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.getByText("Saved.")).toBeVisible();
    await page.getByRole("button", { name: "Send a test email" }).click();
    await expect(page.getByText(/^250 /)).toBeVisible();
    await expectAccessible(page);

    const invited = await (await browser.newContext({ baseURL })).newPage();
    await invited.goto("/sign-up");
    await expect(invited.getByText("You need an invitation")).toBeVisible();
    await page.getByRole("link", { name: "Accounts" }).click();
    await page.getByLabel("Invite someone").fill("noor@example.com");
    await page.getByRole("button", { name: "Invite", exact: true }).click();
    const invitation = () => box.mails.find(({ to }) => to.includes("noor@example.com"));
    await expect.poll(invitation).toBeDefined();
    await invited.goto(/http\S+/.exec(invitation().text)[0]);
    await invited.getByLabel("Password").fill(PASSWORD);
    await invited.getByRole("button", { name: "Create account" }).click();
    await expect(invited.getByRole("heading", { name: "Your progress" })).toBeVisible();
    await workbench(invited).open("committed-on-main");

    await page.getByRole("searchbox").fill("noor");
    await page.getByRole("link", { name: /noor@example.com Verified/ }).click();
    await page.getByRole("button", { name: "Suspend" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Suspend" }).click();
    await expect(invited.getByText("You have been signed out")).toBeVisible();
    await invited.goto("/sign-in");
    await fillAccount(invited, "Sign in", "noor@example.com");
    await expect(invited.getByText("This account is suspended")).toBeVisible();
    await invited.context().close();

    await page.goto("/");
    await expect(page.getByText("3 of 8 done")).toBeVisible();
    await page.getByRole("button", { name: "Dismiss" }).click();
    await expect(page.getByRole("heading", { name: "Your progress" })).toBeVisible();
    await page.goto("about:blank");
  } finally {
    await instance.restart("SIGINT", { DATABASE_URL, SMTP_URL: "", MAIL_FROM: "" });
    box.close();
  }
});
