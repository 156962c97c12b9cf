"use client";

import Link from "next/link";
import { type ReactElement, useState } from "react";
import { type Fields, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { ChoiceCard } from "@/app/_ui/choice-card";
import { Field } from "@/app/_ui/field";
import { Section } from "@/app/_ui/page-parts";
import type { Spec } from "@/lib/assessing/assessments/spec";
import { count } from "@/lib/base/wording";
import { saveAssessmentAction } from "../actions";
import { AidFields } from "./aid-fields";
import type { BuilderChoices } from "./choices";
import { DrawRows } from "./draw-rows";
import { MomentInput, NumberInput, Select } from "./inputs";
import { ItemPicker } from "./item-picker";
import { TemplateButtons } from "./template-buttons";
import { TimeWarning } from "./time-warning";
import { VisibilityKey } from "./visibility";

/**
 * `begun` means that someone has started it. The items and the time limit are then locked, so that results stay
 * comparable.
 */
type Props = { initial: Spec; choices: BuilderChoices; fields: Fields; begun?: boolean; submit: string; back: string };

export function Builder({ initial, choices, fields, begun = false, submit, back }: Props): ReactElement {
  const [spec, setSpec] = useState(initial);
  const change = (changes: Partial<Spec>): void => setSpec((before) => ({ ...before, ...changes }));
  const editor = { spec, choices, change };
  const rows = [...spec.draws, ...spec.items.map(({ points }) => ({ count: 1, points }))];
  const size = rows.reduce((sum, row) => sum + (row.count || 0), 0);
  const points = rows.reduce((sum, row) => sum + (row.count * row.points || 0), 0);
  return (
    <ActionForm action={saveAssessmentAction} className="grid grid-cols-1 gap-6">
      <Hidden fields={{ ...fields, spec: JSON.stringify(spec) }} />
      {!begun && <TemplateButtons {...editor} />}
      <div className="card grid grid-cols-2 gap-4 p-4 lg:grid-cols-[3fr_1fr_1fr_2fr_2fr]">
        <Field label="Title" className="max-lg:col-span-2">
          <input
            required
            maxLength={120}
            value={spec.title}
            onChange={({ target }) => change({ title: target.value })}
            className="field"
          />
        </Field>
        <Field label="Minutes">
          <NumberInput
            required
            min={1}
            disabled={begun}
            className="field"
            value={spec.minutes}
            onChange={(minutes) => change({ minutes })}
          />
        </Field>
        <Field label="Pass mark, %" hint="Optional.">
          <NumberInput
            min={1}
            max={100}
            className="field"
            value={spec.passMark}
            onChange={(passMark) => change({ passMark })}
          />
        </Field>
        <Field label="Opens" hint="Optional, in your time zone." className="max-sm:col-span-2">
          <MomentInput value={spec.opensAt} onChange={(opensAt) => change({ opensAt })} />
        </Field>
        <Field label="Start by" hint="Optional." className="max-sm:col-span-2">
          <MomentInput value={spec.closesAt} onChange={(closesAt) => change({ closesAt })} />
        </Field>
      </div>
      {begun && (
        <p className="text-muted">Someone has begun it, so its items, time limit and scoring can no longer change.</p>
      )}
      <fieldset disabled={begun} className="grid min-w-0 grid-cols-1 gap-6 disabled:hidden">
        <VisibilityKey choices={choices} />
        <Section
          title="Drawn from the bank"
          aside={
            <Select
              label="Topics"
              any="All topics"
              value={spec.role}
              options={choices.roles.map(({ id, title }) => [id, `${title} topics`])}
              onChange={(role) => change({ role })}
            />
          }
        >
          <DrawRows {...editor} />
        </Section>
        <Section title="Picked by you">
          <ItemPicker {...editor} />
        </Section>
        <div className="grid gap-2 sm:grid-cols-3">
          <ChoiceCard
            type="checkbox"
            title="Everyone gets the same items"
            text="Best for comparing. Options are still shuffled, scenarios still vary in their details, and incidents in their cause. Otherwise each person gets a different but equivalent set."
            checked={spec.sameItems}
            onChange={({ target }) => change({ sameItems: target.checked })}
          />
          <ChoiceCard
            type="checkbox"
            title="Partial credit"
            text="A scenario or an incident earns part of its points for each goal that is met, but none if something under “Keep” is broken. Without this, it is all or nothing."
            checked={spec.credit === "partial"}
            onChange={({ target }) => change({ credit: target.checked ? "partial" : "all-or-nothing" })}
          />
          <ChoiceCard
            type="checkbox"
            title="They may use their own Git"
            text="Draws only scenarios and incidents that can be cloned and pushed to. They can still use the terminal in the browser."
            checked={spec.ownTools}
            onChange={({ target }) => change({ ownTools: target.checked })}
          />
        </div>
        <AidFields spec={spec} change={change} />
      </fieldset>
      <div className="sticky bottom-0 grid gap-2 border-t bg-page py-3">
        <FormProblem />
        {!begun && <TimeWarning spec={spec} choices={choices} />}
        <div className="flex flex-wrap items-center gap-3">
          <Submit>{submit}</Submit>
          <Link href={back} prefetch={false} className="button">
            Cancel
          </Link>
          <p className="text-muted tabular-nums">{`${count(size, "item")}, ${count(Math.round(points * 10) / 10, "point")}`}</p>
        </div>
      </div>
    </ActionForm>
  );
}
