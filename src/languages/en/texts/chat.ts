const steps = (count: number): string => (count === 1 ? '1 step' : `${count} steps`);
const list = (items: (string | number)[]): string => new Intl.ListFormat('en').format(items.map(String));
const quoted = (items: string[]): string => list(items.map((item) => `“${item}”`));
/** A quotation that ends the sentence, with no second full stop after its own. */
const saying = (text: string): string => (/[.!?…。！？]$/.test(text) ? `“${text}”` : `“${text}”.`);
const numbered = (numbers: number[]): string => `${numbers.length === 1 ? 'Step' : 'Steps'} ${list(numbers)}`;

const IRREGULAR: Record<string, string> = {
  Go: 'Went',
  Choose: 'Chose',
  Drag: 'Dragged',
  Take: 'Took',
  Return: 'Will return',
};
const pastTense = (verb: string): string => IRREGULAR[verb] ?? (verb.endsWith('e') ? `${verb}d` : `${verb}ed`);

export const chat = {
  join: (sentences: string[]) => sentences.join(' '),
  /** A step's description as something that has happened. */
  did: (description: string) =>
    `${description.replace(/^\S+/, pastTense).replace(/, then (answer|close|leave|stay)\b/g, (_all, verb: string) => `, then ${verb === 'leave' ? 'left' : pastTense(verb)}`)}.`,
  skipped: (description: string) => `Recorded: ${description}. It is not there now, so nothing was done in the page.`,
  pictureKept: 'Each run of the script keeps its own in the screenshots folder beside it.',
  noPicture: 'It is not shown here, because the page shows a secret or is too busy.',
  stopped: 'Stopped. The steps recorded so far are kept.',
  nothingDone: 'Nothing was done.',
  nothingRunning: 'Nothing is running. Say “finish” to save the script, or “abort” to leave without saving.',
  unexpected: 'That did not work, for a reason that I did not expect. The log, under Help, has the details.',
  tooLong: (limit: number) => `That is longer than ${limit.toLocaleString('en')} characters. Send it in smaller parts.`,
  tooManyLines: (limit: number) => `That list has more than ${limit} lines. Send it in smaller parts.`,
  tooManySteps: (limit: number) => `A recording holds up to ${limit} steps. Finish this one and start another.`,

  activity: {
    working: 'Working',
    saving: 'Saving the script',
    askingClaude: 'Asking Claude',
    opening: (url: string) => `Opening ${url}`,
  },
  start: {
    opened: (place: string) => `Opened ${place}.`,
    byChat: 'What is the first step?',
    byHand: 'Use the page as you normally would: your clicks and typing are being recorded.',
    notByHand: 'What you do in the page is no longer recorded.',
    already: 'This page is being recorded already. Say the next step, or add an address to start another test.',
    notStarted: 'Nothing is being recorded yet. Send the address of a site to start, or try the demo shop.',
    badAddress: {
      missing: 'Which site? Add its address, as in “/aee example.com”.',
      invalid: 'That is neither a web address nor a command I know. An address looks like example.com/login.',
      scheme: 'I can open only addresses that start with http:// or https://.',
      credentials: 'Leave the name and password out of the address. I will ask for them when the site does.',
    },
  },
  talk: {
    greeting: 'Hello! Tell me what to do in the page, and I will record it.',
    greetingIdle: 'I record browser tests. Send the address of a site to start, or try the demo shop.',
    thanks: 'Ready when you are. Say the next step, or “finish” to save the script.',
    question:
      'I cannot answer other questions, and nothing was recorded. I can act on the page, check it, or return data from it.',
    other: 'That did not sound like a step, so nothing was recorded. Say the next step when you are ready.',
    complaint:
      'If the last step went wrong, undo it. Then say it again in the words that the page shows, or press Point and click what you mean.',
    code: 'This is the Playwright code of the steps so far.',
    place: (place: string) => `You are on ${place}.`,
    status: (count: number, variables: string[]) =>
      `${steps(count)} so far${variables.length > 0 ? `, using ${list(variables)}` : ''}. They are all in the step list.`,
  },
  seen: {
    nowOn: (place: string) => `Now on ${place}.`,
    tabOpened: 'A new tab opened.',
    tabClosed: 'The tab closed.',
    dialogOpened: (title: string) => `The dialog “${title}” opened.`,
    dialogClosed: 'The dialog closed.',
    notice: (text: string) => `The page says ${saying(text)}`,
    error: (text: string) => `The page shows an error: ${saying(text)}`,
    downloaded: (name: string) => `Downloaded ${name}.`,
    rows: (count: number) =>
      count === 0 ? 'The list is now empty.' : `The list now has ${count} ${count === 1 ? 'entry' : 'entries'}.`,
  },
  names: {
    remembered: (name: string, label: string) => `On this site I will take “${name}” to mean ${label} from now on.`,
    notKept: (name: string) => `I could not write to the workspace, so I will not remember “${name}”.`,
    heading: 'These are the names that you have shown me:',
    none: 'You have shown me no names yet. When I cannot find something, point at it, and I will remember what you call it.',
    entry: (name: string, label: string, site: string) => `“${name}” is ${label} on ${site}`,
    unknown: (name: string) => `I have no name “${name}” to forget.`,
    forgotten: (name: string) => `I have forgotten “${name}”.`,
  },
  find: {
    which: (options: string[]) =>
      ['Which of these do you mean? You can also point at it in the page.', ...options].join('\n'),
    didYouMean: (label: string) => `Do you mean this: ${label}?`,
    several: (lookedFor: string) => `“${lookedFor}” could mean more than one thing in this page.`,
    unsure: 'I am not sure of that.',
    leftover: (words: string[]) => `I could not place ${quoted(words)}, so I have not done that yet.`,
    unreached: (field: string) => `${field} did not come to what you asked for.`,
    beyond: 'That is not something that I can record as a step, so nothing was done.',
    whichValue: (field: string) => `What should go into ${field}?`,
    noValue: (field: string) => `The message does not say what goes into ${field}.`,
    missing: (lookedFor: string, nearest: string[]) =>
      `I could not find “${lookedFor}” in this page. ${nearest.length > 0 ? `The nearest things here are ${quoted(nearest)}. ` : ''}Use the words that the page shows, or press Point and click it.`,
    noOption: (field: string, lookedFor: string, options: string[]) =>
      `${field} has no option “${lookedFor}”. ${options.length > 0 ? `It offers ${quoted(options)}.` : 'It offers nothing at the moment.'}`,
    covered: (lookedFor: string, by: string) =>
      `“${lookedFor}” is behind ${by ? `the dialog “${by}”` : 'a dialog'}. Close or answer that first.`,
    unclear: 'I did not understand that, so nothing was done. Try a short instruction, such as “click Sign in”.',
    tookAsRemark: (words: string): string => `I took “${words}” as a remark, and not as a step.`,
    optionalAbsent: (lookedFor: string) =>
      `“${lookedFor}” is not there now, so nothing was recorded. Say it again when it shows, and the script will allow for both cases.`,
  },
  rest: {
    stoppedAt: (failed: string, remaining: string[]) =>
      `I stopped at “${failed}”. Not done yet: ${quoted(remaining.slice(0, 3))}${remaining.length > 3 ? `, and ${remaining.length - 3} more` : ''}.`,
  },
  page: {
    crashed: 'The page has crashed. Your steps are kept.',
    trouble:
      'The page did not answer; it may have crashed or closed. Your steps are kept. Try again, or reopen the page.',
    stepsKept: (count: number): string => (count === 0 ? 'What is the first step?' : 'Your steps are kept.'),
  },
  dialog: {
    alert: (message: string) => `The page shows an alert: ${saying(message)} Press OK to go on.`,
    confirm: (message: string) => `The page asks: ${saying(message)} OK or Cancel?`,
    prompt: (message: string) => `The page asks: ${saying(message)} Type the answer, or say Cancel.`,
    beforeunload: (_message: string) =>
      'The page warns that changes may be lost if you leave. OK to leave, or Cancel to stay?',
    said: (message: string) => `The page said ${saying(message)}`,
    cancelled: 'The page was still waiting for an answer, so I chose Cancel.',
    answered: (accepted: boolean) => `Answered ${accepted ? 'OK' : 'Cancel'}.`,
  },
  access: {
    certificate: (origin: string) =>
      `The certificate of ${origin} is not trusted, so it may not be the site it claims to be. Open it anyway? Your answer holds for this site alone, here and in the script.`,
    trusted: (origin: string) => `Trusting ${origin} for this test.`,
    notTrusted: (origin: string) => `Not trusting ${origin}.`,
    credentials: (origin: string) =>
      `${origin} asks for a user name and password. Enter them in the form, not in the chat.`,
    credentialsRefused: (origin: string) =>
      `${origin} did not accept that user name and password. Try again in the form.`,
    formTitle: (origin: string) => `Sign in to ${origin}`,
    username: 'User name',
    password: 'Password',
    passwordFor: (origin: string) => `Password for ${origin}`,
    noCredentials: 'Went on without signing in.',
    credentialsKept: (name: string) => `The script will need the password as the secret variable ${name}.`,
  },
  variables: {
    made: (name: string, sample: string, isDefault: boolean) =>
      `${name} is now a variable, with “${sample}” for this recording. ${isDefault ? 'The script uses that too when it is given none.' : 'The script will require it.'}`,
    renamed: (taken: string, name: string) => `${taken} already holds another value, so this one is called ${name}.`,
    nowCalled: (earlier: string, name: string) => `The variable ${earlier} is now called ${name}.`,
    already: (name: string) => `That value is already the variable ${name}.`,
    follows: (name: string, sample: string | undefined) =>
      `${sample === undefined ? 'This step' : `“${sample}”`} follows the variable ${name}.`,
    othersFollow: (numbers: number[], name: string) =>
      `${numbered(numbers)} had the same value, and will follow ${name} too.`,
    unused: (sample: string) => `No step uses it yet. The next step with “${sample}” in it will.`,
    defaulted: (name: string, value: string) => `When the script is given no ${name}, it will use “${value}”.`,
    noneYet: 'There is no variable yet. Make one first, as in “the email is a variable called email”.',
    noValue:
      'Which value should the variable hold? Name the field and a value, as in “the email is a variable called email, for now use demo@example.com”.',
    secretHasNoDefault: 'A secret cannot have a default, because that would put it in the script.',
    nothingFollows: 'The last step follows no variable.',
    keptLiteral: (number: number, description: string) => `Step ${number} now follows no variable: ${description}.`,
  },
  secrets: {
    typedInChat:
      'A password typed in the chat is saved as you typed it. Make it a secret to keep it out of every file.',
    made: (name: string) =>
      `The value is now the secret variable ${name}. It is masked in this conversation, and the script will require it.`,
    noPassword: 'No step holds a password in plain text.',
    needed: (names: string[]) => `This test needs ${list(names)}. Use the form, so that it stays out of the chat.`,
    stillNeeded: (names: string[]) => `The steps cannot run without ${list(names)}. I will ask again when you go on.`,
    remembered: (names: string[]) => `Using the remembered ${list(names)}.`,
    noneToEnter: 'This test has no secrets.',
    received: 'Got it. It will not be written to the record or the script.',
    formTitle: 'Secrets for this test',
  },
  history: {
    undone: (number: number, description: string) => `Removed step ${number}: ${description}.`,
    redone: (number: number, description: string) => `Put back step ${number}: ${description}.`,
    editUndone: 'Took back your edit.',
    editRedone: 'Made your edit again.',
    stepIs: (number: number, description: string) => `Step ${number} is now: ${description}.`,
    variableIs: (name: string, sample: string, fallback?: string) =>
      `${name} is “${sample}”${fallback === undefined ? '' : `, and “${fallback}” by default`}.`,
    secretStays: 'An edit of a secret cannot be taken back, because no earlier value is kept. No step was removed.',
    variableGone: (name: string) => `The variable ${name} went with it.`,
    fieldGone: (name: string) => `${name} is no longer returned.`,
    pageUntouched: 'The page was not changed.',
    nothingToUndo: 'There is no step to undo.',
    nothingToRedo: 'There is no step to put back.',
    noSteps: 'There are no steps yet.',
    noSuchStep: (number: number, count: number) => `There is no step ${number}. The recording has ${steps(count)}.`,
    reran: (count: number) => `Ran ${steps(count)} from the start, without a problem. What is next?`,
    rerunStopped: (number: number) => `Running from the start stopped at step ${number}. All steps are kept.`,
  },
  edits: {
    gone: 'That is no longer in the recording.',
    noValue: 'That step has no value to change.',
    staysSecret: 'A secret stays a secret. Delete the step and record it again to use a plain value.',
    notInReplay: 'Steps cannot be edited during a replay. Say your own instruction in place of the next one.',
  },
  toolbar: {
    notRecorded: 'That was not recorded.',
    kept: (number: number, description: string) => `Recorded as step ${number}: ${description}.`,
    nothingToKeep: 'There is no move to record. Say the step instead.',
  },
  pointing: {
    whatToDo: (target: string) =>
      `You pointed at “${target}”. What should the step do? You can also say a check, such as “it is less than 100”.`,
    newTarget: (number: number) =>
      `Click the element that step ${number} should use. The click will not reach the page.`,
    retargeted: (number: number, description: string) =>
      `Step ${number} is now: ${description}. It has not been tried yet.`,
  },
  drafts: {
    unwritable:
      'I cannot keep a backup of this recording; the disk may be full. Your steps are safe while the app is open, so finish before you close it.',
    setAside: (count: number) => `The unfinished recording (${steps(count)}) is kept. Say “resume” to go back to it.`,
    cannotSetAside:
      'The recording in progress could not be backed up, so I did not start another. Finish or abort it first.',
    none: 'There is no unfinished recording to bring back.',
    resumed: (count: number, url: string) => `Brought back ${steps(count)} recorded on ${url}.`,
    pageIsFresh:
      'The page is open where the steps ended, but they have not been run again, so you may be signed out. Go on from here, or run them first.',
    dropped: 'Discarded the unfinished recording.',
    aborted: 'Recording ended. Nothing was saved.',
    recoverable: (count: number) =>
      `If that was a mistake, say “resume” within 30 days to get ${count === 1 ? 'its step' : `its ${count} steps`} back.`,
  },
  saved: {
    script: (file: string, count: number) => `Saved ${file} (${steps(count)}).`,
    title: (title: string) => `Title: ${title}`,
    folder: (folder: string) => `Folder: ${folder}`,
    record: (file: string) => `Record: ${file}`,
    noRecord: 'Record: none was written',
    recordUnchanged: 'Record: left unchanged',
    required: (names: string[]) => `Required variables: ${names.join(', ') || 'none'}`,
    secretsFrom: (names: string[]) => `Secrets are read from the environment: ${names.join(', ')}`,
    untried: (numbers: number[]) => `${numbered(numbers)}: edited and not tried since`,
    powerShellCommand: (command: string) => `To run it in PowerShell (after npm install in that folder): ${command}`,
    command: (command: string) => `To run it (after npm install in that folder): ${command}`,
    version: (version: string, mode: 'record' | 'replay') => `Auto E2E ${version}, ${mode} mode`,
    nothingToSave:
      'The page never opened and there are no steps, so there is nothing to save. Reopen the page, or say “abort”.',
    badName: (name: string) =>
      `“${name}” cannot be a title. Use a few words in any language, as in “finish as Guest checkout”.`,
    nothingLost: 'Your steps are kept. Say “finish” again when that is put right.',
    unsound: (problems: string[]) =>
      `The script did not pass my own checks, so it was not saved. Your steps are kept.\n${problems.join('\n')}`,
  },
  library: {
    empty: 'There are no saved tests yet.',
    heading: (total: number, shown: number) =>
      total > shown ? `The newest ${shown} of ${total} saved tests:` : 'Saved tests:',
    entry: (name: string, site: string, count: number) =>
      `${name} (${[site, steps(count)].filter(Boolean).join(', ')})`,
    removed: (name: string) => `Moved ${name} to the trash.`,
    noMatch: (query: string) =>
      `No saved record matches “${query}”. Only tests that were recorded with a record can be replayed.`,
    tie: (entries: string[]) => ['Several records fit. Which one?', ...entries].join('\n'),
    pasted: 'pasted record',
    editing: (name: string, count: number) => `Opened ${name} with its ${steps(count)}. New steps go at the end.`,
    noStepsToEdit: (name: string) =>
      `${name} holds only a conversation. Replay it and update the record, and it will have steps to add to.`,
    replayFirst: (name: string) =>
      `${name} uploads files that were not chosen on this computer. Replay it once to agree to that.`,
    nothingToUpdate: 'There is no finished replay to update a record from.',
  },
  login: {
    signIn: (name: string) =>
      `Sign in to the site, then say “done”. I will keep the login as “${name}”, and record nothing.`,
    saved: (name: string) => `Saved the login as “${name}”. Only you can read its file, and git ignores it.`,
    needsAddress: (name: string) =>
      `No page is open. Add the site's address, as in “/aee storage ${name} example.com”.`,
    used: (name: string) => `It starts from the saved login ${name}, and so will the script.`,
    seemsExpired: (name: string) =>
      `The page asks for a password, so the saved login ${name} may have expired. Sign in and save it again under the same name.`,
  },
};
