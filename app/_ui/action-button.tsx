import type { ComponentProps, ReactElement } from "react";
import { ActionForm, FormProblem, FormWaiting, Submit } from "./action-form";

export type Fields = Record<string, string | number | boolean | undefined>;

export function Hidden({ fields }: { fields: Fields }): ReactElement {
  return (
    <>
      {Object.entries(fields).map(
        ([name, value]) => value !== undefined && <input key={name} type="hidden" name={name} value={String(value)} />,
      )}
    </>
  );
}

type Props = ComponentProps<typeof Submit> &
  Pick<ComponentProps<typeof ActionForm>, "action"> & { fields?: Fields; waiting?: string };

/** A form that is one button. `waiting` explains an action that can be slow, while it runs. */
export function ActionButton({ action, fields = {}, waiting, ...button }: Props): ReactElement {
  return (
    <ActionForm action={action} className="grid content-start justify-items-start gap-2">
      <Hidden fields={fields} />
      <Submit {...button} />
      {waiting && <FormWaiting>{waiting}</FormWaiting>}
      <FormProblem />
    </ActionForm>
  );
}
