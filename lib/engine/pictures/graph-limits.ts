// The page needs some of these, so this file imports nothing.

/** A history of up to this many commits is shown whole. */
export const MAX_UNFOLDED = 300;
export const MAX_TEXT = 200;
export const MAX_PARENTS = 16;
/** A fold opens by this many commits at a time. */
export const FOLD_STEP = 100;
/** Opening one more folds the first again, so that a graph never has more than a few thousand rows. */
export const MAX_OPEN_SPANS = 20;
export const MAX_SEARCH_LENGTH = 200;
