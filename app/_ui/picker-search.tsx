import type { ReactElement } from "react";
import { MAX_QUERY_LENGTH } from "@/lib/engine/search/limits";
import { Spinner } from "./feedback";

type Props = { label: string; value: string; pending: boolean; onChange: (text: string) => void };

/** A search box inside a form. Enter does not send the form. */
export function PickerSearch({ label, value, pending, onChange }: Props): ReactElement {
  return (
    <div className="relative">
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_QUERY_LENGTH}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        className="field w-full"
      />
      <span className="absolute top-2.5 right-8 text-muted">{pending && <Spinner />}</span>
    </div>
  );
}
