import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { practicePack } from "@/app/_server/catalogue";
import { db, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { pageSchema } from "@/app/_server/list-query";
import { Badge, PageHead, Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { CertificateList } from "@/app/certificates/certificate-list";
import { History } from "@/app/sittings/history";
import { pageOwnCertificates } from "@/lib/assessing/certificates/certificates";
import { countsIn, describeCounts, shortSlots } from "@/lib/engine/content/blueprint";
import type { Exam } from "@/lib/engine/content/exam";

export const metadata: Metadata = { title: "Exams" };

async function ExamCard(exam: Exam): Promise<ReactElement> {
  const details = [
    `${exam.minutes} minutes`,
    ...describeCounts(countsIn(exam)),
    ...(shortSlots(await practicePack(), exam).length > 0 ? ["Not available now"] : []),
  ];
  return (
    <li>
      <Link
        prefetch={false}
        href={`/exams/${exam.id}`}
        className="card flex h-full flex-col gap-2 p-4 hover:border-accent"
      >
        <span className="flex items-center justify-between gap-2 text-base font-semibold">
          {exam.title} {exam.unofficial && <Badge tone="warn">Unofficial</Badge>}
        </span>
        <span className="flex-1 leading-relaxed text-muted">{exam.summary}</span>
        <span className="text-xs text-muted">{details.join(" · ")}</span>
      </Link>
    </li>
  );
}

/** Few, because the exams come below them. */
const CERTIFICATES_SHOWN = 10;

const querySchema = z.object({ page: pageSchema, certificates: pageSchema });

export default async function ExamsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactElement> {
  const exams = [...(await practicePack()).exams.values()];
  const user = await viewer();
  const query = querySchema.parse(await searchParams);
  const certificates = await pageOwnCertificates(db(), user?.id, { page: query.certificates }, CERTIFICATES_SHOWN);
  return (
    <div className="page grid grid-cols-1 gap-6">
      <PageHead
        title="Exams"
        lead="Each exam is timed, and its items are chosen again for each attempt. Scenarios and incidents are done in a real terminal."
      >
        <Link href="/verify" className="button">
          Verify a certificate
        </Link>
      </PageHead>
      {certificates.total > 0 && (
        <Section title="Your certificates">
          <CertificateList certificates={certificates.items} />
          <Pager
            page={certificates}
            label="Pages of certificates"
            hrefOf={(number) => withQuery("/exams", { ...query, certificates: String(number) })}
          />
        </Section>
      )}
      {[true, false].map((certificate) => (
        <Section key={String(certificate)} title={certificate ? "With a certificate" : "For practice"}>
          <ul className="grid gap-3 md:grid-cols-2">
            {exams.map((exam) => exam.certificate === certificate && <ExamCard key={exam.id} {...exam} />)}
          </ul>
        </Section>
      ))}
      <History title="Your attempts" of={{ kind: "exam" }} path="/exams" query={query} />
    </div>
  );
}
