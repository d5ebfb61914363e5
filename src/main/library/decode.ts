/** The text of a file as editors save it: UTF-8 or UTF-16, with or without a mark, or GBK. Nothing for any other. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes);
  if (wide) return decodeAs(wide, bytes);
  return decodeAs('utf-8', bytes) ?? decodeChinese(bytes);
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away where the mark is missing. */
function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/**
 * Text in another code page often decodes as GBK too, into rare characters. Real Chinese keeps almost wholly to the
 * common set, GB 2312, in which both bytes of a character are above 0xA0.
 */
function decodeChinese(bytes: Uint8Array): string | undefined {
  let common = 0;
  let rare = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[++at] ?? 0;
    if (lead > 0xa0 && lead < 0xd8 && trail > 0xa0) common++;
    // A digit in second place is half of a four-byte GB 18030 character, such as an emoji.
    else if (trail > 0x39) rare++;
  }
  return common > 4 * rare ? decodeAs('gb18030', bytes) : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
