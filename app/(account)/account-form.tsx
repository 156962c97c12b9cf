import type { ComponentProps, ReactElement, ReactNode } from "react";
import type { Failure } from "@/app/_server/input";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormDone, FormProblem, Submit } from "@/app/_ui/action-form";
import { Field } from "@/app/_ui/field";
import { MIN_PASSWORD } from "@/lib/people/auth/credentials";

export function Input({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<"input">): ReactElement {
  return (
    <Field label={label} hint={hint}>
      <input className="field" {...input} />
    </Field>
  );
}

export function NewPasswordField(): ReactElement {
  return (
    <Input
      label="Password"
      hint={`At least ${MIN_PASSWORD} characters.`}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD}
      required
    />
  );
}

export function EmailField({ email }: { email?: string }): ReactElement {
  return <Input label="Email" name="email" type="email" autoComplete="email" defaultValue={email} required />;
}

/** `invited` is an address that cannot be changed, because a link was made for it. */
export function NewAccountFields({
  name,
  email,
  invited,
}: {
  name?: string;
  email?: string;
  invited?: string;
}): ReactElement {
  return (
    <>
      <Input
        label="Name"
        hint="Optional. It goes on your certificates."
        name="name"
        autoComplete="name"
        defaultValue={name}
        maxLength={80}
      />
      {invited ? (
        <Input
          label="Email"
          name="email"
          type="email"
          autoComplete="email"
          value={invited}
          readOnly
          className="field bg-sunken"
        />
      ) : (
        <EmailField email={email} />
      )}
      <NewPasswordField />
    </>
  );
}

type Props = {
  title: string;
  intro?: ReactNode;
  action: (form: FormData) => Promise<Failure | undefined>;
  /** The message shown when the action succeeds and does not redirect. */
  done?: string;
  /** Alternatives to the form, such as the buttons for sign-in providers. */
  others?: ReactNode;
  hidden: Record<string, string>;
  submit: string;
  footer?: ReactNode;
  children?: ReactNode;
};

export function AccountPanel({
  title,
  intro,
  footer,
  children,
}: Pick<Props, "title" | "intro" | "footer" | "children">): ReactElement {
  return (
    <div className="page grid max-w-sm grid-cols-1 gap-5 sm:py-16">
      <div className="grid gap-2 wrap-anywhere">
        <h1 className="title">{title}</h1>
        {intro && <p className="text-muted">{intro}</p>}
      </div>
      {children}
      {footer && <p className="text-center text-muted">{footer}</p>}
    </div>
  );
}

export function AccountForm({
  title,
  intro,
  action,
  hidden,
  submit,
  done,
  others,
  footer,
  children,
}: Props): ReactElement {
  return (
    <AccountPanel title={title} intro={intro} footer={footer}>
      <ActionForm action={action} className="card grid gap-4 p-5">
        <Hidden fields={hidden} />
        {children}
        <FormProblem />
        <Submit>{submit}</Submit>
        {done && <FormDone>{done}</FormDone>}
      </ActionForm>
      {others}
    </AccountPanel>
  );
}
