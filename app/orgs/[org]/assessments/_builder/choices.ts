import type { Draw, Spec } from "@/lib/assessing/assessments/spec";
import { incidentTemplates, type Template, template } from "@/lib/assessing/assessments/templates";
import { covers } from "@/lib/engine/content/blueprint";
import { itemTitle, kindName } from "@/lib/engine/content/item";
import type { Pack } from "@/lib/engine/content/pack";
import { itemsOf, type Visibility, visibilityOf } from "@/lib/engine/content/reserved";
import { isOpenQuestion } from "@/lib/engine/questions/types/open";
import { MINUTES } from "@/lib/learning/study/tasks";

/** An item as the builder lists it. It has no answer key, and only the start of its text. */
export type Entry = {
  id: string;
  what: Draw["what"];
  domain: string;
  difficulty: string;
  title: string;
  roles: string[];
  ownTools: boolean;
  /** About how long it takes. */
  minutes: number;
  visibility: Visibility;
};

export type BuilderChoices = {
  entries: Entry[];
  /** Whether the instance has reserved items that this organisation may not use. */
  withheld: boolean;
  domains: { id: string; title: string }[];
  roles: { id: string; title: string; spec: Spec }[];
  incidentTemplates: Template[];
};

const TITLE_LENGTH = 160;

export function builderChoices(pack: Pack, kind: Spec["kind"]): BuilderChoices {
  const entries = itemsOf(pack).map((item): Entry => {
    const { id, domain, difficulty } = item;
    const question = item.kind === "question";
    return {
      id,
      domain,
      difficulty,
      what: question && isOpenQuestion(item) ? "open" : kindName(item),
      title: (question ? itemTitle(item) : `${item.title}. ${item.summary}`)
        .replace(/[`\s]+/g, " ")
        .slice(0, TITLE_LENGTH),
      roles: pack.roles.filter(({ topics }) => covers(topics, item)).map((role) => role.id),
      ownTools: !question && item.ownTools,
      minutes: question ? MINUTES.question : (item.incident?.minutes ?? MINUTES.scenario[difficulty]),
      visibility: visibilityOf(pack, id),
    };
  });
  return {
    entries,
    withheld: entries.filter(({ visibility }) => visibility !== "public").length < (pack.visibility?.size ?? 0),
    domains: pack.domains.map(({ id, title }) => ({ id, title })),
    roles: pack.roles.map((role) => ({ id: role.id, title: role.title, spec: template(role, kind) })),
    incidentTemplates: incidentTemplates(pack).filter(({ spec }) => spec.kind === kind),
  };
}
