/** Focuses a field as it appears, except on a touch screen, where a keyboard would come up over the question. */
export function focusWithKeyboard(field: HTMLElement | null): void {
  if (matchMedia("(pointer: fine)").matches) field?.focus({ preventScroll: true });
}

/** For a heading, where the button that led to it is gone and the focus would fall back to the top of the page. */
export function takeFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus({ preventScroll: true });
}
