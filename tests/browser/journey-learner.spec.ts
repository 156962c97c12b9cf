import fs from "node:fs";
import { sql } from "drizzle-orm";
import { ordinaryScenarios } from "../../lib/engine/content/item";
import { TYPE_LABELS } from "../../lib/engine/questions/question-types";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { migratedDatabase } from "../support/database-urls";
import { draftFor } from "../support/sittings";
import { expect, expectAccessible, PASSWORD, pack, test, workbench } from "./fixtures";
import { keyboard } from "./keyboard";
import { room } from "./sitting-room";

const ZONE = "Asia/Tokyo";
test.use({ timezoneId: ZONE });

const nextStep = (page) => page.getByRole("region", { name: "Next step" });
const shows = (page, text) => expect(page.getByText(text).first()).toBeVisible();
const heading = (page, name) => expect(page.getByRole("heading", { name })).toBeVisible();

async function arriveAt(page, name) {
  await heading(page, name);
  await expectAccessible(page);
}

/** Chooses the first option. A page's keys work a moment after it is drawn. */
function chooseFirst(page) {
  return expect(async () => {
    await page.keyboard.press("1");
    await expect(page.locator('input[value="0"]')).toBeChecked({ timeout: 2000 });
  }).toPass();
}

async function guess(page, place) {
  await shows(page, place);
  await chooseFirst(page);
  await page.keyboard.press("Enter");
  await heading(page, "The idea");
  await expect(page.getByRole("link", { name: /^(Next question|See your results)$/ })).toBeInViewport();
  await page.keyboard.press("Enter");
}

async function firstVisit({ page, keys, bench }) {
  await page.goto("/");
  await arriveAt(page, "Know Git.");
  await expect(page.getByRole("list", { name: "Who it is for" })).toContainText(/interview.*team.*Hiring/);
  await keys.link("Try a scenario");
  await bench.ready();
  const terminal = page.getByLabel("Terminal input");
  await expect(terminal).toBeFocused();
  await page.keyboard.type("git stat\t");
  await expect(terminal).toBeFocused();
  await expect(page.getByText("Shift+Tab leaves")).toBeVisible();
  await keys.press("Control+c", "Shift+Tab");
  await expect(page.getByRole("button", { name: "Start over" })).toBeFocused();
  await keys.use(page.getByRole("list", { name: "Commits" }).getByRole("button").first());
  await shows(page, "diff --git");
  await expectAccessible(page);
  await keys.link("Gitproof");
  await arriveAt(page, "Your progress");
}

async function placementAndPlan({ page, keys }) {
  await keys.menu("Plan");
  await keys.use(page.getByRole("radio", { checked: true }), "ArrowRight");
  const friday = new Date(Date.now() + 5 * 86_400_000);
  const date = friday.toLocaleDateString("en-US", {
    timeZone: ZONE,
    day: "2-digit",
    month: "2-digit",
    year: "numeric",
  });
  await keys.type(page.getByLabel("Date, if you have one"), date.replaceAll("/", ""));
  await expectAccessible(page);
  await keys.button("Make the plan");
  await shows(page, "in 5 days");
  await arriveAt(page, "Study plan: Senior developer");

  await keys.button("Take the placement test");
  for (let at = 1; at <= 15; at++) await guess(page, `Question ${at} of 15`);
  await shows(page, "Estimated skill");
  await expectAccessible(page);
  await keys.link("See the plan");
  await keys.use(page.getByRole("button", { name: /^Start: .*: \d+ questions/ }).first());
  await shows(page, /Question 1 of \d+/);
}

async function practiseEachType({ page, keys }) {
  const asked = () => pack.questions.get(new URL(page.url()).pathname.split("/")[2]);
  const choose = () => chooseFirst(page).then(() => keys.press("Enter"));
  const answers = {
    single: choose,
    multiple: choose,
    predict: choose,
    order: () => keys.press("2", "ArrowUp", "Enter"),
    async command() {
      await page.keyboard.type(`${asked().answers[0].command}\n`);
      await shows(page, "That is right.");
    },
    async open() {
      await page.keyboard.type("As I would say it.");
      await keys.press("Control+Enter");
      await heading(page, "A model answer");
      await keys.press("3", "Enter");
    },
  };
  for (const [type, label] of Object.entries(TYPE_LABELS)) {
    await keys.menu("Questions");
    await keys.type(page.getByRole("combobox", { name: "Type" }), label);
    await expect(page).toHaveURL(`/questions?type=${type}`);
    if (type === "single") await expectAccessible(page);
    await keys.use(page.getByRole("list", { name: "Questions" }).getByRole("link").first());
    await shows(page, "Report a problem");
    await expectAccessible(page);
    await answers[type]();
    await shows(page, /^That is (not )?right\.$|^Self-marked: 1 of \d points$/);
    await expectAccessible(page);
  }
}

async function scenarioAndAccount({ page, keys, bench }) {
  await keys.menu("Scenarios");
  await arriveAt(page, "Scenarios");
  await keys.menu("Questions");
  await keys.type(page.getByLabel("Search questions"), "meant for a branch of their own");
  await expect(page).toHaveURL(/their\+own/);
  await keys.use(page.locator('a[href^="/questions/new-branch-after-the-commits"]'));
  await keys.link("Do it in a real repository");
  await bench.ready();
  await keys.run("git branch feature");
  await keys.use(page.getByRole("button", { name: "Check", exact: true }), "Space");
  await expect(bench.verdict).toContainText("Not yet. 1 of 2 goals met.");
  await expect(page.getByRole("list", { name: "Goals" })).toContainText("main is 2 commits ahead");
  await expectAccessible(page);
  // A scenario passed after seeing its solutions is due for review the next day, which `nextDay` relies on.
  await keys.use(page.getByRole("tab", { name: "Task" }), "ArrowLeft");
  await keys.button("Give up and show the solutions");
  await arriveAt(page, "The usual solution");
  await keys.run("git reset --hard origin/main");
  await keys.press("Control+Enter");
  await expect(bench.verdict).toContainText("Passed.");
  await expect(page.locator('a[href="/questions/new-branch-after-the-commits"]')).toBeAttached();

  await keys.link("Sign up");
  await shows(page, "Everything you have done as a guest is added to your account.");
  await expectAccessible(page);
  await keys.type(page.getByLabel("Email"), "zoe@example.com");
  await keys.type(page.getByLabel("Password"), `${PASSWORD}\n`);
  await expect(bench.verdict).toContainText("Passed.");
  await bench.ready();

  await keys.menu("Review");
  await arriveAt(page, "Nothing is due today");
  await keys.link(ZONE);
  await keys.type(page.getByLabel("Name"), "Zoë Ångström\n");
  await shows(page, "Saved.");
  await expectAccessible(page);
}

/** Moves the answer log a day into the past, and returns each question's results. */
function passADay(instance) {
  return instance.withDb(async (db) => {
    // This role skips the trigger that refuses updates to the log.
    await db.execute(sql`set session_replication_role = replica`);
    await db.execute(sql`update answers set created_at = created_at - interval '1 day'`);
    const rows = await db.execute(sql`select array_agg(outcome = 'right' order by id) as results from answers
      where kind <> 'verdict' and outcome in ('right', 'wrong') group by item_id`);
    return rows.map(({ results }) => results);
  });
}

async function nextDay({ page, keys, bench, instance }) {
  const results = await passADay(instance);
  const missed = results.filter(([first]) => !first);
  const mastered = results.filter((each) => each.at(-1));
  await instance.restart("SIGKILL");
  await page.goto("/");
  const marked = [...pack.questions.values()].filter(({ type }) => type !== "open");
  await shows(
    page,
    `${mastered.length} of ${marked.length} questions, and passed 1 of ${ordinaryScenarios(pack).size}`,
  );
  await expect(nextStep(page)).toContainText(`Review ${missed.length} questions`);
  await expect(page.getByRole("link", { name: "Reset: Too early to say" })).toBeVisible();
  await expectAccessible(page);

  await keys.button("Start the review");
  await guess(page, `Question 1 of ${missed.length}`);
  await shows(page, "Question 2 of");
  await keys.menu("Review");
  await shows(page, `Review ${missed.length - 1} questions`);
  await expectAccessible(page);
  await keys.button("Solve a new variant");
  await bench.ready();
  await keys.press("Control+Enter");
  await expect(bench.verdict).toContainText("Not yet.");

  await keys.link("Gitproof");
  await expect(page.getByRole("figure")).toContainText(/Estimated skill: \d+%, from \d+% on/);
  await keys.use(page.getByRole("link", { name: /^Reset: / }));
  await shows(page, "Mastery here needs 3 items right");
  await expectAccessible(page);
}

/** Answers the item on the screen, as someone who knows the answer or someone who does not. */
async function answer({ page, keys }, sitting, item, right = true) {
  await heading(page, new RegExp(`^${item.position} of `));
  const { picked, text } = draftFor(sitting, item, right);
  if (text) return page.keyboard.type(text);
  if (item.question.type !== "order") return keys.press(...picked.map((position) => String(position + 1)));
  const order = [...picked.keys()];
  for (const [place, step] of picked.entries()) {
    const at = order.indexOf(step);
    await keys.press(String(at + 1), ...Array(at - place).fill("ArrowUp"));
    order.splice(place, 0, ...order.splice(at, 1));
  }
}

async function mockInterview(learner) {
  const { page, keys, bench, instance } = learner;
  await keys.menu("Interview");
  await keys.use(page.getByLabel("40 minutes"), "ArrowLeft");
  await expectAccessible(page);
  await keys.button("Start the interview");
  const { sitting, items, status } = await room(page, instance);
  await keys.type(page.getByLabel("Your answer"), "<b>My</b> answer");
  await keys.button("Hear the follow-up");
  await keys.type(page.getByLabel("Follow-up."), "And my second");
  await expectAccessible(page);
  await keys.use(page.getByRole("button", { name: "Item 1:" }), "ArrowRight");
  await keys.press("ArrowRight", "Enter");
  await answer(learner, sitting, items[2]);
  await keys.use(page.getByRole("button", { name: "Item 3:" }), "ArrowRight");
  await keys.press("ArrowRight", "ArrowRight", "Enter");
  await bench.ready();
  await keys.run("git status");
  await page.keyboard.type("cat\n");
  await expect(bench.status).toHaveText("Saves at the next prompt");
  await keys.button("To the summary");
  await shows(page, "When you left item 6, a command was running");
  await expect(status).toHaveText("Saved");
  await keys.button("Hand in");

  const debrief = page.getByRole("region", { name: "Debrief" }).getByRole("article").first();
  const [mistake] = pack.questions.get(items[0].question.id).mistake.match(/[a-z ]{12,}/);
  for (const text of ["<b>My</b> answer", "And my second", mistake.trim()]) await expect(debrief).toContainText(text);
  await shows(page, "with 1 answer still to mark");
  await keys.press("2", "Enter");
  await expect(debrief).toContainText("Self-marked: 1 of");
  await shows(page, "partly self-marked");
  await shows(page, /^1 of 7 \(14%\)$/);
  await expectAccessible(page);
  await keys.use(page.getByRole("link", { name: /6\. Not passed/ }));
  await expect(page.getByRole("region", { name: "What you ran" })).toContainText("git status");
  await expectAccessible(page);
}

async function exam(learner) {
  const { page, keys, bench, instance } = learner;
  await keys.menu("Exams");
  await arriveAt(page, "With a certificate");
  await keys.use(page.getByRole("link", { name: /^Git Associate/ }));
  await shows(page, "It will be issued to Zoë Ångström");
  await expectAccessible(page);
  await keys.button("Start the exam");
  const { sitting, items, status } = await room(page, instance);
  const missed = items.find(({ question }) => question?.type === "single");
  for (const item of items.slice(0, -4)) {
    await answer(learner, sitting, item, item !== missed);
    if (item === missed) await keys.press("f").then(() => expectAccessible(page));
    await keys.press("Control+Enter");
  }

  const { solutions } = await instance.withDb((db) => loadVariant(db, items.at(-4).attempt.variantId));
  const script = Buffer.from(solutions[0].script).toString("base64");
  await bench.ready();
  await keys.run(`echo ${script} | base64 -d >/tmp/s; EDITOR=true bash /tmp/s >/dev/null 2>&1 </dev/null`);
  await expect(page.getByRole("button", { name: /^(Check|Show .* hint)$/ })).toHaveCount(0);
  await expectAccessible(page);
  await keys.button("Finish");
  await shows(page, "37 of 40 answered, 1 flagged.");
  await expect(status).toHaveText("Saved");
  await expectAccessible(page);
  await keys.button("Hand in");

  await shows(page, "39 of 52");
  await expect(page.getByRole("status")).toHaveText("75% Passed");
  const toStudy = page.getByRole("region", { name: "What to study" }).getByRole("link");
  await expect(toStudy.first()).toHaveAttribute("href", /^\/topics\//);
  await expect(page.getByRole("link", { name: "Drill Remotes" })).toHaveAttribute(
    "href",
    "/exams/git-associate/sections/remotes",
  );
  await expectAccessible(page);
  await keys.use(page.getByRole("link", { name: /\d\. Wrong/ }));
  await shows(page, "That is not right.");
  await keys.link("Git Associate");
}

async function certificate({ page, keys, stranger }) {
  await keys.link("Your certificate");
  await expect(page.getByRole("article")).toContainText(/Zoë Ångström.*Git Associate.*not proctored/);
  expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect((await stranger.request.get(page.url())).status()).toBe(404);
  await keys.button("Make it public");
  await shows(page, "It is public");
  await expectAccessible(page);
  await stranger.goto(await page.getByLabel("The certificate's link").inputValue());
  await expect(stranger.getByRole("status")).toContainText("Valid.");

  const [download] = await Promise.all([page.waitForEvent("download"), keys.link("Download as an Open Badge")]);
  const token = fs.readFileSync(await download.path(), "utf8");
  const [header, claims] = token.split(".", 2).map((part) => JSON.parse(Buffer.from(part, "base64url")));
  const fetched = async (url) => (await stranger.request.get(url)).json();
  expect([(await fetched(header.kid)).kty, (await fetched(claims.iss)).id]).toEqual(["RSA", claims.iss]);

  const theirs = keyboard(stranger);
  await theirs.link("Gitproof");
  await theirs.link("Verify it");
  async function verify(text, outcome) {
    const [chooser] = await Promise.all([
      stranger.waitForEvent("filechooser"),
      theirs.use(stranger.getByLabel("The Open Badge file"), "Space"),
    ]);
    await chooser.setFiles({ name: "badge.jws", mimeType: "text/plain", buffer: Buffer.from(text) });
    await theirs.button("Verify");
    await expect(stranger.getByRole("status")).toContainText(outcome);
  }
  await verify(token.replace(/\.ey(.{40})./, ".ey$1-"), "Not valid.");
  await verify(token, "Valid.");
  await expectAccessible(stranger);
  await keys.button("Revoke this certificate");
  await keys.type(page.getByLabel("Reason"), "Wrong name\n");
  await expect(page.getByRole("status")).toContainText("Revoked on");
  await verify(token, "Revoked.");
  expect((await fetched(claims.credentialStatus.id)).revokedCredentials).toEqual([{ id: claims.id, revoked: true }]);

  await keys.menu("Exams");
  await arriveAt(page, "Your certificates");
  await keys.use(page.getByRole("region", { name: "With a certificate" }).getByRole("link").first());
  await shows(page, "You can take it again from");
}

test("someone with an interview on Friday goes from a first visit to a certificate, by keyboard alone", async ({
  page,
  browser,
  instance,
}) => {
  test.slow();
  await instance.restart("SIGINT", { DATABASE_URL: await migratedDatabase() });
  const stranger = await browser.newPage();
  const learner = { page, stranger, instance, keys: keyboard(page), bench: workbench(page) };
  const stages = [firstVisit, placementAndPlan, practiseEachType, scenarioAndAccount, nextDay, mockInterview];
  for (const stage of [...stages, exam, certificate]) await test.step(stage.name, () => stage(learner));
  await stranger.close();
});
