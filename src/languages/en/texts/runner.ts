export const runner = {
  title: (name: string): string => `Check the script ${name}`,
  found: (text: string): string => `This did not hold. The page has “${text}”.`,
  remembered: (label: string): string => `${label} (leave empty to use the remembered one)`,
  missing: (names: string[]): string => `Fill in ${names.join(', ')} first.`,
  hung: 'The script did not come to its next step or its end, so it was stopped.',
  ended: (detail: string): string => `The script ended without a result.${detail && `\n${detail}`}`,
};
