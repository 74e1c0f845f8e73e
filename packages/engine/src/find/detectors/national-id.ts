import { before, endOf, isDigit, isLetter, matchAt } from '../../base/chars.ts';
import { spellingsOf } from '../../base/words.ts';
import {
  FIT,
  fitNeeded,
  fitOf,
  idNames,
  isLatin,
  namesEnding,
  namesInOtherScripts,
  plainWords,
  withoutAccents,
  type IdName,
} from '../../decide/national-id-names.ts';
import { withoutRandomIds } from '../../decide/number-label.ts';
import { WORD_START } from '../automaton.ts';
import type { Detector } from '../scan.ts';
import { COST } from '../work.ts';

// An anchor cannot tell one character beyond ASCII from another, so other scripts are looked at where a run of them ends.
const AFTER_OTHER_SCRIPT = '0 :="\'\\()_>#-\tabcdefghijklmnopqrstuvwxyz';
// These are inside ordinary words, such as `using`, `denied` and `waiting`.
const IN_WORDS = /^(?!cpf|bsn|nhs|tfn|dni)(?:.{2,3}|itin|nino|secu|sécu|hetu|insee|id .*|.{2,3} (?:id|no))$/;
// A name may run on into "number", "id", "card" or a plural.
const RUNS_ON = /(?!n[uor]|id|card|s\b)[a-z]/y;
const DIGIT_NEAR = /[^]{0,80}?\d\d/y;
const GROUPS = /[A-Za-z\d]{1,24}(?:[ ./+\u00a0\u2010-\u2015-][A-Za-z\d]{1,24}){0,8}/y;
// A word in lower case after a space is the sentence going on.
const NEXT_WORD = /\s[A-Z]?[a-z][A-Za-z]*(?![A-Za-z\d])[^]*/;
const BEFORE_NAME = /(?: ?[([]| is (?:not )?(?:an?|my|the|your|his|her|their) (?:(?:in)?valid )?)[^\d()]{1,32}$/;
// `cf` names an Italian tax code, and also begins one hexadecimal id in 256, or a group of a UUID.
const IN_HEX_ID = /[\da-f]{24}|[\da-f-]{12,36}(?<=[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})/y;
const MAX_GAP = 48;

function listAnchors(): string[] {
  const anchors = [...AFTER_OTHER_SCRIPT].map((follower) => `éé${follower}`);
  for (const { name } of idNames().filter(({ name }) => isLatin(name))) {
    const spellings = [name, withoutAccents(name), name.replace("'", '’')].flatMap((s) => spellingsOf(s.split(' ')));
    for (const spelling of new Set(spellings)) {
      if (!IN_WORDS.test(name)) anchors.push(spelling);
      // The follower finds the end of a key such as `customerSin`.
      else anchors.push(WORD_START + spelling, ...[...'=:"\\'].map((follower) => spelling + follower));
    }
  }
  return [...new Set(anchors)];
}

/** The end of the id that starts at `start`, or -1. Of the groups there, it takes as many as fit best. */
function idEnd(text: string, start: number, { id }: IdName, needed: number): number {
  let written = matchAt(GROUPS, text, start)?.[0].replace(NEXT_WORD, '') ?? '';
  // Only an id's own form can tell its first letters from a word.
  let least = /^(?:[A-Z]{1,2} ?|\S*)\d/.test(written) ? needed : Math.max(needed, FIT.form);
  let end = -1;
  for (; written !== ''; written = written.replace(/(?:^|\s)\S*$/, '')) {
    const fit = /[\w@%]/.test(text[start + written.length] ?? '') ? FIT.none : fitOf(id, written);
    if (fit >= least) [end, least] = [start + written.length, fit + 1];
  }
  return end;
}

function idAfter(text: string, from: number, name: IdName): [number, number] | undefined {
  for (const { index, 0: word } of text.slice(from, from + MAX_GAP + 16).matchAll(/[A-Za-z\d]+/g)) {
    const gap = text.slice(from, from + index);
    // The next line, sentence or field speaks of something else.
    if (index > MAX_GAP || /[^:]\n|[a-z]{4}\. |[;&|<]|[=:].*\w.*[=:](?<!value\W+)/.test(gap)) return undefined;
    // In a path, or with no gap at all, the length alone says too little.
    const least = /^$|\//.test(gap) && isLatin(name.name) ? FIT.form : FIT.length;
    const end = idEnd(text, from + index, name, Math.max(least, fitNeeded(name, plainWords(gap))));
    if (end >= 0) return [from + index, end];
    if (/\d/.test(word)) return undefined;
  }
  return undefined;
}

/** As in `123456782 (BSN)` and "123456782 is not a valid BSN". */
function idBefore(text: string, nameEnd: number, name: IdName): [number, number] | undefined {
  const lead = before(text, nameEnd, 80);
  const length = lead.search(BEFORE_NAME);
  if (length < 0 || /^\s*[=:]/.test(text.slice(nameEnd, nameEnd + 2))) return undefined;
  const base = nameEnd - lead.length;
  for (const { index } of lead.slice(0, length).matchAll(/(?<![\w.-])\w/g)) {
    const needed = lead.includes(' is ', length) && !name.ambiguous ? FIT.form : FIT.valid;
    if (idEnd(text, base + index, name, needed) === base + length) return [base + index, base + length];
  }
  return undefined;
}

/** National, tax and health ids beside their name. The kinds are rows of `decide/national-ids.ts`. */
export const nationalId: Detector = {
  preset: 'default',
  get anchors() {
    return listAnchors();
  },
  dismisses(text, start, end, anchor) {
    if (anchor < AFTER_OTHER_SCRIPT.length) {
      if (endOf(DIGIT_NEAR, text, end - 1) < 0) return true;
      return namesInOtherScripts(before(text, end - 1, 24)).length === 0;
    }
    const endsInLetter = isLetter(text.charCodeAt(end - 1));
    if (endsInLetter && end - start < 5 && (endOf(RUNS_ON, text, end) >= 0 || endOf(IN_HEX_ID, text, start) >= 0))
      return true;
    // The end of a word, as in `latin=`, or of a random id.
    const inWord = isLetter(text.charCodeAt(start - 1)) || isDigit(text.charCodeAt(start - 1));
    if (!endsInLetter && inWord && text[start] >= 'a' && end - start < 6) return true;
    return endOf(DIGIT_NEAR, text, end) < 0 && !/\d\d/.test(before(text, start, 24));
  },
  find(scan, _start, anchorEnd, anchor) {
    const { text } = scan;
    const isOtherScript = anchor < AFTER_OTHER_SCRIPT.length;
    const end =
      isOtherScript || !/\p{L}/u.test(text[anchorEnd - 1]) ? anchorEnd - 1 : endOf(/[a-z]{0,16}/y, text, anchorEnd);
    const label = before(text, end, 48);
    const names = isOtherScript ? namesInOtherScripts(label) : namesEnding(plainWords(withoutRandomIds(label)));
    let read = 0;
    for (const name of names) {
      scan.context.work.spend(COST.found + MAX_GAP * COST.read);
      const range = idAfter(text, end, name) ?? idBefore(text, end, name);
      if (range === undefined || range[1] <= read) continue;
      // A number in JSON that is escaped or broken needs quotes around its marker.
      const quote = /^(\\*"): ?$/.exec(text.slice(end, range[0]))?.[1];
      read = scan.report(...range, quote === undefined ? undefined : (marker) => quote + marker + quote);
    }
    return Math.max(read, anchorEnd);
  },
};
