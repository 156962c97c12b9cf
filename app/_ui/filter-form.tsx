"use client";

import { Search } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { type ReactElement, useEffect, useEffectEvent, useRef, useTransition } from "react";
import { MAX_QUERY_LENGTH, QUERY_TOO_LONG } from "@/lib/engine/search/limits";
import { Spinner } from "./feedback";
import { withQuery } from "./urls";

/**
 * A drop-down filter. `within` names its parent filter, as a domain is to a topic. Changing the parent clears this one.
 */
export type Choice = {
  name: string;
  within?: string;
  label: string;
  any: string;
  options: { value: string; label: string }[];
};

/** `keep` names the other values of the URL, such as the order, that a change of filter must not drop. */
type Props = {
  search: string;
  choices?: Choice[];
  values: Record<string, string | undefined>;
  keep?: string[];
  oneRow?: boolean;
};

const TYPING_MS = 200;

/** Filters that live in the URL. It is a plain GET form until its script has loaded. */
export function FilterForm({
  search,
  choices = [],
  values,
  keep = [],
  oneRow = choices.length <= 3,
}: Props): ReactElement {
  const router = useRouter();
  const path = usePathname();
  const [pending, startTransition] = useTransition();
  const form = useRef<HTMLFormElement>(null);
  const timer = useRef<number>(undefined);
  const loaded = useRef(false);

  // Copies the URL's values into the fields, except where a field is newer than the URL: a value chosen before the
  // script loaded, or search text that is being typed.
  const reconcile = useEffectEvent((inUrl: Props["values"]) => {
    for (const field of form.current?.querySelectorAll<HTMLInputElement>("input, select") ?? []) {
      const value = inUrl[field.name] ?? "";
      if (!loaded.current) {
        if (field.value && field.value !== value) apply(0);
      } else if (field.type !== "search" || field !== document.activeElement) field.value = value;
    }
    loaded.current = true;
  });
  // The URL also changes by the Back button and by links.
  useEffect(() => reconcile(values), [values]);
  useEffect(() => () => clearTimeout(timer.current), []);

  function apply(delay: number): void {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      const fields = Object.fromEntries(new FormData(form.current ?? undefined)) as Record<string, string>;
      // A longer address could be refused before it reaches the page.
      fields.q &&= fields.q.trimStart().slice(0, MAX_QUERY_LENGTH);
      for (const { name, within } of choices) if (within && fields[within] !== values[within]) delete fields[name];
      startTransition(() => router.replace(withQuery(path, fields), { scroll: false }));
    }, delay);
  }

  return (
    <search>
      <form
        ref={form}
        className="flex flex-wrap gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          apply(0);
        }}
      >
        <label className={`relative min-w-56 flex-1 basis-full ${oneRow ? "sm:basis-0" : ""}`}>
          <span className="sr-only">{search}</span>
          <span className="absolute top-2.5 left-2.5 text-muted">
            {pending ? <Spinner /> : <Search size={15} aria-hidden />}
          </span>
          <input
            type="search"
            name="q"
            defaultValue={values.q}
            placeholder={search}
            onChange={() => apply(TYPING_MS)}
            className="field w-full pl-8"
          />
        </label>
        {keep.map((name) => (
          <input key={name} type="hidden" name={name} defaultValue={values[name] ?? ""} />
        ))}
        {choices.map(({ name, label, any, options }) => (
          <select
            key={name}
            name={name}
            aria-label={label}
            defaultValue={values[name] ?? ""}
            onChange={() => apply(0)}
            className={`field min-w-0 grow ${oneRow ? "sm:grow-0" : ""}`}
          >
            <option value="">{any}</option>
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
        ))}
      </form>
      {(values.q?.length ?? 0) >= MAX_QUERY_LENGTH && (
        <p role="status" className="mt-2 text-warn">
          {QUERY_TOO_LONG}
        </p>
      )}
    </search>
  );
}
