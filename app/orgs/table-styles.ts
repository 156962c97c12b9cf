/** On a phone a row's cells wrap under its name, so that its buttons are not off the side of the screen. */
export const WRAPPING = {
  head: "max-md:sr-only",
  /** For a head with sortable columns, which stay on a phone as a row of links. */
  sortHead: "max-md:block max-md:border-b max-md:*:flex max-md:*:flex-wrap max-md:[&_tr>:not(:has(a))]:sr-only",
  row: "*:py-2 max-md:flex max-md:flex-wrap max-md:items-center max-md:gap-x-3 max-md:gap-y-2 max-md:px-4 max-md:py-3 max-md:first:border-t-0 max-md:*:p-0 max-md:*:empty:hidden",
};

/** A first column that stays in view while the others scroll sideways. */
export const PINNED = "sticky left-0 bg-panel";
