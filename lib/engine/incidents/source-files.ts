import type { Base, Plan } from "../content/incident";
import type { Sandbox } from "../sandbox/sandbox";
import { sendTexts } from "../sandbox/send-texts";
import { quote } from "../sandbox/shell-files";
import { fastImportStream } from "./fast-import";
import type { FileEdit } from "./file-edits";
import { historyOf } from "./history";
import { type SpareChange, spareChangesOf } from "./spare-changes";

// What `content/shell/incident.sh` finds in `$TMPDIR/source`.

type Texts = [name: string, text: string | undefined][];

function shellOf(edit: FileEdit): string {
  const path = quote(edit.path);
  switch (edit.does) {
    case "write":
      return `__write ${path} ${quote(edit.text)}\n${edit.executable ? `chmod +x ${path}\n` : ""}`;
    case "append":
      return `printf %s ${quote(edit.text)} >>${path}\n`;
    case "edit":
      return `__edit ${path} ${quote(edit.before)} ${quote(edit.after)}\n`;
    case "move":
      return `__write ${quote(edit.to)} ''\nmv ${path} ${quote(edit.to)}\n`;
    case "delete":
      return `rm ${path}\n`;
  }
}

function changeTexts({ id, author, fields, commits }: SpareChange): Texts {
  const paths = [...new Set(commits.flatMap(({ edits }) => edits.map(({ path }) => path)))];
  const subjects = commits.map(({ message }) => message.split("\n")[0]);
  const derived = {
    author,
    subject: subjects[0],
    subjects: subjects.join("\n"),
    path: paths[0],
    paths: paths.join(" "),
    count: String(commits.length),
  };
  const texts: Texts = [
    ...Object.entries({ ...fields, ...derived }),
    ...commits.flatMap(
      ({ message, edits }, index): Texts => [
        [`${index + 1}.message`, message],
        [`${index + 1}.edits`, edits.map(shellOf).join("")],
      ],
    ),
  ];
  return texts.map(([name, text]) => [`changes/${id}/${name}`, text]);
}

function baseTexts(base: Base, seed: number): Texts {
  const changes = spareChangesOf(base);
  const facts = Object.entries({ project: base.project, ...base.facts });
  const people = Object.values(base.people).filter((name) => !name.endsWith("[bot]"));
  return [
    ["history", fastImportStream(historyOf(base), seed)],
    ["facts.sh", facts.map(([name, text]) => `value ${name} ${quote(text.trim())}\n`).join("")],
    ["people", people.map((name) => `${name}\n`).join("")],
    [
      "changes/index",
      changes.map(({ id, kind, commits, near = "" }) => `${id} ${kind} ${commits.length} ${near}\n`).join(""),
    ],
    ...changes.flatMap(changeTexts),
  ];
}

/** A set-up script has the path that it has in its pack, so that an error can name it. */
function planTexts({ id: incident, fault, events, setup, server }: Plan): Texts {
  const numbered = (index: number, id: string): string => `${String(index).padStart(2, "0")}-${id}.sh`;
  const servers = [...events, fault, { id: incident, server }];
  return [
    [`incidents/${incident}/setup.sh`, setup],
    [`faults/${fault.id}/setup.sh`, fault.setup],
    ["event-ids", events.map(({ id }) => `${id}\n`).join("")],
    ...events.map(({ id, setup: text }): Texts[number] => [`events/${id}/setup.sh`, text]),
    ...servers.map(({ id, server: text }, index): Texts[number] => [`server/${numbered(index, id)}`, text]),
  ];
}

/** Puts a base, and the scripts of an incident on it if there is one, where the helpers look for them. */
export async function sendSource(
  sandbox: Sandbox,
  { base, plan, seed }: { base: Base; plan?: Plan; seed: number },
): Promise<void> {
  const texts = [...baseTexts(base, seed), ...(plan ? planTexts(plan) : [])];
  const files = texts.flatMap(([name, text]): [string, string][] =>
    text === undefined ? [] : [[`source/${name}`, text]],
  );
  await sendTexts(sandbox, files, { below: "TMPDIR" });
}
