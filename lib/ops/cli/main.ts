import fs from "node:fs";
import path from "node:path";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { z } from "zod";
import { AppError, messageOf } from "../../base/errors";
import { ROOT } from "../../base/paths";
import { CODE_PAGES } from "../../base/text";
import { note, printJson } from "./output";

const PACK_HELP = "an extra pack's folder, in place of those in PACKS";
const JSON_HELP = "print one JSON value";

function whole(min: number, max: number): (text: string) => number {
  const schema = z.string().regex(/^\d+$/).transform(Number).pipe(z.number().min(min).max(max));
  return (text) => {
    const { data } = schema.safeParse(text);
    if (data === undefined) throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
    return data;
  };
}

/** Each command loads its own code, so that `try` and `content` start without the database or Next. */
function program(finish: (status: number) => void): Command {
  const { version } = z
    .object({ version: z.string() })
    .parse(JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")));
  const cli = new Command("gitproof").description("Learn, prove and assess Git skill.").version(version).exitOverride();
  cli
    .command("serve")
    .description("start the web app; reads PORT, HOST, DATA_DIR and DATABASE_URL")
    .action(async () => finish(await (await import("./serve")).serve()));
  cli
    .command("worker")
    .description("grade sittings and deliver mail and webhooks, with no web app; needs DATABASE_URL")
    .action(async () => finish(await (await import("./worker")).worker()));
  cli
    .command("demo")
    .description("start a separate, throwaway instance with sample heat maps and reports")
    .option("--port <n>", "where it listens on loopback; 0 takes a free port", whole(0, 65_535), 0)
    .action(async (options) => finish(await (await import("./demo")).demo(options)));
  cli
    .command("doctor")
    .description("say what is present, what is missing, and how to fix it")
    .option("--json", JSON_HELP)
    .action(async (options) => finish(await (await import("./doctor")).doctor(options)));
  cli
    .command("backup")
    .description("write the whole database to one file; the server may be running")
    .argument("<file>", "such as gitproof.tar.gz")
    .option("--overwrite", "replace the file if it exists")
    .option("--json", JSON_HELP)
    .action(async (file, options) => finish(await (await import("./backup")).backupCommand(file, options)));
  cli
    .command("restore")
    .description("load a backup, all of it or none; stop the server first")
    .argument("<file>", "a backup made by this version or an earlier one")
    .option("--replace", "discard the data that the database has now")
    .option("--json", JSON_HELP)
    .action(async (file, options) => finish(await (await import("./backup")).restoreCommand(file, options)));
  const content = cli.command("content").description("work with questions and scenarios");
  content
    .command("list")
    .description("list every question, scenario and exam")
    .option("--pack <folder>", PACK_HELP)
    .option("--json", JSON_HELP)
    .action(async (options) => finish((await import("./content")).listContent(options)));
  content
    .command("search")
    .description("find lessons, questions and scenarios, best first")
    .argument("<text...>", "words, a question, a flag such as --force-with-lease, or an error message")
    .option("--pack <folder>", PACK_HELP)
    .option("--json", JSON_HELP)
    // Git's flags are things to search for.
    .allowUnknownOption()
    .action(async (words, options) => finish((await import("./content")).searchContent(words.join(" "), options)));
  content
    .command("verify")
    .description("check schemas, and run proofs, solutions and mistakes; exit 1 on any fault")
    .argument("[id...]", "questions, scenarios or exams; all of them by default")
    .option("--seeds <n>", "how many seeds to try, from 0", whole(1, 1000), 1)
    .option("--pack <folder>", "verify just the extra pack in this folder")
    .option("--all-orders", "run every order of an order question, not only those next to a right one")
    .option("--json", JSON_HELP)
    .action(async (ids, options) => finish(await (await import("./content")).verifyContent(ids, options)));
  content
    .command("new")
    .description("start a question or a scenario that already verifies, and its pack if need be")
    .addArgument(new Argument("<kind>").choices(["question", "scenario"]))
    .argument("<id>", "its permanent id, such as our-release-tag")
    .requiredOption("--pack <folder>", "the extra pack to add it to")
    .option("--topic <domain/topic>", "where it belongs", "branching/tags")
    .option("--json", JSON_HELP)
    .action(async (kind, id, options) => finish((await import("./new")).newContent(kind, id, options)));
  content
    .command("stats")
    .description("count the questions, and measure how well blind guessing does")
    .argument("[domain...]", "count by topic within these")
    .option("--json", JSON_HELP)
    .action(async (domains, options) => finish((await import("./stats")).contentStats(domains, options)));
  cli
    .command("try")
    .description("open a scenario in a sandbox, then grade it; exit 0 passed, 1 failed, 2 error")
    .argument("<id>", "a scenario")
    .option("--seed <n>", "which variant", whole(0, 2 ** 31 - 1), 0)
    .option("--pack <folder>", PACK_HELP)
    .option("--script <file>", "run this with bash in the repository, instead of opening a shell")
    .option("--typed", "run the script a line at a time, as if typed, so that findings see each step")
    .option("--hints", "show the hints that apply at the end, or with --typed after each line")
    .option("--json", JSON_HELP)
    .action(async (id, options) => finish(await (await import("./try")).tryScenario(id, options)));
  cli
    .command("roster")
    .description("show who an import of this file would invite; exit 1 if nobody")
    .argument("<file>", "a CSV or .xlsx file, or a list of addresses")
    .option(
      "--column <number=use>",
      "say what a column is for, such as 3=email or 5=none; may be repeated",
      (choice: string, earlier: string[] = []) => [...earlier, choice],
    )
    .option("--sheet <name>", "which sheet of a workbook to read")
    .addOption(new Option("--encoding <name>", "if it is not UTF-8 or UTF-16").choices(Object.keys(CODE_PAGES)))
    .option("--json", JSON_HELP)
    .action(async (file, options) => finish(await (await import("./roster")).previewRosterFile(file, options)));
  cli
    .command("simulate")
    .description("measure the mastery model on simulated learners of known skill")
    .option("--learners <n>", "how many of each kind", whole(10, 100_000), 2000)
    .option("--seed <n>", "which run", whole(0, 2 ** 31 - 1), 0)
    .option("--json", JSON_HELP)
    .action(async (options) => finish((await import("./simulate")).simulate(options)));
  return cli;
}

export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may leave before the output ends.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  try {
    await program((status) => {
      process.exitCode = status;
    }).parseAsync(argv);
  } catch (error) {
    const usage = error instanceof CommanderError;
    if (usage && error.exitCode === 0) return;
    process.exitCode = 2;
    if (argv.includes("--json")) printJson({ error: messageOf(error) });
    if (error instanceof AppError) note(error.message);
    else if (!usage) console.error(error);
  }
}
