import type { ReactElement, ReactNode } from "react";

/** `children` appear to the right of the title. */
export function PageHead({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="grid min-w-0 flex-1 basis-80 gap-1">
        <h1 className="title wrap-anywhere">{title}</h1>
        {lead && <p className="max-w-2xl leading-relaxed text-muted">{lead}</p>}
      </div>
      {children && <div className="flex flex-wrap items-start gap-2 print:hidden">{children}</div>}
    </div>
  );
}

export function Section({
  id,
  title,
  aside,
  children,
}: {
  /** For a link to it, such as a pager's. */
  id?: string;
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section id={id} aria-label={title} className="flex min-w-0 scroll-mt-16 flex-col gap-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1">
        <h2 className="eyebrow">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export function Stats({ stats }: { stats: [name: string, value: ReactNode][] }): ReactElement {
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-3">
      {stats.map(([name, value]) => (
        <div key={name} className="grid gap-0.5">
          <dt className="text-xs text-muted">{name}</dt>
          <dd className="text-base font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A table in a card that scrolls sideways on a narrow screen. It can be scrolled by keyboard too. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a block that scrolls sideways must be reachable by keyboard
    <div tabIndex={0} className="card relative overflow-auto">
      <table aria-label={label} className="data">
        {children}
      </table>
    </div>
  );
}

const TONES = {
  good: "bg-good/10 text-good",
  bad: "bg-bad/10 text-bad",
  warn: "bg-warn/10 text-warn",
  accent: "bg-accent/10 text-accent",
  plain: "bg-sunken text-muted",
};

export function Badge({ tone = "plain", children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactElement {
  return (
    <span className={`rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap ${TONES[tone]}`}>{children}</span>
  );
}
