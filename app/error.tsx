"use client";

import type { ReactElement } from "react";
import { Notice } from "./_ui/notice";

export default function ErrorPage(): ReactElement {
  return (
    <Notice title="This page could not be loaded">
      <p className="text-muted">
        The server or its database did not answer. Nobody is signed out by this, and everything that was shown as saved
        is kept.
      </p>
      <button type="button" className="button primary" onClick={() => location.reload()}>
        Try again
      </button>
    </Notice>
  );
}
