"use client";

import { unstable_rethrow } from "next/navigation";
import {
  type ComponentProps,
  createContext,
  type FormEvent,
  type ReactElement,
  type ReactNode,
  use,
  useEffect,
  useState,
  useTransition,
} from "react";
import type { Failure } from "@/app/_server/input";
import { Problem, Spinner } from "./feedback";

type Action = (form: FormData) => Promise<Failure | undefined>;

type Props = { action: Action; onDone?: () => void; className?: string; children: ReactNode };

const FormState = createContext<{ pending: boolean; error?: string; done?: boolean }>({ pending: false });

const UNREACHABLE = "The server cannot be reached. What you entered is still here: try again.";

/**
 * A form that keeps what was typed when its action fails or the server cannot be reached. A plain React form resets its
 * fields.
 */
export function ActionForm({ action, onDone, className, children }: Props): ReactElement {
  const [error, setError] = useState<string>();
  const [done, setDone] = useState(false);
  const [pending, startTransition] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const form = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    startTransition(async () => {
      try {
        const failure = await action(form);
        setError(failure?.error);
        setDone(!failure);
        if (!failure) onDone?.();
      } catch (thrown) {
        unstable_rethrow(thrown);
        setError(UNREACHABLE);
      }
    });
  }

  // The `action` attribute handles a submit that happens before the scripts have loaded.
  return (
    <form
      action={action as (form: FormData) => Promise<void>}
      onSubmit={submit}
      onInput={() => setDone(false)}
      className={className}
    >
      <FormState value={{ pending, error, done }}>{children}</FormState>
    </form>
  );
}

export function FormProblem(): ReactNode {
  const { error, pending } = use(FormState);
  return error && !pending && <Problem>{error}</Problem>;
}

/** Says that the form's action has succeeded, until something in the form changes. */
export function FormDone({ children = "Saved." }: { children?: ReactNode }): ReactElement {
  const { done, error, pending } = use(FormState);
  return (
    <span role="status" className="text-good">
      {done && !error && !pending && children}
    </span>
  );
}

/** Says what is happening while the form's action runs. It wraps to the form's width, so that the button stays put. */
export function FormWaiting({ children }: { children: ReactNode }): ReactNode {
  return (
    use(FormState).pending && (
      <p role="status" className="w-0 min-w-full text-xs text-muted">
        {children}
      </p>
    )
  );
}

/** Calls `run` after each render in which the form can be submitted. While its action runs, a submit is ignored. */
export function WhenIdle({ run }: { run: () => void }): null {
  const { pending } = use(FormState);
  useEffect(() => {
    if (!pending) run();
  });
  return null;
}

export function Submit({ children, className = "button primary", ...field }: ComponentProps<"button">): ReactElement {
  const { pending } = use(FormState);
  return (
    <button type="submit" className={className} disabled={pending} {...field}>
      {pending && !field.name && <Spinner />}
      {children}
    </button>
  );
}
