import { before, endOf, matchAt } from '../../base/chars.ts';
import { unquotedEnd } from '../labels/extent.ts';
import { isPlaceholder } from '../labels/prose.ts';
import { inUrl, isInQuery } from '../labels/query.ts';
import type { Detector, Scan } from '../scan.ts';

const BOTH = 'REDACTED:REDACTED';
const HOST_ALONE = /[\w.-]{1,255}(?::\d{1,5}|[),;']{1,4})?(?:[/?#\s]|$)|[\w.),;'-]{1,255}["<>]/y;
const AUTHORITY = /[^\s/?#"<>\\]*/y;
// A password that should have been escaped and was not, and so holds `/`, `?` or `#`.
const RAW_PASSWORD = /[^\s/?#"<>:@[]{0,128}:(?!\d{1,5}(?:[/?#\s"',)]|$)|[$<{%])[^\s"<>]{1,256}@(?=[\w[-])/y;
// What looked like a bare host was part of the password. A query, `/@scope` and `name@1.2.3` belong to a real path.
const PASSWORD_GOES_ON = /[/?#][^\s"'<>=,;]{0,128}(?<!\/)@(?!v?\d+\.\d+\.\d+(?![.\d]))(?=[\w[])/y;
const CUT_PASSWORD = /[\w.%-]{0,128}:(?!\d{0,5}\W*$|port\W*$|[$<{%*]|\d+[:,;])[^\s/"'<>]{3,256}$/iy;
// In these, the name before `@` is a service or a container.
const NAMED_SERVICE = /(?:akka(?:\.\w+)*|pekko|spark|abfss?|wasbs?|ssh|oci)$/;

function userInfo(scan: Scan, anchor: number, start: number): number {
  const { text } = scan;
  if (text.startsWith(`${BOTH}@`, start)) return (scan.userInfoEnd = start + BOTH.length);
  const authorityEnd = endOf(AUTHORITY, text, start);
  const authority = text.slice(start, authorityEnd);
  // A list of URLs, or prose, can follow the host with no space.
  let end = start + authority.replace(/(@[\w.-]+(?::\d+)?)[,;'()|].*/, '$1').lastIndexOf('@');
  if (end < start && authority.includes(':')) {
    const raw = endOf(RAW_PASSWORD, text, start);
    end = raw < 0 ? endOf(CUT_PASSWORD, text, start) : raw - 1;
  } else if (end > start && authority.includes(':') && !/@[^@]*[.:]|@\w+$/.test(authority)) {
    end = Math.max(end, endOf(RAW_PASSWORD, text, start) - 1);
  } else if (end > start && authority.includes(':') && /@\w+$/.test(authority)) {
    end = Math.max(end, endOf(PASSWORD_GOES_ON, text, authorityEnd) - 1);
  }
  if (end <= start) return start;
  scan.userInfoEnd = end;
  const info = text.slice(start, end);
  const isName =
    !info.includes(':') && (info === 'git' || end + 1 === authorityEnd || NAMED_SERVICE.test(before(text, anchor, 16)));
  return isName || info === BOTH ? end : scan.report(start, end, inUrl(scan, BOTH));
}

/** Go's MySQL form, `user:password@tcp(host)/db`. */
function goUserInfo(scan: Scan, at: number, end: number): number {
  const info = /[\w.-]+:\S*$/.exec(before(scan.text, at, 200).replace(/^.*(?:\s|:\/\/|^\w+=["']?)/s, ''))?.[0];
  if (info !== undefined && info !== BOTH) scan.report(at - info.length, at, inUrl(scan, BOTH));
  return end;
}

/** Oracle's JDBC form, `jdbc:oracle:thin:user/password@host`. */
function oracleUserInfo(scan: Scan, _: number, start: number): number {
  const info = matchAt(/[^\s/@]{1,128}\/\S{1,128}?(?=@)/y, scan.text, start)?.[0];
  if (info === undefined) return start;
  const end = (scan.userInfoEnd = start + info.length);
  return info === 'REDACTED/REDACTED' ? end : scan.report(start, end, inUrl(scan, 'REDACTED/REDACTED'));
}

const always = (): boolean => true;
const isLong = (value: string): boolean => /^(?=\D*\d|.*[a-z][A-Z])[\w%-]{20}/.test(value);

/** Names that are sensitive as parameters of a URL and harmless elsewhere. */
const PARAMETERS: Readonly<Record<string, (value: string, around: string) => boolean>> = {
  sig: always,
  signature: always,
  hmac: always,
  awsaccesskeyid: always,
  googleaccessid: always,
  sessionid: always,
  session_id: always,
  session: isLong,
  sid: (value) => isLong(value) && !/^[A-Z]{2}[\da-f]{32}\b/.test(value),
  key: (value, around) => isLong(value) || around.includes('/deploy/srv-'),
  dkey: isLong,
  ticket: (value) => value.startsWith('ST-') || isLong(value),
  code: (value, around) =>
    /^[^&\s]{16}/.test(value) ||
    (/^[^&\s]{4}/.test(value) && /state=|oauth|oidc|callback|authoriz|login|verif|redirect_uri/i.test(around)),
};

function parameter(name: string): (scan: Scan, start: number, end: number) => number {
  return (scan, keyStart, start) => {
    const { text } = scan;
    if (!isInQuery(scan, keyStart)) return keyStart;
    const head = text.slice(start, start + 64);
    if (isPlaceholder(head, name) || !PARAMETERS[name](head, text.slice(Math.max(0, keyStart - 100), start + 100)))
      return start;
    const end = unquotedEnd(text, start, 'word', 'query');
    return end > start ? scan.report(start, end, inUrl(scan)) : start;
  };
}

const ROWS = [
  ['://', userInfo],
  ['@tcp(', goUserInfo],
  ['@unix(', goUserInfo],
  ['oracle:thin:', oracleUserInfo],
  ...Object.keys(PARAMETERS).map((name) => [`${name}=`, parameter(name)] as const),
] as const;

/** User information, signatures and authorization codes in URLs. Sensitive keys in a query are found as labels. */
export const urlCredentials: Detector = {
  preset: 'default',
  credential: 'place',
  learns: true,
  anchors: ROWS.map(([anchor]) => anchor),
  dismisses(text, start, end, anchor) {
    if (anchor === 0) return endOf(HOST_ALONE, text, end) >= 0;
    // No parameter, as in `currencyCode=` and `{error_code=0}`.
    return text[end - 1] === '=' && start > 0 && !'?&#;'.includes(text[start - 1]);
  },
  find: (scan, start, end, anchor) => ROWS[anchor][1](scan, start, end),
};
