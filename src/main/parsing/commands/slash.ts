import { patternsOf } from '../../../languages/words';
import { readAddress } from './address';
import type { Command, StartCommand } from './command';
import { readControl } from './control';

const SLASH = /^[/／](?:aee|auto-e2e)(?:\s+|$)/i;
const REPLAY = new RegExp(`^${patternsOf('requests').slashReplay}$`, 'i');

const RUN = new RegExp(`^${patternsOf('running').slash}$`, 'i');

export const isSlashCommand = (message: string): boolean => SLASH.test(message);

const unquote = (text: string): string => text.replace(/^["“'<](.*)["”'>]$/, '$1');

function readStart(words: string[]): Command {
  const flags: Pick<StartCommand, 'record' | 'capture' | 'phone'> = { record: false, capture: false };
  const others: string[] = [];
  let login: string | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const flag = word.toLowerCase().replace(/^--/, '');
    if (flag === 'record' || flag === 'capture' || flag === 'phone') flags[flag] = true;
    else if (flag === 'login' && index + 1 < words.length) login = words[++index];
    else others.push(unquote(word));
  }
  const [text] = others;
  if (text === undefined) return { type: 'badAddress', problem: 'missing', text: '' };
  if (others.length > 1) return { type: 'usage' };
  const address = readAddress(text);
  if ('problem' in address) return { type: 'badAddress', problem: address.problem, text };
  return { type: 'start', url: address.url, ...flags, ...(login && { login }) };
}

function readStorage([name, text, ...extra]: string[]): Command {
  if (name === undefined || extra.length > 0) return { type: 'usage' };
  if (text === undefined) return { type: 'storage', name };
  const address = readAddress(text);
  return 'problem' in address ? { type: 'badAddress', ...address, text } : { type: 'storage', name, ...address };
}

function readImport(argument: string): Command {
  const [first, second, ...extra] = argument.split(/\s+/);
  if (first === 'start' && second) return { type: 'startImport', address: second, remembers: extra[0] === 'remember' };
  if (first === 'help') return { type: 'helpImport', ...(second && { number: Number(second) }) };
  if (argument === 'failed') return { type: 'failLine' };
  const [, file = argument, site] = /^(.+?)\s+(?:--url )?(https?:\/\/\S+)$/.exec(argument) ?? [];
  const address = site === undefined ? undefined : readAddress(site);
  return {
    type: 'import',
    file: unquote(file) || undefined,
    url: address && 'url' in address ? address.url : undefined,
  };
}

/** Reads `/aee …` and `/auto-e2e …`. */
export function readSlashCommand(message: string): Command | undefined {
  if (!isSlashCommand(message)) return undefined;
  const line = message.replace(SLASH, '');
  const [first = '', ...words] = line.split(/\s+/);
  const argument = unquote(line.slice(first.length).trim());
  if (REPLAY.test(first)) return { type: 'replay', query: argument };
  // In a replay or a recording, `/aee run all` is about the steps of that test.
  if (RUN.test(first)) return readControl(line) ?? { type: 'run', words: argument };
  switch (first.toLowerCase()) {
    case '':
      return { type: 'help' };
    case 'list':
    case 'ls':
      return { type: 'list' };
    case 'rm':
      return argument ? { type: 'remove', name: argument } : { type: 'usage' };
    case 'names':
      return { type: 'names' };
    case 'import':
      return readImport(line.slice(first.length).trim());
    case 'shared':
      return { type: 'shared' };
    case 'learn':
      return argument ? { type: 'learn', name: line.slice(first.length).trim() } : { type: 'usage' };
    case 'forget':
      return argument ? { type: 'forget', name: argument } : { type: 'usage' };
    case 'edit':
      return argument ? { type: 'edit', name: argument } : { type: 'usage' };
    case 'storage':
      return readStorage(words);
    default:
      return readControl(line) ?? readStart([first, ...words]);
  }
}
