"use client";

import type { ReactElement } from "react";

export default function ErrorPage(): ReactElement {
  return (
    <div className="page grid justify-items-center gap-4 py-24 text-center">
      <h1 className="title">This page could not be loaded</h1>
      <p className="text-muted">
        The server or its database did not answer. Nobody is signed out by this, and everything that was shown as saved
        is kept.
      </p>
      <button type="button" className="button primary" onClick={() => location.reload()}>
        Try again
      </button>
    </div>
  );
}
