import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PageHead } from "@/app/_ui/page-parts";
import { VerifyForm } from "./verify-form";

export const metadata: Metadata = { title: "Verify a certificate" };

export default function VerifyPage(): ReactElement {
  return (
    <div className="page grid max-w-xl grid-cols-1 gap-6">
      <PageHead
        title="Verify a certificate"
        lead="If you were sent its link, open that: the page says whether it is valid. If you were sent it as an Open Badge, check it here."
      />
      <VerifyForm />
    </div>
  );
}
