import { and, eq, isNull } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { organisations, reservedItems, users } from "../../../db/schema";
import { isLoopback, type Settings, urlOf } from "../../base/settings";
import { count } from "../../base/wording";
import type { Isolation } from "../../engine/sandbox/launch";
import { requireAdmin, type User } from "../../people/auth/accounts";
import { canVerifyAddresses, hasSso } from "../../people/auth/admin/settings";
import { lastPassed, mailRoute } from "../../people/auth/admin/setup-checks";
import { describeRule, loadSignUpRule, type SignUpRule } from "../../people/auth/sign-up-rule";

const BACKUP_DAYS = 7;

type StepId = "isolation" | "address" | "mail" | "sign-up" | "organisation" | "reserved" | "admins" | "backup";

/** `detail` says what is true now, and what to do if the step is not done. Commands in it are between backticks. */
export type SetupStep = { id: StepId; title: string; done: boolean; detail: string };

type State = Pick<SetupStep, "done" | "detail">;

const done = (detail: string): State => ({ done: true, detail });
const toDo = (detail: string): State => ({ done: false, detail });

function addressState(settings: Settings): State {
  const url = new URL(urlOf(settings));
  if (!settings.PUBLIC_URL || isLoopback(url.hostname))
    return toDo(`Emails and certificates link to ${url.origin}. Set \`PUBLIC_URL\` to the address that people use.`);
  if (url.protocol !== "https:") return toDo(`${url.origin} is not HTTPS, so passwords travel unencrypted.`);
  return done(`Emails and certificates link to ${url.origin}.`);
}

async function mailState(db: Db, settings: Settings): Promise<State> {
  const route = mailRoute(settings);
  if (!route)
    return toDo(
      "No address can be verified by email, and links are passed on by hand. Set `SMTP_URL` and `MAIL_FROM`.",
    );
  return (await lastPassed(db, "mail", route))
    ? done("The mail server accepted the last test email.")
    : toDo("A mail server is set, but no test email has passed since it was set or last failed.");
}

function signUpState(rule: SignUpRule, settings: Settings): State {
  if (!rule.chosen) return toDo("Anyone who can reach this site can create an account, and nobody has chosen that.");
  if (rule.mode === "sso" && !hasSso(settings)) return toDo("Sign-up needs single sign-on, which is no longer set up.");
  if (rule.mode === "domain" && !canVerifyAddresses(settings))
    return toDo("Sign-up needs a verified address, and this site can no longer verify one.");
  return done(describeRule(rule).replace("You need", "People need"));
}

function backupState(at: Date | undefined, now: Date): State {
  if (!at)
    return toDo("None is recorded. Run `gitproof backup FILE` on a schedule. Other tools' backups are not seen here.");
  const days = Math.max(0, Math.floor((now.getTime() - at.getTime()) / 86_400_000));
  const detail = `\`gitproof backup\` last finished ${days === 0 ? "less than a day" : count(days, "day")} ago.`;
  return { done: days < BACKUP_DAYS, detail };
}

/** Every tick is worked out from the instance as it is now, so a step can come undone again. */
export async function loadChecklist(
  db: Db,
  options: { user: User | undefined; settings: Settings; isolation: Isolation; now?: Date },
): Promise<SetupStep[]> {
  const { user, settings, isolation, now = new Date() } = options;
  requireAdmin(user);
  const [mail, rule, orgs, reserved, admins, backedUp] = await Promise.all([
    mailState(db, settings),
    loadSignUpRule(db),
    db.$count(organisations),
    db.$count(reservedItems),
    db.$count(users, and(eq(users.role, "admin"), isNull(users.suspendedAt))),
    lastPassed(db, "backup"),
  ]);
  return [
    {
      id: "isolation",
      title: "Isolate terminals",
      ...(isolation.isolated
        ? done("On this server, each terminal runs in a sandbox.")
        : toDo("This server has no sandbox, so only administrators get a terminal. `gitproof doctor` says why.")),
    },
    { id: "address", title: "Give the site a public address", ...addressState(settings) },
    { id: "mail", title: "Set up email", ...mail },
    { id: "sign-up", title: "Choose who can sign up", ...signUpState(rule, settings) },
    {
      id: "organisation",
      title: "Create an organisation",
      ...(orgs > 0
        ? done(`This site has ${count(orgs, "organisation")}.`)
        : toDo("It holds your teams, assessments and candidates.")),
    },
    {
      id: "reserved",
      title: "Reserve items for assessments",
      ...(reserved > 0
        ? done(`Practice leaves out ${count(reserved, "reserved item")}.`)
        : toDo("Every built-in item is in practice, where its answer can be read.")),
    },
    {
      id: "admins",
      title: "Add a second administrator",
      ...(admins > 1
        ? done(`This site has ${admins} administrators.`)
        : toDo("If you lose your account, nobody can manage this site.")),
    },
    { id: "backup", title: "Back up every week", ...backupState(backedUp, now) },
  ];
}
