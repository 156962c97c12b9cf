import type { ReactElement } from "react";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { Reading } from "../viewer";
import type { Loaded } from "./use-files";

export function NotLoaded({ error, retry }: Loaded<unknown>): ReactElement {
  if (!error) return <Reading />;
  return (
    <p role="alert" className="px-3 font-sans text-[13px] text-bad">
      <TextWithCode>{error}</TextWithCode>{" "}
      <button type="button" onClick={retry} className="link">
        Try again
      </button>
    </p>
  );
}
