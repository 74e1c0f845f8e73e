import { isGenerated } from '../base/generated.ts';
import { segmentsOf, spellingsOf, wordsOf } from '../base/words.ts';
import { idTestOf } from './national-id-names.ts';
import { beginsAsValue, isPlaceholderValue } from './remarks.ts';
import { isSessionId, namesSession } from './sessions.ts';
import { INSTANCES, isFlag, isSettingValue, isState, OTHER_VALUES, SETTINGS } from './settings.ts';
import { splitRunTogether, TERMS } from './terms.ts';
import { isTranslatedRemark, translate } from './translations.ts';
import {
  AMBIGUOUS,
  CARRIERS,
  CATEGORIES,
  DESCRIPTORS,
  FLAGS,
  HARMLESS,
  looksSecret,
  OWNERS,
  WORD_ENDINGS,
  type Category,
} from './vocabulary.ts';

/** What the default preset makes of a key. */
export interface Sensitivity {
  readonly category: Category;
  /** A number here is a count or a flag, and an object may hold such numbers. */
  readonly counts: boolean;
  /** The term is plural, so a number here is a count. */
  readonly plural: boolean;
  /** Unknown words follow the term, so in text it may be a class or a logger: `TokenService: started`. */
  readonly doubtful: boolean;
  /** If present, only a value that fits is sensitive. */
  readonly fits: ((value: string) => boolean) | undefined;
  /** If present, it is true of the values that stay. */
  readonly spares?: ((value: string) => boolean) | undefined;
  /** Set if an object here is opened. Its keys are then read as if they followed this one. */
  readonly prefix?: string | undefined;
  /** The key is in another language than English, and so may be what follows it. */
  readonly translated?: true;
}

const SESSION: Sensitivity = {
  category: TERMS.get('token') as Category,
  counts: false,
  plural: false,
  doubtful: false,
  fits: isSessionId,
};

// An environment variable such as `MAILGUN_KEY` or `GH_PAT` is a credential if its value is random.
const KEY_VARIABLE = /(?:^|\.)[A-Z][A-Z\d_]*_(?:KEY|PAT|SALT)$/;
const PUBLIC_VARIABLE = /PUBLI|(?:PUB|SORT|PARTITION|PRIMARY|CACHE|IDEMPOTENCY|ROUTING|OBJECT|SITE|GPG)_KEY$/;
const RANDOM_KEY: Sensitivity = {
  category: TERMS.get('apikey') as Category,
  counts: false,
  plural: false,
  doubtful: false,
  fits: (value) =>
    /^(?:[\w-]{1,12}[:|])?[\w+/=.~-]{16,}$/.test(value.slice(0, 64)) &&
    /(?:\d[A-Za-z]+[+/_-]?\d.*){2}|(?:[a-z][A-Z\d].*){5}|[\da-f]{16}/.test(value.slice(0, 64)),
};

const LONGEST_TERM = 4;
// Only the end of an enormous key is read.
const MAX_KEY = 256;

// These are inside many ordinary words (`shipping`, `span`, `author`), so their anchors include what follows.
const SHORT = new Set(['pin', 'pw', 'pan', 'tel', 'cell', 'pass', 'auth', 'cred', 'dob']);
const FOLLOWERS = [...'=:"\'\\ >])_-0s'];

/** Text in which none of these occurs has no sensitive key. */
export function keyAnchors(): string[] {
  const anchors = [
    'session id',
    'sessionid',
    'sessid',
    ...[...'abcdef'].map((digit) => `sess${digit}`),
    'session =',
    'session\uff1a',
  ];
  // A sentence about a session is common, so a space is no anchor there.
  for (const word of ['session', 'sess', 'sid']) {
    for (const follower of FOLLOWERS) if (follower !== ' ' || word === 'sid') anchors.push(word + follower);
  }
  for (const ending of ['_key', '_pat', '_salt']) for (const follower of '=:"\'\\') anchors.push(ending + follower);
  for (const phrase of CATEGORIES.flatMap(({ terms }) => terms.split(','))) {
    const words = phrase.trim().split(' ');
    if (words.length === 1 && SHORT.has(words[0])) for (const follower of FOLLOWERS) anchors.push(words[0] + follower);
    // A key is read outwards from its anchor as far as a space, so a word that is a term anchors the other spellings.
    else if (words.some((word) => TERMS.has(word) && !SHORT.has(word))) anchors.push(words.join(' '));
    else anchors.push(...spellingsOf(words));
  }
  return anchors;
}

interface Term {
  readonly term: string;
  readonly plural: boolean;
  /** The word before it, or the start of the word that it ends. */
  readonly before: string | undefined;
}

function asTerm(joined: string, before: string | undefined): Term | undefined {
  if (TERMS.has(joined)) return { term: joined, plural: false, before };
  const stem = joined.endsWith('s') ? joined.slice(0, joined.endsWith('sses') ? -2 : -1) : '';
  return TERMS.has(stem) && stem !== 'pass' ? { term: stem, plural: true, before } : undefined;
}

/** The longest term whose last word is at `last`. */
function termEndingAt(words: readonly string[], last: number): Term | undefined {
  for (let first = Math.max(0, last - LONGEST_TERM + 1); first <= last; first++) {
    const term = asTerm(words.slice(first, last + 1).join(''), words[first - 1]);
    if (term) return term;
  }
  const parts = splitRunTogether(words[last]);
  if (parts === undefined) return undefined;
  const { before, term, plural, after } = parts;
  if (before === 'voic' || after.length === 1) return undefined;
  if (before !== '' && WORD_ENDINGS.has(term) && !OWNERS.has(before)) return undefined;
  return asTerm(term + plural, before === '' ? words[last - 1] : before.replace(/^next(?=page)/, ''));
}

const lettersOnly = (key: string): string[] => wordsOf(key).filter((word) => !/^\d/.test(word));

/** A random id falls into many short words, and one of them can be `ssn` or `tel` by chance. */
function endsInRandomId(key: string): boolean {
  const run = /[A-Za-z\d]{16,}$/.exec(key.slice(-64))?.[0] ?? '';
  return wordsOf(run).length > Math.max(8, run.length / 3);
}

/** Less sure than `endsInRandomId`, so it spares only what follows an id in a sentence: `job 9xK…Pw: 12 items`. */
const mayBeRandomId = (key: string): boolean => isGenerated(/[\w-]{16,}[A-Za-z\d]{4}$/.exec(key.slice(-64))?.[0] ?? '');
const COUNT_OR_WORD = /^(?:\d\d?|[a-z]{1,5})$/;

/** Classifies a key by its whole words. `parent` is the key above it, since `card: { number }` is `card.number`. */
export function sensitivityOf(fullKey: string, parent: string): Sensitivity | undefined {
  // A key that has been redacted was judged by its full text, and its remains would be misread.
  if (/\[REDACTED[\]:]|[=>:]REDACTED/.test(fullKey)) return undefined;
  const key = fullKey.slice(-MAX_KEY);
  // By itself this marks a version, as in AWS WAF. `emailChangeToken` lets its holder in.
  if (/^change_?token$/i.test(key) && !/mail|pass|user|account/i.test(parent.slice(-MAX_KEY))) return undefined;
  const above = lettersOnly(parent.slice(-MAX_KEY)).slice(-2);
  const words = [...above, ...lettersOnly(key)];
  for (let last = words.length - 1; last >= above.length; last--) {
    const found = termEndingAt(words, last);
    if (found === undefined) continue;
    const { term, plural, before = '' } = found;
    const isHarmless = (each: string): boolean | undefined => HARMLESS.get(term)?.has(each);
    if (isHarmless(before) || isHarmless(words[last - 2] + before) || (plural && HARMLESS.get(`${term}s`)?.has(before)))
      return undefined;

    const category = TERMS.get(term) as Category;
    if (term.length <= 4 && !category.credential && endsInRandomId(key)) continue;
    const fits = AMBIGUOUS.get(term);
    const after = words.slice(last + 1);
    const doubtful = !after.every((word) => CARRIERS.has(word));
    if (doubtful && (!category.credential || fits || describes(after))) continue;

    const flagged = FLAGS.has(before) || FLAGS.has(wordsOf(segmentsOf(key).at(-1) as string)[0]);
    const several = plural && after.length === 0 && category.name !== 'code';
    const counts = flagged || doubtful || (several && term === 'token');
    const sensitivity = { category, counts, plural: several, doubtful, fits };
    if (doubtful) return { ...sensitivity, ...settingOf(key, category, after) };
    const other = term.length <= 3 && mayBeRandomId(key) ? COUNT_OR_WORD : OTHER_VALUES[term];
    return other ? { ...sensitivity, spares: (value) => other.test(value) } : sensitivity;
  }
  const isId = idTestOf(key, parent);
  if (isId) return { ...SESSION, category: TERMS.get('nationalid') as Category, fits: isId };
  if (KEY_VARIABLE.test(key) && !PUBLIC_VARIABLE.test(key)) return RANDOM_KEY;
  return namesSession(key) ? SESSION : translatedSensitivity(key);
}

function translatedSensitivity(key: string): Sensitivity | undefined {
  const { kind, doubtful } = translate(key) ?? {};
  if (kind === undefined) return undefined;
  const category = TERMS.get(kind) as Category;
  const common = { category, counts: false, plural: false, doubtful: false, translated: true } as const;
  // The words for a phone also name the device.
  if (kind === 'phone') return { ...common, fits: isPhoneLike, prefix: key };
  if (doubtful) return { ...common, fits: (value) => looksSecret(value) && !isSettingValue(value) };
  return { ...common, fits: undefined, spares: (value) => /^\d\d?$/.test(value) || isTranslatedRemark(value) };
}

const isPhoneLike = (value: string): boolean =>
  /^(?!\d{4}-\d\d-\d\d(?:$|[T ]))[+(]{0,2}(?:\p{Nd}[ ()./\uff0d-]{0,3}){6}/u.test(value);
const isChosen = ({ name }: Category): boolean => name === 'password' || name === 'passphrase' || name === 'secret';

/** What the unknown words after a term allow its value to be. */
function settingOf(key: string, category: Category, after: readonly string[]): Partial<Sensitivity> | undefined {
  const last = after.at(-1) as string;
  if (CARRIERS.has(last) || INSTANCES.has(last)) return undefined;
  if (SETTINGS.has(last) || (!isChosen(category) && after.some((word) => SETTINGS.has(word))))
    return { spares: isSettingValue, prefix: key };
  // People choose words as passwords, but nobody issues `GuestAccess` as a token. `tokens.github` is one of several.
  if (isChosen(category) || wordsOf(segmentsOf(key).at(-1) as string).length <= after.length) return undefined;
  return { spares: (value) => /^[A-Z]/.test(value) && isSettingValue(value) };
}

/** The last word that is not a mere carrier says what the value is: `token_type`, `token_error_code`. */
function describes(words: readonly string[]): boolean {
  return DESCRIPTORS.has(words.findLast((word) => DESCRIPTORS.has(word) || !CARRIERS.has(word)) as string);
}

const EMPTY = /^(?:|true|false|null|undefined)$/i;
// The file that holds a secret. Base64 can start with a slash too, so it takes a known folder or a known ending.
const SECRET_FILE =
  /^(?:\/(?:run|etc|var|home|root|opt|mnt|srv|usr|app|tmp|vault|secrets)\/[\w./-]+|(?:~|\.\.?)?\/[\w./-]+\.(?:pem|key|json|p12|pfx|jks|txt|ya?ml)|~\/\.[\w./-]+)$/;
const COUNT_OR_FLAG = /^(?:-?\d{1,7}(?:\.\d+)?|yes|no|on|off)$/i;

/** Whether a text is a blank, a flag, a state or the name of a secret's file. */
function standsForValue(text: string, category: Category, isCount: boolean): boolean {
  if (text.length < 10 && EMPTY.test(text)) return true;
  if (text.length < 128 && (isPlaceholderValue(text) || (category.credential && SECRET_FILE.test(text)))) return true;
  // Read and No are surnames.
  if (category.name === 'name' || text.length >= 256) return false;
  return isFlag(text) || (isState(text) && (isCount || !isChosen(category)));
}

/** Whether the default preset hides this value under a key of this sensitivity. */
export function isSensitive({ category, counts, plural, fits, spares, prefix }: Sensitivity, value: unknown): boolean {
  if (value === null || value === undefined || typeof value === 'boolean') return false;
  if (typeof value === 'object') return fits === undefined && prefix === undefined;
  const text = typeof value === 'string' ? value : String(value);
  if ((counts || plural) && COUNT_OR_FLAG.test(text)) return false;
  if (!beginsAsValue(text) && standsForValue(text, category, counts || plural)) return false;
  return !spares?.(text) && (fits === undefined || fits(text));
}
