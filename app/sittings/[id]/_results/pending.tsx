"use client";

import { type ReactElement, useEffect } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { useRefresh } from "@/app/_ui/use-refresh";

/** `overdue` means that the usual tries are used up, so the administrator has been told. */
type Props = { title: string; retrying: boolean; overdue: boolean };

export function Pending({ title, retrying, overdue }: Props): ReactElement {
  const refresh = useRefresh();
  useEffect(() => {
    // Most work is marked before the sitting ends, so the result is usually ready by the first look.
    const first = retrying ? undefined : setTimeout(refresh, 250);
    const timer = setInterval(refresh, retrying ? 5000 : 1000);
    return () => {
      clearTimeout(first);
      clearInterval(timer);
    };
  }, [refresh, retrying]);
  return (
    <div className="page grid max-w-xl gap-4">
      <h1 className="title">{title}</h1>
      <div role="status" className="card grid gap-2 p-5">
        <p className="flex items-center gap-2 text-base font-semibold">
          <Spinner /> {retrying ? "Your result is pending" : "Grading your work…"}
        </p>
        <p className="leading-relaxed text-muted">
          {retrying &&
            "Part of it could not be graded. That is our fault, and does not count against you: it is being tried again. "}
          {overdue && "This is taking longer than it should, and the administrator has been told. "}
          Your work is stored, so you can close this page and come back.
        </p>
      </div>
    </div>
  );
}
