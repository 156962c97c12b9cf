"use client";

import { type ReactElement, type ReactNode, useRef, useState } from "react";
import type { Failure } from "@/app/_server/input";
import { type Fields, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit, WhenIdle } from "@/app/_ui/action-form";
import { Problem } from "@/app/_ui/feedback";
import { Field } from "@/app/_ui/field";
import { Badge, Table } from "@/app/_ui/page-parts";
import { CODE_PAGES } from "@/lib/base/text";
import { count } from "@/lib/base/wording";
import type { RosterPreview } from "@/lib/people/orgs/roster";
import { MAX_BYTES, TOO_LARGE } from "@/lib/people/orgs/roster/limits";
import type { PlannedRow } from "@/lib/people/orgs/roster/plan";
import { type Choices, MEMBER_USES, SINGLE_USES, type Use } from "@/lib/people/orgs/roster/uses";
import { RosterColumns } from "./roster-columns";

const ACTIONS = {
  invite: ["good", "Invite"],
  update: ["accent", "Add to teams"],
  unchanged: ["plain", "Already here"],
  ignore: ["plain", "Skip"],
  problem: ["bad", "Cannot import"],
} as const;

type Props = {
  /** Only members have teams and roles. */
  noun: "member" | "candidate";
  fields: Fields;
  fileHint: string;
  /** More fields, under the file's. They call `onChange` if a change outdates the preview. */
  options: (onChange: () => void) => ReactNode;
  onPreview: (form: FormData) => Promise<RosterPreview | Failure>;
  /** `invited` is how many the preview would invite. `done` says what happened. */
  onImport: (form: FormData, invited: number) => Promise<{ done: ReactNode } | Failure>;
};

function Rows({ rows, withTeams }: { rows: PlannedRow[]; withTeams: boolean }): ReactElement {
  const order = ({ action }: PlannedRow): number => ["ignore", "problem"].indexOf(action);
  const leftOutFirst = rows.toSorted((a, b) => order(b) - order(a));
  return (
    <div className="grid max-h-96 grid-cols-1">
      <Table label="What an import would do">
        <thead className="whitespace-nowrap">
          <tr>
            {["Line", "What happens", "Name", "Email", ...(withTeams ? ["Teams"] : []), "Note"].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...leftOutFirst.entries()].map(([at, { line, action, name, email, role, teams, note }]) => (
            <tr key={at} className="*:py-1.5!">
              <td className="text-muted tabular-nums">{line}</td>
              <td>
                <Badge
                  tone={ACTIONS[action][0]}
                >{`${ACTIONS[action][1]}${action === "invite" && role !== "member" ? ` as ${role}` : ""}`}</Badge>
              </td>
              <td className="min-w-32 wrap-anywhere sm:min-w-44">{name}</td>
              <td className="min-w-40 wrap-anywhere sm:min-w-64">{email}</td>
              {withTeams && <td>{teams.join(", ")}</td>}
              <td className="min-w-56 text-muted">{note}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

/** Takes a pasted list or a file, shows what importing it would do, and then imports it. */
export function RosterForm({ noun, fields, fileHint, options, onPreview, onImport }: Props): ReactElement {
  const members = noun === "member";
  const [preview, setPreview] = useState<RosterPreview>();
  const [{ round, done }, setRound] = useState<{ round: number; done?: ReactNode }>({ round: 0 });
  const previewButton = useRef<HTMLButtonElement>(null);
  const choices = useRef<Choices>({});
  /** Counts changes to the form, so that a preview of an earlier state of it is never shown. */
  const edits = useRef(0);
  /** The last change that needs a new preview, and the last for which one has been asked. */
  const [wanted, setWanted] = useState(0);
  const checked = useRef(0);
  const tally = (...actions: PlannedRow["action"][]): number =>
    preview?.rows.filter(({ action }) => actions.includes(action)).length ?? 0;

  function withChoices(form: FormData): FormData {
    form.set("choices", new URLSearchParams(choices.current).toString());
    return form;
  }

  async function check(form: FormData): Promise<Failure | undefined> {
    const asked = edits.current;
    checked.current = asked;
    const reply = await onPreview(withChoices(form));
    const element = previewButton.current?.form;
    if (asked !== edits.current && element) return submit(new FormData(element));
    setPreview("error" in reply ? undefined : reply);
    return "error" in reply ? reply : undefined;
  }

  async function submit(form: FormData): Promise<Failure | undefined> {
    if ([...form.values()].reduce((sum, value) => sum + new Blob([value]).size, 0) > MAX_BYTES)
      return { error: TOO_LARGE };
    if (form.get("step") !== "import") return check(form);
    const reply = await onImport(withChoices(form), tally("invite"));
    if ("error" in reply) return reply;
    setRound({ round: round + 1, done: reply.done });
    startOver();
    return undefined;
  }

  function clearPreview(): void {
    edits.current += 1;
    setPreview(undefined);
  }

  function startOver(): void {
    choices.current = {};
    clearPreview();
  }

  function checkAgain(): void {
    edits.current += 1;
    setWanted(edits.current);
  }

  /** A preview is shown a moment before its form is idle again, so a change made then has to wait. */
  function checkIfWanted(): void {
    if (wanted <= checked.current) return;
    checked.current = wanted;
    previewButton.current?.click();
  }

  function choose(number: number, use: Use): void {
    const kept = Object.entries(choices.current).filter(([, other]) => other !== use || !SINGLE_USES.includes(use));
    choices.current = { ...Object.fromEntries(kept), [number]: use };
    // The rows are taken away until the reply, so that nobody imports on the strength of the old ones.
    const columns = preview?.columns.map((column) => (column.number === number ? { ...column, use } : column)) ?? [];
    setPreview({ ...preview, columns, rows: [] });
    checkAgain();
  }

  function changeSheet(): void {
    choices.current = {};
    checkAgain();
  }

  return (
    <ActionForm key={round} action={submit} className="card grid grid-cols-1 gap-4 p-4">
      <Hidden fields={fields} />
      <WhenIdle run={checkIfWanted} />
      <div className="grid grid-cols-1 gap-4 md:grid-cols-[3fr_2fr]">
        <Field label="Paste addresses, or rows from a spreadsheet">
          <textarea
            name="text"
            rows={5}
            spellCheck={false}
            onChange={startOver}
            placeholder={"Ada Okafor <ada@example.com>\nlin@example.com"}
            className="field h-auto py-2"
          />
        </Field>
        <div className="grid grid-cols-1 content-start gap-3">
          <Field label="Or choose an Excel or CSV file" hint={fileHint}>
            <input
              type="file"
              name="file"
              accept=".csv,.tsv,.txt,.xlsx,text/*"
              onChange={startOver}
              className="file-field"
            />
          </Field>
          {options(clearPreview)}
        </div>
      </div>
      {preview?.assumed && (
        <Field
          label="Language of the file"
          hint="The file does not say how its letters are encoded. If the names below look wrong, choose another."
          className="max-w-md"
        >
          <select name="codePage" defaultValue={preview.assumed} onChange={checkAgain} className="field">
            {Object.entries(CODE_PAGES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </Field>
      )}
      {preview?.sheet && preview.sheet.all.length > 1 && (
        <Field label="Sheet" hint="Several sheets have addresses. One is imported at a time." className="max-w-md">
          <select name="sheet" defaultValue={preview.sheet.name} onChange={changeSheet} className="field">
            {preview.sheet.all.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </Field>
      )}
      {preview && preview.columns.length > 0 && (
        <RosterColumns
          key={preview.sheet?.name}
          columns={preview.columns}
          without={members ? [] : MEMBER_USES}
          onChoose={choose}
        />
      )}
      {preview?.question && <Problem>{preview.question}</Problem>}
      {preview && preview.rows.length > 0 && <Rows rows={preview.rows} withTeams={members} />}
      <FormProblem />
      <div className="flex flex-wrap items-center gap-3">
        <Submit ref={previewButton} name="step" value="preview" className={preview ? "button" : "button primary"}>
          Check the list
        </Submit>
        {tally("invite", "update") > 0 && (
          <Submit name="step" value="import">
            {`${members ? "Import" : "Invite"} ${count(tally("invite", "update"), noun)}`}
          </Submit>
        )}
        <p role="status" className={preview ? "text-muted" : "text-good"}>
          {preview
            ? `${tally("invite")} to invite, ${members ? `${tally("update")} to add to teams` : `${tally("unchanged")} already here`}, ${tally("problem")} left out for a problem, ${tally("ignore")} skipped. Nothing is imported yet.`
            : done}
        </p>
      </div>
    </ActionForm>
  );
}
