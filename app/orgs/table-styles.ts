/** On a phone a row's cells wrap under its name, so that its buttons are not off the side of the screen. */
export const WRAPPING = {
  head: "max-md:sr-only",
  row: "*:py-2 max-md:flex max-md:flex-wrap max-md:items-center max-md:gap-x-3 max-md:gap-y-2 max-md:px-4 max-md:py-3 max-md:first:border-t-0 max-md:*:p-0 max-md:*:empty:hidden",
};

/** A first column that stays in view while the others scroll sideways. */
export const PINNED = "sticky left-0 bg-panel";
