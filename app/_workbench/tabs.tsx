import type { KeyboardEvent, ReactElement, ReactNode } from "react";

type Props<Name> = {
  /** Each tab's element has the id `id + name`, so that its panel can name it. */
  id: string;
  label: string;
  names: readonly Name[];
  chosen: Name;
  onChoose: (name: Name) => void;
  badgeOf?: (name: Name) => ReactNode;
};

/** The tabs at the top of a column. */
export function Tabs<Name extends string>({ id, label, names, chosen, onChoose, badgeOf }: Props<Name>): ReactElement {
  function move(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    const next = step && names[(names.indexOf(chosen) + step) % names.length];
    if (!next) return;
    onChoose(next);
    document.getElementById(id + next)?.focus();
  }

  return (
    <div role="tablist" aria-label={label} onKeyDown={move} className="flex h-9 shrink-0 gap-4 border-b px-4">
      {names.map((name) => (
        <button
          key={name}
          id={id + name}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => onChoose(name)}
          className="-mb-px flex items-center gap-1.5 border-b-2 border-transparent text-[13px] font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
        >
          {name}
          {badgeOf?.(name)}
        </button>
      ))}
    </div>
  );
}
