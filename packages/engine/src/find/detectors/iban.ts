import { endOf, isAlnum, startsWord } from '../../base/chars.ts';
import type { Detector } from '../scan.ts';
import { mod97 } from '../../base/checksums.ts';
import { isAfter } from './label-at.ts';

/** The countries that use each length. */
const COUNTRIES: Readonly<Record<number, string>> = {
  15: 'no',
  16: 'be',
  18: 'dk fi fk fo gl nl sd',
  19: 'mk si',
  20: 'at ba ee kz lt lu mn xk',
  21: 'ch hr li lv',
  22: 'bg bh cr de gb ge ie me rs va',
  23: 'ae gi il iq om so tl',
  24: 'ad cz es md pk ro sa se sk tn vg',
  25: 'ly pt st',
  26: 'dz ir is tr',
  27: 'bi dj fr gr it mc mr sm',
  28: 'al az by cy do gt hn hu lb ma ni pl sv',
  29: 'br eg ps qa ua',
  30: 'jo kw mu ye',
  31: 'mt sc',
  32: 'lc',
  33: 'ru',
};

function listLengths(): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const length in COUNTRIES) for (const code of COUNTRIES[length].split(' ')) lengths.set(code, Number(length));
  return lengths;
}

const LENGTHS = listLengths();

// Codes such as `de` are also hexadecimal, and would be found in most ids. Digits follow in all of those countries.
const anchorsOf = (code: string): string[] =>
  (/^[a-f]+$/.test(code) ? ['00000000', '00 0000', '00-0000', '00\u00a00000'] : ['00']).map((rest) => code + rest);

// The last two groups of a UUID are as long as a Belgian IBAN.
const IN_UUID = /(?<=[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-)/iy;

const SHORTEST = /(?:[A-Za-z\d][ \u00a0-]?){15}/y;

const dismisses = (text: string, start: number): boolean =>
  (!startsWord(text, start) && endOf(/(?<=iban)/iy, text, start) < 0) ||
  endOf(SHORTEST, text, start) < 0 ||
  endOf(IN_UUID, text, start) >= 0;

export const iban: Detector = {
  preset: 'default',
  get anchors() {
    return [...LENGTHS.keys()].flatMap(anchorsOf);
  },
  dismisses,
  find(scan, start, anchorEnd) {
    const { text } = scan;
    if (dismisses(text, start)) return anchorEnd;
    const separator = ' -\u00a0'.includes(text[start + 4]) ? text[start + 4] : undefined;
    const length = LENGTHS.get(text.slice(start, start + 2).toLowerCase()) as number;
    let end = start;
    for (let count = 0; count < length; count++, end++) {
      if (count >= 4 && separator !== undefined && text[end] === separator) end++;
      if (!isAlnum(text.charCodeAt(end))) return anchorEnd;
    }
    if (isAlnum(text.charCodeAt(end))) return anchorEnd;
    const number = text.slice(start, end);
    // One word in 97 passes by chance, but words and random ids have few digits, and mix their case.
    const plausible = number.replace(/\D/g, '').length >= number.length / 3 && !/[a-z].*[A-Z]/.test(number.slice(2));
    return plausible && (mod97(number) || isAfter(scan, start, /iban/i, 32)) ? scan.report(start, end) : anchorEnd;
  },
};
