let allowed = false;

/**
 * xterm.js makes style elements and has no option for a nonce, so those that a script makes are given the page's. One
 * that arrives as markup gets none, and the content security policy refuses it.
 */
export function allowScriptedStyles(): void {
  if (allowed) return;
  allowed = true;
  const create = document.createElement.bind(document);
  document.createElement = (tag: string, options?: ElementCreationOptions): HTMLElement => {
    const element = create(tag, options);
    if (element instanceof HTMLStyleElement) element.nonce = pageNonce();
    return element;
  };
}

/** That of the document as it was first loaded, whose policy lasts through every later navigation by script. */
export function pageNonce(): string {
  return document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? "";
}
