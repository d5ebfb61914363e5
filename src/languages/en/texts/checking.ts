import { brief } from '../../description-parts';

/** What the chat says about checks, and about values that differ at each run. */
export const checks = {
  madeUp: (name: string, value: string, isDate: boolean) =>
    `{${name}} is “${brief(value)}” this time. ${isDate ? 'Each run counts from its own day.' : 'Each run makes a new one.'}`,
  remembered: (name: string, value: string) =>
    `It is “${brief(value)}” this time. Later steps can name it as {${name}}.`,
  recalled: (number: number, value: string) =>
    `It was “${brief(value)}” before. I added step ${number}, so that each run reads its own earlier value.`,
  neverSeen: (text: string) =>
    `“${brief(text)}” has not been seen in this recording. If it is misspelt, this check can never fail.`,
  differsAtEachRun: (name: string) => `${name} gets its value anew in each run, so it cannot be set.`,
  usedTooEarly: (number: number, name: string) =>
    `Step ${number} uses {${name}}, but no step before it remembers that value. Move or delete a step, and finish again.`,
  noCheck: (hasOffers: boolean) =>
    `This test has no check, so it passes whenever its steps can be done.${hasOffers ? ' The buttons below add one.' : ''}`,
  added: (description: string, file: string) => `Added to ${file}: ${description}.`,
  doubts: {
    nearlyThere: (text: string) =>
      `“${brief(text)}” has not been seen in this recording, but something like it has. A misspelt check could never fail.`,
    looksLikeError: (text: string) => `The page shows “${brief(text)}”, which looks like an error.`,
    vague: (text: string) => `“${brief(text)}” does not say what to look at.`,
  },
  obstacles: {
    alreadySo: (_about: string) =>
      'That was already so before the last step, so it proves nothing about that step. To check the state itself, say that it “is open” or “is closed”.',
    pageChanged: (_about: string) => 'The page has changed since that check was offered, so it was not recorded.',
    noEarlierValue: (about: string) =>
      `I did not see ${about || 'that value'} before the last step. Say “remember ${about || 'it'}” before the step that changes it.`,
    nothingToOrder: (_about: string) =>
      'There are not two different values there, so any order would hold. Check the order on a longer list.',
    noItems: (about: string) => `This check failed. I expected ${about || 'a list'} to have items, but there are none.`,
    notRemembered: (about: string) =>
      `I do not know which value “${about}” is, and will not use the words themselves. Say “remember …” on the page that shows it.`,
    cannotType: (about: string) =>
      `${about} cannot be typed into, so it cannot get a value that differs at each run. Name the value to choose.`,
    tooLong: (_about: string) => 'A made-up text has between 1 and 100,000 characters.',
    isSecret: (_about: string) => 'A password is never read back from the page.',
  },
};
