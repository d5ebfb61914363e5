const HEADING =
  /^(?:#|@\w+$|(?:feature|scenario(?: outline)?|background|test ?case|title|功能|场景|背景|用例\S{0,2}) ?[:：]|(?:(?:test )?steps|(?:操作|测试)?步骤) ?[:：]?$)/i;

/** The lines of a pasted list, without its headings. A line break inside quotation marks belongs to the value. */
export function splitLines(message: string): string[] {
  const lines = message.match(/(?:"[^"]*"|“[^”]*”|\{\s*"[^]*\}|[^\r\n])+/g)?.map((line) => line.trim()) ?? [];
  const steps = lines.filter((line) => line !== '' && !HEADING.test(line));
  return steps.length > 0 ? steps : [message.trim()];
}
