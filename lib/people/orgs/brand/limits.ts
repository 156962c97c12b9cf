export const MAX_LOGO_BYTES = 200_000;
/** A small file can unpack to a huge picture, so the size in pixels has a limit too. */
export const MAX_LOGO_PIXELS = 2000;
export const MAX_WELCOME = 1000;
export const MAX_CONTACT = 200;
export const MAX_PRIVACY_URL = 500;

export const LOGO_TOO_LARGE = "That logo is over 200 kB. Save a smaller copy.";
