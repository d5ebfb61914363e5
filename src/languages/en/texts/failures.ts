import type { Found, LoadProblem, Reason, Subject } from '../../../shared/failure';
import { brief } from '../../description-parts';
import { FOUND_STATES } from './checks';

const LOAD_PROBLEMS: Record<LoadProblem, string> = {
  unknownHost: 'no site has that name. Check the spelling, and your VPN if it is an internal site.',
  refused: 'the site did not accept the connection. Check the address and that the site is running.',
  offline: 'there is no network connection. Connect and try again.',
  proxy: 'your network’s proxy did not let it through. Check the address and the system’s proxy settings.',
  slow: 'the site took too long to answer. Try again in a moment.',
  certificate: 'its security certificate is not trusted, or it does not speak https.',
  credentials: 'the site needs a user name and a password.',
  redirects: 'the site keeps redirecting.',
  serverError: 'the site answered with an error page.',
  other: 'the site sent nothing that can be shown. Check the address and try again.',
};

const quoted = (text: string): string => `“${brief(text)}”`;

function found(actual: Found): string {
  switch (actual.kind) {
    case 'text':
      return actual.text === '' ? 'It is empty.' : `It is ${quoted(actual.text)}.`;
    case 'nearest':
      return `The nearest text is ${quoted(actual.text)}.`;
    case 'present':
      return `The page shows ${quoted(actual.text)}.`;
    case 'count':
      return `There ${actual.count === 1 ? 'is' : 'are'} ${actual.count}.`;
    case 'state':
      return `It is ${FOUND_STATES[actual.state][Number(actual.holds)]}.`;
    case 'nothing':
      return 'Nothing like it is shown.';
  }
}

function explain(reason: Reason, { element: name, step, factsOnly }: Subject): string {
  const advice = (text: string): string => (factsOnly ? '' : ` ${text}`);
  const element = name === undefined ? 'The element' : `“${name}”`;
  switch (reason.is) {
    case 'missing':
      return `${element} is not on the page.${advice('If it comes later, add a step that waits for it.')}`;
    case 'hidden':
      return `${element} is on the page but hidden.${advice('Open the menu or section that holds it first.')}`;
    case 'ambiguous':
      return `${element} now matches ${reason.count} things on the page.${advice('Say which one you mean, or point at it.')}`;
    case 'covered':
      return `${element} is covered by ${reason.by ? quoted(reason.by) : 'something else'}.${advice('Close that first, or wait for it to go.')}`;
    case 'disabled':
      return `${element} is disabled.${advice('Something may need to be filled in or chosen first.')}`;
    case 'readOnly':
      return `${element} is read-only.${advice('If it opens a list or a calendar, click it and choose from that.')}`;
    case 'notEditable':
      return `${element} is not that kind of field.${advice('Try clicking it first.')}`;
    case 'unreachable':
      return `${element} is there, but it is outside the visible area or keeps changing.${advice('Scroll to it or wait, and try again.')}`;
    case 'noOption':
      return `${element} has no option ${quoted(reason.wanted)} to choose.${reason.options.length > 0 ? ` It offers ${reason.options.slice(0, 12).map(quoted).join(', ')}.` : ''}`;
    case 'notTaken':
      return reason.actual === undefined
        ? `${element} did not change. The site may not allow this here.`
        : `${element} did not take that value: it ${reason.actual === '' ? 'is empty' : `holds ${quoted(reason.actual)}`}.${advice('Check the format that it expects.')}`;
    case 'checkFalse':
      return `This check failed. I expected that ${step.replace(/^Check that /, '')}. ${found(reason.actual).replace(/^\w/, (first) => `But ${first.toLowerCase()}`)}`;
    case 'timedOut':
      return `I waited ${reason.seconds} s, but this did not happen: ${step.replace(/^Wait until /, '')}. ${found(reason.actual)}`;
    case 'lacking':
      return `${element} has no ${quoted(reason.wanted)}. ${reason.actual ? `It has ${quoted(reason.actual)}.` : 'It is empty.'}`;
    case 'loadFailed':
      return `Could not open ${brief(reason.url)}: ${LOAD_PROBLEMS[reason.cause]}`;
    case 'notWebAddress':
      return 'Only addresses that start with http or https can be opened.';
    case 'noHistory':
      return 'There is no page to go to in that direction.';
    case 'fileMissing':
      return `There is no file at ${reason.path}.${advice('Give its full path.')}`;
    case 'noFileChooser':
      return `${element} did not ask for a file.${advice('Name the upload button or field.')}`;
    case 'noSuchTab':
      return reason.open === 1 ? 'Only one tab is open.' : `Only ${reason.open} tabs are open.`;
    case 'noNewTab':
      return 'This step opened a new tab when it was recorded, and now it did not.';
    case 'noDownload':
      return 'This step downloaded a file when it was recorded, and now it did not.';
    case 'downloadFailed':
      return `The download began but did not finish.${advice('Try again.')}`;
    case 'unknownKey':
      return `I do not know the key ${quoted(reason.keys)}. Try a name such as Enter, Tab or Escape.`;
    case 'tabClosed':
      return `The tab was closed.${advice('Your steps are kept: open the page again to go on.')}`;
    case 'crashed':
      return `The page crashed.${advice('Your steps are kept: reload it to go on.')}`;
    case 'hung':
      return `The page is not responding.${advice('Your steps are kept: wait a moment, or reload it.')}`;
    case 'stopped':
      return 'Stopped.';
    case 'unexpected':
      return `That did not work, perhaps because the page changed just then.${advice('Try again.')}`;
  }
}

export const failures = { explain };
