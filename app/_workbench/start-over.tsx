import { RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { ToolDialog } from "./tool-dialog";
import type { AttemptStarter } from "./use-begin";

type Props = { starter: AttemptStarter; varies: boolean; incident?: boolean };

/** In an incident, another variant is the first choice, because the same one has a cause that may be known by now. */
export function StartOver({ starter, varies, incident }: Props): ReactElement {
  const button = (label: string, vary: boolean): ReactElement => (
    <button
      type="submit"
      className={vary === Boolean(incident) ? "button primary" : "button"}
      onClick={() => starter.begin({ vary })}
    >
      {label}
    </button>
  );
  return (
    <ToolDialog
      icon={starter.pending ? <Spinner /> : <RotateCcw size={13} aria-hidden />}
      label="Start over"
      title="Start this scenario over?"
    >
      <p className="text-muted">
        The repository is rebuilt without your changes. Your earlier results are kept.
        {varies && !incident && " Another variant is the same task with other names and details."}
        {incident && " Another variant has the same kind of symptom, and its cause can be different."}
      </p>
      <div className="mt-1 flex flex-wrap justify-end gap-2">
        <button type="submit" className="button mr-auto">
          Keep working
        </button>
        {varies && !incident && button("Another variant", true)}
        {button("Rebuild it", false)}
        {incident && button("Another variant", true)}
      </div>
    </ToolDialog>
  );
}
