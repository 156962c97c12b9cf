import { connect } from "../../db/client";
import { reportLinkSchema, shareReport } from "../../lib/assessing/assessments/panel/report-links";
import { readSettings } from "../../lib/base/settings";
import { ensureSecret } from "../../lib/people/auth/secrets";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { INCIDENT, incidentTakeHome, PACKS } from "../support/incident-sittings";
import { startServerOnNewDatabase } from "../support/server";
import { expect, test } from "./fixtures";

// Its server has the tests' own small incidents.
test.use({ baseURL: "" });

test("a closing note loses nothing, and a report shows it beside a cause that a shared link does not have", async ({
  page,
  context,
}) => {
  const { url, settings, stop } = await startServerOnNewDatabase({ PACKS });
  const { db, close } = connect(settings.DATABASE_URL, { max: 2 });
  try {
    const { org, begin } = await incidentTakeHome(db);
    const secret = readSettings({ AUTH_SECRET: await ensureSecret(db, "auth") });
    const [name, value] = (await issueCookie(db, secret, org.owner.id)).split("=");
    await context.addCookies([{ name, value, url }]);
    const note = page.getByRole("textbox", { name: "Closing note" });
    const status = page.getByTestId("save-status");

    await page.goto(`${url}/scenarios/${INCIDENT}`);
    await note.fill("First words");
    await expect(status).toHaveText("Saved");
    let path = "";
    await page.route("**/note", (route) => {
      path = route.request().url();
      return route.abort("internetdisconnected");
    });
    await note.fill("Typed with no connection");
    await expect(status).toHaveText("Not saved");
    await page.request.post(path, { data: { revision: 1, text: "From another tab" } });
    page.once("dialog", (dialog) => dialog.accept());
    await page.reload();
    await page.unroute("**/note");
    await expect(note).toHaveValue("Typed with no connection");
    await expect(page.getByText("From another tab")).toBeVisible();
    await page.getByRole("button", { name: "Keep what I typed here" }).click();
    await expect(status).toHaveText("Saved");
    expect((await (await page.request.get(path)).json()).text).toBe("Typed with no connection");

    const { assignment, sitting, variant, own } = await begin("lost-fix");
    await context.addCookies([{ name: `${name.replace("session", "candidate")}.1`, value: assignment.token, url }]);
    await page.goto(`${url}/sittings/${sitting.id}`);
    await expect(page.getByTestId("session-status")).toHaveText("Saved");
    await page.getByRole("button", { name: "Finish", exact: true }).click();
    await expect(page.getByText("Item 1 has no closing note")).toBeVisible();
    await page.getByRole("button", { name: /^Item 1:/ }).click();
    await note.fill("<b>A merge</b> lost it");
    await expect(status).toHaveText("Saved");
    await org.handIn({ own });

    const link = await shareReport(db, org.access, { id: assignment.id, ...reportLinkSchema.parse({}) });
    const words = ["&lt;b&gt;A merge&lt;/b&gt; lost it", variant.values.bug_subject, "lost-fix", "fix-back"];
    async function wordsAt(address) {
      const html = await (await page.request.get(url + address)).text();
      return words.filter((word) => html.includes(word));
    }
    expect(await wordsAt(`/orgs/${org.id}/reports/${assignment.id}`)).toEqual(words);
    expect(await wordsAt(`/shared/${link.token}`)).toEqual(words.slice(0, 1));
    await page.close();
  } finally {
    await Promise.all([close(), stop()]);
  }
});
