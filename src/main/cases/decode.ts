import { decodeText } from '../library/decode';

const BYTES_LOOKED_AT = 65_536;

/** The text of a case file, with its line ends as they are. Nothing if it is not text in an encoding that we know. */
export function decodeCaseText(bytes: Uint8Array): string | undefined {
  const text = decodeText(withMark(bytes)) ?? decodeWestern(bytes);
  return text?.includes('\0') ? undefined : text?.replace(/^\uFEFF+/, '');
}

/** Unlike JSON, a sheet may begin with any character, so the order of UTF-16 shows only in where most zeros are. */
function withMark(bytes: Uint8Array): Uint8Array {
  const start = bytes.subarray(0, BYTES_LOOKED_AT);
  if (!start.includes(0) || ((start[0] ?? 0) >= 0xfe && (start[1] ?? 0) >= 0xfe)) return bytes;
  const lean = start.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 === 1 ? 1 : -1) : sum), 0);
  // A stray zero in other text is damage.
  if (Math.abs(lean) < 2) return bytes;
  return Buffer.concat([Uint8Array.from(lean > 0 ? [0xff, 0xfe] : [0xfe, 0xff]), bytes]);
}

/** Any bytes decode as Windows-1252. In real Western text the high ones stand apart, and in other scripts together. */
function decodeWestern(bytes: Uint8Array): string | undefined {
  const isHigh = (at: number): boolean => (bytes[at] ?? 0) >= 0x80;
  let [high, crowded] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    if (!isHigh(at)) continue;
    high++;
    if (isHigh(at - 1) || isHigh(at + 1) || (isHigh(at - 2) && isHigh(at + 2))) crowded++;
  }
  if (bytes.includes(0) || crowded * 2 > high) return undefined;
  // Without `stream`, some releases of Node read it as Latin-1, and lose the curly quotes and the euro sign.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
