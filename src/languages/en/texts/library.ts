export const library = {
  unexpected: (detail: string): string => `Something unexpected went wrong: ${detail}`,
  problems: {
    unwritable: (path: string): string =>
      `I am not allowed to write to ${path}. Make it writable, or choose another folder in Settings.`,
    diskFull: (path: string): string =>
      `The disk that holds ${path} is full. Free some space, or choose another folder in Settings.`,
    vanished: (path: string): string =>
      `The folder ${path} is not there. Reconnect its drive, or choose another folder in Settings.`,
    notFolder: (path: string): string =>
      `A file is in the way of the folder ${path}. Move that file, or choose another folder in Settings.`,
    notEmpty: (path: string): string => `The folder ${path} has files in it. Name a new or an empty one.`,
    fileSystem: (path: string, detail: string): string =>
      `The system refused to work with ${path} (${detail}). Try again, or choose another folder in Settings.`,
    broken: (name: string, cause: string): string => `The record “${name}” cannot be used. ${cause}`,
    noTest: (name: string): string => `There is no saved test named “${name}”.`,
    noRecord: (name: string): string => `“${name}” has no record, so it can be run but not replayed or extended.`,
    noScript: (name: string): string => `“${name}” has no script yet. Replay it once to make one.`,
    noSteps: (name: string): string =>
      `The steps of “${name}” are not known here. Replay its record once, or record it again, and then export it.`,
    nameTaken: (name: string): string => `A test named “${name}” exists already. Choose another name.`,
    badName: (name: string): string => `“${name}” cannot be a name. Use a few English words, such as login-search.`,
    noTrash: (name: string): string => `“${name}” could not be moved to the trash, so it was left where it is.`,
    noLogin: (name: string): string => `There is no saved login named “${name}”. Sign in and save it first.`,
    brokenLogin: (name: string): string => `The saved login “${name}” is damaged. Sign in and save it again.`,
    expiredLogin: (name: string): string => `The saved login “${name}” has expired. Sign in and save it again.`,
    noTag: (name: string): string => `No test has the tag “${name}”.`,
    badLabel: (name: string): string =>
      `“${name}” cannot be a name. Use one word of up to 60 letters, digits, dots or hyphens.`,
    noEnvironment: (name: string): string => `There is no environment named “${name}”.`,
    environmentTaken: (name: string): string => `An environment named “${name}” exists already.`,
    brokenFile: (path: string): string =>
      `${path} is damaged, has a misspelt key, or was written by a newer Auto E2E. Put it right, or move it away.`,
    badBaseUrl: (name: string): string =>
      `“${name}” cannot be a base address. Give one such as https://staging.example.com, with no password in it.`,
    badVariable: (name: string): string =>
      `“${name}” is not the name of a variable. Those look like email or userName.`,
    secretValue: (name: string): string =>
      `${name} is a secret, so it is not written into an environment. A run asks for it.`,
    staleRepair: (name: string): string =>
      `That step of “${name}” has changed since it was repaired, so the repair was dropped. Run the test again.`,
  },
  defects: {
    empty: 'The file is empty.',
    encoding: 'Its text is not UTF-8, UTF-16 or GBK. Save it again as UTF-8.',
    notRecord: 'It is JSON, but not an Auto E2E record.',
    cutOff: 'The file ends too early; part of it is missing.',
    unreadable: 'The file cannot be opened.',
    newerFormat: 'It was written by a newer Auto E2E. Update the app to open it.',
    tooLarge: (megabytes: number): string => `It is larger than ${megabytes} MB.`,
    tooDeep: (limit: number): string => `Its data is nested more than ${limit} levels deep.`,
    tooManySteps: (limit: number): string => `It has more than ${limit} steps.`,
    tooManyMessages: (limit: number): string => `It has more than ${limit} messages.`,
    notJson: (line?: number): string => (line ? `It is not valid JSON at line ${line}.` : 'It is not valid JSON.'),
    missingKey: (where: string): string => `“${where}” is missing.`,
    badValue: (where: string): string => `“${where}” has a value that does not belong there.`,
    notWebAddress: (url: string): string => `“${url}” is not an http or https address.`,
    unknownVariable: (name: string): string => `A step uses the variable ${name}, which the record does not list.`,
  },
};
