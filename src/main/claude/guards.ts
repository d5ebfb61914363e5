import type { Texts } from '../../languages/texts';
import { areNear, termsOf } from '../../languages/vocabulary/terms';
import { LANGUAGES } from '../../languages/words';
import { escapeRegExp } from '../../shared/mask';
import type { DirectVerb } from '../finder/resolution';
import type { OutlineItem } from './outline';

/** Meanings that are hard to take back. The message must have that very meaning. */
const WEIGHTY = new Set(
  `delete, trash, buy, checkout, place order, pay, send, transfer, withdraw, donate, publish, share, approve, reject,
   authorize, logout, reset, disable, deactivate, close, cancel, revoke, subscribe, unsubscribe, archive, download,
   upload, execute`.split(/,\s+/),
);
/** Buttons that only carry on with what was just entered. */
const CARRYING_ON = new Set(['next', 'continue', 'submit', 'search', 'apply', 'go']);
const LOOKING_VERBS = new Set<DirectVerb>(['hover', 'checkVisible', 'wait', 'extract']);
const MOVING_KEYS = /^(Escape|(Shift\+)?Tab|Page(Up|Down)|Home|End)$/;
const COMMAND_KEY_NAMES = ['ctrl', 'control', 'cmd', 'command', 'meta', '⌘'];
const EMPTY_WORDS = new Set('to in on of and or for with as at by it is me i then'.split(' '));

export interface ElementStep {
  verb: DirectVerb;
  item: OutlineItem;
  value?: string;
  /** Where a click on it leads: its link, or its form's address. */
  destination?: string;
}

/**
 * Holds each of Claude's steps against the tester's own words, with no model involved, because a page can write
 * anything into the outline. Each method gives the question to ask first, or nothing for a step that was asked for.
 */
export class Guards {
  readonly #message: string;
  readonly #meanings: string[];
  readonly #texts: Texts['claude'];
  #hasEntered = false;

  constructor(message: string, texts: Texts['claude']) {
    this.#message = message;
    this.#meanings = termsOf(message).meanings;
    this.#texts = texts;
  }

  element({ verb, item, value = '', destination }: ElementStep, pageUrl: string): string | undefined {
    if (LOOKING_VERBS.has(verb) || verb === 'checkText') return undefined;
    if (verb === 'fill' || verb === 'select') {
      this.#hasEntered = true;
      const given = this.#quotes(value) || (verb === 'select' && this.#names(value));
      return given ? undefined : this.#texts.unaskedValue(value, item.name);
    }
    return (
      this.#leaving(destination, pageUrl) ??
      (this.#asksFor(item) ? undefined : this.#texts.unaskedControl(item.name || item.role))
    );
  }

  /** An address on the same site can act too (`/logout`), so every word of it must come from the message. */
  address(url: string, pageUrl: string): string | undefined {
    const { pathname, search, hash } = new URL(url);
    const rest = pathname + search + hash;
    const given = !/[\p{L}\p{N}]/u.test(rest) || this.#quotes(rest) || this.#names(rest);
    return this.#leaving(url, pageUrl) ?? (given ? undefined : this.#texts.unaskedAddress(url));
  }

  keys(keys: string, destination: string | undefined, pageUrl: string): string | undefined {
    if (MOVING_KEYS.test(keys)) return undefined;
    const saysEnter = LANGUAGES.some(({ keyWords }) => this.#quotes(keyWords.enter));
    const isQuoted = COMMAND_KEY_NAMES.some((name) => this.#quotes(keys.replace('ControlOrMeta', name)));
    const given = isQuoted || (keys === 'Enter' && (this.#hasEntered || saysEnter));
    return this.#leaving(destination, pageUrl) ?? (given ? undefined : this.#texts.unaskedKeys(keys));
  }

  #leaving(destination: string | undefined, pageUrl: string): string | undefined {
    if (destination === undefined || !URL.canParse(destination)) return undefined;
    const { host, protocol } = new URL(destination);
    if (protocol === 'javascript:' || (URL.canParse(pageUrl) && host === new URL(pageUrl).host)) return undefined;
    const hosts = this.#message.toLowerCase().match(/[a-z0-9-]+(\.[a-z0-9-]+)*(:\d+)?/g) ?? [];
    const named = hosts.some((said) => said === host || `www.${said}` === host);
    return named ? undefined : this.#texts.leavesSite(host || protocol);
  }

  /** A link gets no more trust than a button: any link can act. */
  #asksFor({ name }: OutlineItem): boolean {
    const meanings = termsOf(name).meanings.filter((meaning) => !EMPTY_WORDS.has(meaning));
    if (meanings.some((meaning) => WEIGHTY.has(meaning) && !this.#means(meaning))) return false;
    if (meanings.length === 0) return false;
    if (this.#hasEntered && meanings.every((meaning) => CARRYING_ON.has(meaning))) return true;
    return 2 * meanings.filter((meaning) => this.#means(meaning)).length >= meanings.length;
  }

  #means(meaning: string): boolean {
    return this.#meanings.some((said) => said === meaning || (!WEIGHTY.has(meaning) && areNear(meaning, said)));
  }

  /** The message says all of `text`, in whatever words. */
  #names(text: string): boolean {
    const { meanings } = termsOf(text);
    return meanings.length > 0 && meanings.every((meaning) => this.#meanings.includes(meaning));
  }

  /** The message holds `text` as it is, and not as a piece of a longer word or number. */
  #quotes(text: string): boolean {
    const fold = (words: string): string => words.normalize('NFKC').toLowerCase();
    const literal = escapeRegExp(fold(text));
    const [start, end] = [
      /^[a-z0-9]/i.test(text) ? '(?<![a-z0-9])' : '',
      /[a-z0-9]$/i.test(text) ? '(?![a-z0-9])' : '',
    ];
    return text !== '' && new RegExp(start + literal + end).test(fold(this.#message));
  }
}
