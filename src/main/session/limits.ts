/** Well above real use. Beyond them the session refuses at once instead of slowing down. */
export const LIMITS = {
  messageLength: 20_000,
  lines: 500,
  /** The window shows this many messages. The record keeps them all. */
  shownMessages: 300,
};
