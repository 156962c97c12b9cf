import type { ReactElement } from "react";
import { Badge } from "@/app/_ui/page-parts";
import type { Account } from "@/lib/people/auth/admin/accounts";

export function AccountBadges({ account }: { account: Account }): ReactElement {
  const { role, email, emailVerifiedAt, suspendedAt } = account;
  return (
    <span className="flex flex-wrap gap-1.5">
      {role === "admin" && <Badge tone="accent">Administrator</Badge>}
      {suspendedAt && <Badge tone="bad">Suspended</Badge>}
      {email && <Badge tone={emailVerifiedAt ? "good" : "warn"}>{emailVerifiedAt ? "Verified" : "Not verified"}</Badge>}
    </span>
  );
}
