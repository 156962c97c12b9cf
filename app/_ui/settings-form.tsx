import type { ComponentProps, ReactElement } from "react";
import { type Fields, Hidden } from "./action-button";
import { ActionForm, FormDone, FormProblem, Submit } from "./action-form";

type Props = Pick<ComponentProps<typeof ActionForm>, "action" | "children"> & { fields?: Fields };

/** A card of fields that are saved together. */
export function SettingsForm({ action, fields = {}, children }: Props): ReactElement {
  return (
    <ActionForm action={action} className="card grid grid-cols-1 gap-4 p-4">
      <Hidden fields={fields} />
      {children}
      <FormProblem />
      <div className="flex items-center gap-3">
        <Submit>Save</Submit>
        <FormDone />
      </div>
    </ActionForm>
  );
}
