import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema } from "@/app/_server/list-query";
import { EmptyState } from "@/app/_ui/feedback";
import { type Choice, FilterForm } from "@/app/_ui/filter-form";
import { PageHead } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { CertificateList } from "@/app/certificates/certificate-list";
import { CERTIFICATE_SORTS, searchCertificates } from "@/lib/assessing/certificates/certificates";

export const metadata: Metadata = { title: "Certificates" };

const ORDER: Choice = {
  name: "sort",
  label: "Order",
  any: "Newest first",
  options: [
    { value: "issued", label: "Oldest first" },
    { value: "name", label: "By name" },
  ],
};

export default async function CertificatesPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactElement> {
  const user = await viewer();
  const query = listQuerySchema(CERTIFICATE_SORTS).parse(await searchParams);
  if (user?.role !== "admin") notFound();
  const page = await searchCertificates(db(), { user, ...query });
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <PageHead title="Certificates" lead="All that this instance has issued. Open one to revoke it." />
      <FilterForm search="Search by name, email address or exam" choices={[ORDER]} values={query} />
      {page.total > 0 ? (
        <CertificateList certificates={page.items} />
      ) : (
        <EmptyState title={query.q ? "No certificate matches" : "None has been issued"}>
          <p className="text-muted">A certificate appears here when someone passes an exam.</p>
        </EmptyState>
      )}
      <Pager page={page} hrefOf={(number) => withQuery("/admin/certificates", { ...query, page: String(number) })} />
    </div>
  );
}
