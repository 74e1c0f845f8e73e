// Says which texts of a hidden value are worth knowing. One that is not secret would be wiped from all else.
import { matchAt } from '../base/chars.ts';
import { attempt } from '../base/failures.ts';
import { wordSet, wordsOf } from '../base/words.ts';
import { beginsAsValue, isPlaceholderValue, isRemark } from '../decide/remarks.ts';
import { sensitivityOf } from '../decide/sensitivity.ts';
import { DESCRIPTORS, looksSecret } from '../decide/vocabulary.ts';
import { unescaped } from '../find/escapes.ts';
import { SHORTEST_KNOWN } from '../find/known-values.ts';
import type { CompiledRule } from '../rules/rule.ts';
import { readField, UNREADABLE } from '../values/convert.ts';
import { unwrap } from '../values/secret.ts';

// How much of a hidden object is searched.
const MAX_VISITS = 1000;
const MAX_DEPTH = 8;

// Default passwords and settings, which are also the names of other things.
const COMMON = wordSet(`
  password passwords postgres postgresql undefined required optional changeme administrator localhost production
  development staging username database redacted filtered disabled enabled anonymous internal external standard
  default rabbitmq keycloak minioadmin elasticsearch clickhouse cassandra wordpress opensearch credentials
  authorization approved rejected accepted automatic inherited provided verified unverified`);
const LONGEST_COMMON = 16;

// Under these keys, text of another form is a remark, which other fields may share.
const FORMS = new Map([
  ['default.key.email', /@|%40|\d|\S\.\S/],
  // A URL's user may be a plain name.
  ['default.url-credentials', /[\d:]|[a-z][A-Z]/],
  ...['phone', 'card', 'cvv', 'ssn', 'national-id', 'birth'].map((name) => [`default.key.${name}`, /\d/] as const),
]);

const ORDINARY_MEMBERS = wordSet(
  'user username login account region role action resource permission tenant project app',
);
// A word or a name in code, a phrase, a path or URL, a time, a host.
const ORDINARY_TEXT =
  /^(?:[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})*$|\S+ |(?:[\w.:-]*\/+)[A-Za-z][a-z.-]+(?:[/.]|$)|\d{4}-\d\d-\d\d|[a-z-]+(?:\.[a-z-]+){2,}$)/;

// A text with none of these has no parts.
const SEPARATOR = /[{[ =:/%\\#]/;
const JSON_MEMBERS = /(?:"([^"\\]*)"\s*:\s*)?"([^"\\]*)"(?!\s*:)|"[^"\\]*"/g;
const COOKIES = /(?:^|[;,] ?)([^=;,]{1,128})=([^;\s]{12,})/g;

/** Whether a text is a value at all, and not a common word, a remark or a placeholder. */
export function isLearnable(text: string): boolean {
  if (beginsAsValue(text)) return true;
  if (!/[^\s*._-]/.test(text) || text === UNREADABLE) return false;
  if (text.length <= LONGEST_COMMON && COMMON.has(text.toLowerCase())) return false;
  return text.length > 256 || !(isPlaceholderValue(text) || isRemark(text));
}

/** An object under a key such as `authorization` also holds actions, paths, times and ids. */
function isSecretMember(key: string | undefined, text: string): boolean {
  if (key === undefined || /^val(?:ue)?$/i.test(key) || sensitivityOf(key, '') !== undefined) return true;
  const last = wordsOf(key).at(-1) ?? '';
  return !DESCRIPTORS.has(last) && !ORDINARY_MEMBERS.has(last) && !ORDINARY_TEXT.test(text.slice(0, 256));
}

/** The secret parts of a header, a URL or an object in text, which are repeated without what surrounds them. */
function partsOf(text: string, rule: CompiledRule): string[] {
  const head = text.slice(0, 16_384);
  if (!SEPARATOR.test(head)) return [];
  if (text[0] === '{' || text[0] === '[') {
    const members = [...head.matchAll(JSON_MEMBERS)].filter(([, , value]) => value !== undefined);
    return members.filter(([, key, value]) => !isGroup(rule) || isSecretMember(key, value)).map(([, , value]) => value);
  }
  if (rule.name.endsWith('.authorization')) return /^\S+ (\S+)$/.exec(head)?.slice(1) ?? [];
  if (rule.name.endsWith('.cookie')) {
    const values: string[] = [];
    for (let match = matchAt(COOKIES, head, 0); match !== null; match = COOKIES.exec(head)) {
      if (!/^(?:domain|path|expires)$/i.test(match[1])) values.push(match[2]);
    }
    return values;
  }
  // A parsed URL holds its values with their escapes undone, and its password alone.
  if (rule.name.startsWith('default.url-')) {
    const parts = rule.name.endsWith('credentials') ? [head, head.slice(head.indexOf(':') + 1)] : [head];
    if (/[%\\#]/.test(head)) parts.push(...parts.map(unescaped));
    return parts.filter((part) => part !== text && looksSecret(part));
  }
  // A range of a URL can be `user:password`, or several steps of its path.
  return rule.ranged && /[:/]/.test(head)
    ? head.split(/[:/]/).filter((part) => part !== text && part.length >= 16 && looksSecret(part))
    : [];
}

const isGroup = (rule: CompiledRule): boolean => rule.preset && rule.credential;

function* membersOf(object: object): Iterable<readonly [key: string | undefined, value: unknown]> {
  if (object instanceof Map)
    for (const [key, value] of object) yield [typeof key === 'string' ? key : undefined, value];
  else if (object instanceof URL || object instanceof String) yield [undefined, String(object)];
  else if (object instanceof Set || Array.isArray(object)) for (const value of object) yield [undefined, value];
  else for (const key of Object.keys(object)) yield [key, readField(object, key)];
}

function secretsInText(text: string, key: string | undefined, rule: CompiledRule, shortest: number): string[] {
  if (text.length < shortest || FORMS.get(rule.name)?.test(text) === false || !isLearnable(text)) return [];
  if (isGroup(rule) && !isSecretMember(key, text)) return [];
  const secrets = [text];
  for (const part of partsOf(text, rule)) if (part.length >= SHORTEST_KNOWN && isLearnable(part)) secrets.push(part);
  return secrets;
}

function secretsInData(hidden: unknown, rule: CompiledRule, shortest: number): string[] {
  const secrets: string[] = [];
  let visits = 0;
  const visit = (value: unknown, key: string | undefined, depth: number): void => {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
      for (const secret of secretsInText(String(value), key, rule, shortest)) secrets.push(secret);
    } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value) && depth <= MAX_DEPTH) {
      const wrapped = unwrap(value);
      if (wrapped !== undefined) return visit(wrapped.value, undefined, depth + 1);
      for (const [name, member] of membersOf(value)) {
        if (++visits > MAX_VISITS) return;
        visit(member, name ?? key, depth + 1);
      }
    }
  };
  // A value that cannot be read is hidden all the same, and has nothing more to repeat.
  attempt(() => visit(hidden, undefined, 0), undefined);
  return secrets;
}

/** The texts in a value that `rule` has hidden, if they have `shortest` characters and are worth knowing. */
export function secretsIn(hidden: unknown, rule: CompiledRule, shortest: number): string[] {
  return typeof hidden === 'string'
    ? secretsInText(hidden, undefined, rule, shortest)
    : secretsInData(hidden, rule, shortest);
}
