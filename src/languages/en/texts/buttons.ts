import { button } from '../../button';

export const buttons = {
  ok: button('OK'),
  cancel: button('Cancel'),
  yes: button('Yes'),
  no: button('No'),
  trust: button('Trust this site', 'Trust it'),
  distrust: button('Do not trust it', 'No'),
  help: button('What can I say?'),
  list: button('Show saved tests'),
  undo: button('Undo the last step'),
  redo: button('Redo'),
  finish: button('Finish'),
  signedIn: button('I am signed in', 'Done'),
  resume: button('Bring it back', 'Resume'),
  retry: button('Try again'),
  reopen: button('Reopen the page'),
  runAgain: button('Run the steps again', 'Run all'),
  keepLiteral: button('Keep it as typed'),
  keepStep: button('Record it as a step'),
  makeSecret: button('Make it a secret'),
  enterSecrets: button('Enter the secrets again'),
  names: button('Show remembered names'),
  forget: (name: string) => button(`Forget “${name}”`, `/aee forget ${name}`),
  pointed: [button('Click it'), button('Check its text'), button('Wait for it'), button('Return it as data')],
  runRest: (count: number) =>
    button(count === 1 ? 'Go on with the last one' : `Go on with the other ${count}`, 'Continue'),
  choose: (option: string, field: string) => button(option, `Choose "${option}" in ${field}`),
  replay: (name: string) => button(`Replay ${name}`, `/aee replay ${name}`),
  recordFrom: (login: string, url: string) => button('Record from this login', `/aee ${url} login ${login} record`),
  resumeOther: (number: number, url: string, steps: number) =>
    button(`Resume ${new URL(url).host} (${steps} ${steps === 1 ? 'step' : 'steps'})`, `Resume ${number}`),
};
