/** The words in an identifier: `userMenu-toggle` gives user, menu and toggle. */
export function identifierWords(identifier: string): string[] {
  return identifier
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word.length > 1 || word === 'x');
}
