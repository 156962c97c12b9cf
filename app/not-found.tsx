import Link from "next/link";
import type { ReactElement } from "react";
import { Notice } from "./_ui/notice";

export default function NotFound(): ReactElement {
  return (
    <Notice title="There is no such page">
      <p className="text-muted">
        The address may be mistyped, or the page may have been removed. If it is private, sign in to the account that it
        belongs to.
      </p>
      <Link href="/" className="button primary">
        Go to the home page
      </Link>
    </Notice>
  );
}
