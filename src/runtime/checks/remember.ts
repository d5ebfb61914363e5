/** A later step that looks for nothing would find it anywhere, so an empty text is not kept. */
export async function toRemember(reading: unknown): Promise<string> {
  const value = String(await reading).replaceAll('\n', ' ');
  if (value.trim() !== '') return value;
  throw Object.assign(new Error('There is nothing to remember: it is empty.'), { lacking: '…', actual: '' });
}
