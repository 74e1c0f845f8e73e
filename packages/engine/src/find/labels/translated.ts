// Finds keys in languages other than English, where a key may hold any letter, written out or escaped.
import { endOf, startsWord } from '../../base/chars.ts';
import { lazy } from '../../base/lazy.ts';
import { spellingsOf } from '../../base/words.ts';
import { companionSpellings, termSpellings } from '../../decide/translations.ts';
import { WORD_START } from '../automaton.ts';
import type { Detector } from '../scan.ts';
import { readLabel } from './labels.ts';

const MAX_KEY = 128;

// An anchor cannot tell letters beyond ASCII apart, so one stands for all terms in other scripts.
const OTHER_SCRIPT = '\x80\x80';
const ESCAPES = [
  '\\u0',
  '\\ua',
  '\\ub',
  '\\uc',
  '\\ud',
  '\\uff',
  '%ef%',
  '%c0%',
  '%cc%',
  '%d0%',
  '%e0%',
  '%ea%',
  '%eb%',
  '%ec%',
  '%ed%',
];
const ASCII_ESCAPE = /\\u00[0-7]/y;
const isOtherScript = (term: string): boolean => term >= '\u0400';

const KEY_CHAR = /[\w.%+\xc0-\u1fff\u3040-\ud7ff\uff66-\uff9f-]|\\(?=u[\da-f]{4})/iy;
// A key ends before the "is" of Chinese, Japanese and Korean, which has no space before it.
const REST_OF_KEY =
  /(?:(?![是为為は는은](?!否))[\w.%+\xc0-\u1fff\u3040-\ud7ff\uff66-\uff9f-]|\\{1,8}u[\da-f]{4}){0,128}/iy;

const anyOf = (words: string[]): string =>
  words
    .sort((a, b) => b.length - a.length)
    .join('|')
    .replaceAll(' ', '[ _.+-]?');
const termInOtherScript = lazy(() => new RegExp(anyOf(termSpellings().filter(isOtherScript)), 'iy'));
const companions = lazy(() => new RegExp(`(?: (?:${anyOf(companionSpellings())})){1,3}(?= ?[:=\uff1a])`, 'iy'));

function anchorsOf(term: string): string[] {
  if (isOtherScript(term)) return [];
  const words = term.split(' ');
  if (words.length === 1) {
    // Three letters are inside many words and ids, and so is `mobil`.
    const isCommon = term.length < 4 || /^(?:mobil|fone|portable|handy)$/.test(term);
    return isCommon ? [...'=:"\'\\_n\uff1a'].flatMap((next) => [WORD_START + term + next]) : words;
  }
  const elided = ["'", '\u2019'].map((mark) => term.replace(' d ', ` d${mark}`));
  return [...spellingsOf(words), words.join('+'), ...elided, term.replace(' d ', '_d')];
}

export const translatedLabels: Detector = {
  get anchors() {
    return [OTHER_SCRIPT, ...ESCAPES, ...new Set(termSpellings().flatMap(anchorsOf))];
  },
  dismisses: (text, start, _, anchor) =>
    anchor === 0 ? endOf(termInOtherScript(), text, start) < 0 : endOf(ASCII_ESCAPE, text, start) >= 0,
  find(scan, anchorStart, anchorEnd, anchor) {
    const { text } = scan;
    let start = anchorStart;
    while (start > 0 && anchorStart - start < MAX_KEY && endOf(KEY_CHAR, text, start - 1) >= 0) {
      // The `n` of a written `\n` is no part of the key.
      if (text[start - 2] === '\\' && startsWord(text, start)) break;
      start--;
    }
    const isEscape = anchor > 0 && anchor <= ESCAPES.length;
    const from = anchor === 0 ? endOf(termInOtherScript(), text, anchorStart) : isEscape ? anchorStart : anchorEnd - 1;
    let end = endOf(REST_OF_KEY, text, from);
    end = Math.max(end, endOf(companions(), text, end));
    return Math.max(end, readLabel(scan, { start, end }));
  },
};
