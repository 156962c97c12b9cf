import Image from "next/image";
import type { ReactElement } from "react";
import { formatDate } from "@/app/_ui/dates";
import { type Certificate, NOT_PROCTORED, NOT_VERIFIED } from "@/lib/assessing/certificates/certificates";
import { criteria } from "@/lib/assessing/certificates/credential";
import { percent } from "@/lib/learning/mastery/topic-mastery";

const COMMITS = [
  [28, 60],
  [28, 150],
  [68, 235],
  [28, 280],
  [68, 330],
  [68, 420],
  [28, 510],
];

/** The decoration down the side of the certificate: a branch and its merge. */
function Ornament(): ReactElement {
  return (
    <svg
      aria-hidden
      viewBox="0 0 96 600"
      preserveAspectRatio="xMidYMid slice"
      className="w-24 shrink-0 bg-accent fill-accent stroke-on-accent stroke-[3] max-sm:hidden"
    >
      <path d="M28 -200V800M28 150C28 200 68 185 68 235V420C68 475 28 455 28 510" fill="none" opacity="0.6" />
      {COMMITS.map(([x, y]) => (
        <circle key={y} cx={x} cy={y} r="8" className={y === 510 ? "fill-on-accent" : ""} />
      ))}
    </svg>
  );
}

export function Sheet({ certificate, url }: { certificate: Certificate; url: string }): ReactElement {
  const { name, title, summary, sections, revokedAt } = certificate;
  return (
    <article
      aria-label="Certificate"
      className="card flex overflow-hidden shadow-sm [page:certificate] md:min-h-[38rem] print:min-h-[182mm] print:shadow-none"
    >
      <Ornament />
      <div className="flex min-w-0 flex-1 flex-col justify-between gap-8 p-6 sm:p-12">
        <div className="flex items-center gap-2 text-base font-semibold">
          <Image src="/icon.svg" alt="" width={26} height={26} /> Gitproof
          <span
            className={`eyebrow ml-auto ${revokedAt ? "rounded border-2 border-bad px-3 py-1 text-base text-bad" : ""}`}
          >
            {revokedAt ? "Revoked" : "Certificate"}
          </span>
        </div>
        <div className="grid gap-3">
          <p className="text-4xl font-semibold tracking-tight wrap-anywhere sm:text-5xl">{name}</p>
          <p className="text-base text-muted">{`scored ${percent(certificate.share)} on ${formatDate(certificate.issuedAt)}, and passed`}</p>
          <h1 className="text-3xl font-semibold tracking-tight text-accent">{title}</h1>
          <p className="max-w-2xl text-base leading-relaxed text-muted">{summary}</p>
        </div>
        <div className="grid gap-x-10 gap-y-4 border-t pt-5 text-[13px] leading-relaxed sm:grid-cols-2">
          <section>
            <h2 className="eyebrow mb-1">What was tested</h2>
            <p>{sections.join(" · ")}</p>
          </section>
          <section>
            <h2 className="eyebrow mb-1">How</h2>
            <p>{`${criteria(certificate)} ${NOT_PROCTORED}${certificate.emailVerified ? "" : ` ${NOT_VERIFIED}`}`}</p>
          </section>
          <p className="text-xs text-muted sm:col-span-2">
            Verify at{" "}
            <a href={url} translate="no" className="font-mono text-ink wrap-anywhere">
              {url}
            </a>
          </p>
        </div>
      </div>
    </article>
  );
}
