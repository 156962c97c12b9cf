import type { ReactElement } from "react";
import type { Spec } from "@/lib/assessing/assessments/spec";
import type { Template } from "@/lib/assessing/assessments/templates";
import type { EditorProps } from "./draw-rows";

const GROUP = "flex flex-wrap items-center gap-2";

function drawsIncidents({ draws }: Spec): boolean {
  return draws.some(({ what }) => what === "incident");
}

export function TemplateButtons({ spec, choices, change }: EditorProps): ReactElement {
  const button = ({ title, spec: template }: Template): ReactElement => (
    <button
      key={title}
      type="button"
      aria-pressed={spec.role === template.role && drawsIncidents(spec) === drawsIncidents(template)}
      className="button aria-pressed:border-accent aria-pressed:text-accent"
      onClick={() => change({ ...template, opensAt: spec.opensAt, closesAt: spec.closesAt })}
    >
      {title}
    </button>
  );
  return (
    <div className="flex flex-wrap gap-x-6 gap-y-2">
      <div className={GROUP}>
        <span className="mr-1 text-muted">Start from</span>
        {choices.roles.map(button)}
        <button type="button" className="button" onClick={() => change({ role: null, draws: [], items: [] })}>
          Scratch
        </button>
      </div>
      {choices.incidentTemplates.length > 0 && (
        <div className={GROUP}>
          <span className="mr-1 text-muted">With incidents</span>
          {choices.incidentTemplates.map(button)}
        </div>
      )}
    </div>
  );
}
