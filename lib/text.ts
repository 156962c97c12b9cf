export const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1257": "Baltic",
  macintosh: "Mac Roman",
  shift_jis: "Japanese",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
  "utf-8": "UTF-8, with some damage",
};

export type CodePage = keyof typeof CODE_PAGES;

function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // As a stream, because some versions of Node otherwise read windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A file as people save one. Where it is neither UTF-8 nor UTF-16 nothing says what it is, and `assumed` is set. */
export function decodeText(bytes: Uint8Array, codePage?: CodePage): { text: string; assumed?: CodePage } {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return { text: decode(bytes, "utf-16le") };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return { text: decode(bytes, "utf-16be") };
  try {
    return { text: decode(bytes, "utf-8", true) };
  } catch {
    // One stray byte should not garble every accent in a file that is otherwise UTF-8.
    const loose = decode(bytes, "utf-8");
    const [sound, damaged] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map((pattern) => loose.match(pattern)?.length ?? 0);
    const assumed = codePage ?? ((sound ?? 0) > (damaged ?? 0) ? "utf-8" : "windows-1252");
    return { text: decode(bytes, assumed), assumed };
  }
}
