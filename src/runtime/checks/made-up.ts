import { randomInt } from 'node:crypto';

function randomFrom(characters: string, length: number): string {
  return Array.from({ length }, () => characters.charAt(randomInt(characters.length))).join('');
}

/** Lowercase letters, or with `language: 'zh'` common Chinese characters. */
export function randomText({ length = 12, language = 'en' } = {}): string {
  if (language !== 'zh') return randomFrom('abcdefghijklmnopqrstuvwxyz', length);
  // The first level of GB 2312 holds the characters of everyday use.
  const codes = Array.from({ length }, () => [randomInt(0xb0, 0xd7), randomInt(0xa1, 0xff)]);
  return new TextDecoder('gbk').decode(Uint8Array.from(codes.flat()));
}

export function randomDigits({ length = 6 } = {}): string {
  return randomFrom('123456789', 1) + randomFrom('0123456789', length - 1);
}

export function randomNumber({ min = 1, max = 99, step = 1 } = {}): string {
  return String(Number((min + step * randomInt(Math.floor((max - min) / step) + 1)).toPrecision(12)));
}

/** example.com is reserved, so no mail reaches a person. */
export function randomEmail({ length = 26 } = {}): string {
  return `${randomText({ length: Math.max(1, length - '@example.com'.length) })}@example.com`;
}

export function randomName({ length = 15, language = 'en' } = {}): string {
  if (language === 'zh') return randomText({ length: Math.min(length, 3), language });
  const word = (letters: number): string => randomText({ length: letters }).replace(/./, (one) => one.toUpperCase());
  return length < 8 ? word(length) : `${word(Math.floor(length / 2) - 1)} ${word(Math.ceil(length / 2))}`;
}

/** A Chinese mobile number, or a North American one of the 555 exchange. */
export function randomPhone({ language = 'en' } = {}): string {
  if (language === 'zh') return `13${randomDigits({ length: 9 })}`;
  return `${randomFrom('23456789', 1)}${randomFrom('02345678', 2)}555${randomFrom('0123456789', 4)}`;
}

/** It has a letter of each case, a digit and a sign, as most rules ask. */
export function randomPassword({ length = 12 } = {}): string {
  return `${randomText({ length: 1 }).toUpperCase()}${randomDigits({ length: 1 })}!${randomText({ length })}`.slice(
    0,
    length,
  );
}
