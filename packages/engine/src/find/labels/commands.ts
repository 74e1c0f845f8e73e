import { before, endOf, isDigit, matchAt } from '../../base/chars.ts';
import { passwordsIn, PROGRAMS } from '../../decide/programs.ts';
import { isPlaceholderValue } from '../../decide/remarks.ts';
import { WORD_START } from '../automaton.ts';
import type { Detector, Scan } from '../scan.ts';
import { stringsAt } from './printed-list.ts';
import { Line, readPipeline } from './shell.ts';

// These give a password to another program, or read one from a here-string.
const PIPES = ['echo', 'printf', 'sudo', 'chpasswd', 'passwd', 'kinit'];
// With what follows it, a short name is not met in every `occurred` and `curl/8`.
const FOLLOWERS = [' ', '\0', '"', "'", '\\', '.exe', '.cmd'];

const NAME = /[\w-]{0,40}(?:\.exe|\.cmd)?/y;
// Every command that holds a password has an option, a pipe, or one of a few words near its start.
const ARGUMENTS =
  /\\?["']?:?[ \t\0](?:[^\n]{0,255}?(?:(?<=[ \t\0])-|[|\\^`<]|\w\/)|.{0,64}(?:set|login|unseal|passw|_user|auth))/iy;
// `'mysql', '-p…'` in a list, and `path: 'mysql', spawnargs: [ '-p…' ]` in an error.
const THEN_LIST =
  /\\{0,7}["'],\s{0,64}(?:(?=\\{0,7}["'][^"':]{0,256}(?:[^"']{0,256}["'](?!:)))|(?:\w+: [^\n[]{1,64},\s{1,64}){0,3}["']?(?:spawnargs|args|argv|arguments)["']?: \[)/y;
const IN_DATA_FOLDER = /(?<=\/(?:lib|log|etc|data)\/)/y;
const MAX_SHELLS = 3;

function report(scan: Scan, line: Line, base: number, source: string, depth: number): void {
  const { offsets } = line;
  for (const [start, end] of passwordsIn(line.text)) scan.report(base + offsets[start], base + offsets[end - 1] + 1);
  for (const { start, end } of depth < MAX_SHELLS ? line.scripts : []) {
    const script = source.slice(start, end);
    for (let at = 0; at < script.length; at++) {
      const inner = new Line();
      at = readPipeline(script, at, inner);
      if (inner.text.includes(' ')) report(scan, inner, base + start, script, depth + 1);
    }
  }
}

/** Passwords in command lines, written for a shell or printed as lists. The programs are in `programs.ts`. */
export const commands: Detector = {
  get anchors() {
    return [...PROGRAMS, ...PIPES]
      .flatMap((name) => (name.endsWith('*') ? name.slice(0, -1) : FOLLOWERS.map((follower) => name + follower)))
      .map((anchor) => WORD_START + anchor);
  },
  dismisses(text, start) {
    // The digit in an anchor such as `7z` stands for any, so many ids hold one.
    if (isDigit(text.charCodeAt(start)) && !PROGRAMS.some((name) => name[0] === text[start])) return true;
    if (endOf(IN_DATA_FOLDER, text, start) >= 0) return true;
    const at = endOf(NAME, text, start);
    return endOf(ARGUMENTS, text, at) < 0 && endOf(THEN_LIST, text, at) < 0;
  },
  find(scan, start, anchorEnd) {
    const { text } = scan;
    const line = new Line();
    let end = endOf(NAME, text, start);
    line.add(text, { start, end });
    const list = endOf(THEN_LIST, text, end);
    if (list < 0) end = readPipeline(text, endOf(/(?:\\?["'])?/y, text, end), line);
    for (const string of list < 0 ? [] : stringsAt(text, list)) {
      line.separate(string.start < string.end ? ' ' : '- ');
      line.add(text, string);
      end = string.end;
    }
    report(scan, line, 0, text, 0);
    return Math.max(end, anchorEnd);
  },
};

const USER_AND_PASSWORD = /[ =]?["']?[^\s:"']{0,128}:(?!\/\/|\d+(?!\S))([^\s"']+)/y;

/** HTTPie, and any program that is given an `http:` address, take `user:password` as curl does. */
export const httpUser: Detector = {
  anchors: [' -u', ' --user', ' --proxy-user', ' -a ', ' --auth'],
  dismisses: (text, _, end) => matchAt(USER_AND_PASSWORD, text, end) === null,
  find(scan, start, end) {
    const command = before(scan.text, start, 200)
      .split(/[\n|;]|&&/)
      .at(-1) as string;
    const match = /\b(?:https?|xh)\b/.test(command) ? matchAt(USER_AND_PASSWORD, scan.text, end) : null;
    if (match === null || isPlaceholderValue(match[1])) return end - 1;
    return scan.report(end + match[0].length - match[1].length, end + match[0].length);
  },
};
