import { before, endOf, matchAt } from '../../base/chars.ts';
import { UUID } from '../../base/generated.ts';
import { isSessionId, OTHER_SESSION } from '../../decide/sessions.ts';
import type { Detector } from '../scan.ts';

/** What stands between `sess` and the id in a store's key. */
const LAYOUTS = [
  // connect-redis, Koa, PHP, CodeIgniter, Flask, Spring Session, and Rack with its version
  String.raw`(?:ions?)?(?:[_-]?id)?:(?:(?:sessions|expires|data|id|store|\d):{1,2}){0,2}\{?`,
  // Django
  String.raw`ions\.cache(?:d_db)?`,
  // PHP's Memcached handler
  String.raw`\.key\.`,
];
/** The same for a file's name, Gorilla's keys and a sentence. A short id or a UUID there is more often a job's. */
const LOOSE = String.raw`(?:ion)?[_-]|ion(?: id)? ['"]?`;

const ID = new RegExp(String.raw`(?:${LAYOUTS.join('|')}|(${LOOSE})(?=[\w-]{24}))([\w-]{16,256})`, 'iy');
// How those begin. `sess` alone is in every line of a system's log of logins.
const ANCHORS = [
  ...[':', '_', '-', '.', 'id'].map((rest) => `sess${rest}`),
  ...[...':_- is'].map((rest) => `session${rest}`),
];
const afterSess = (start: number): number => start + 'sess'.length;
// An index of one user's sessions ends in the user's id.
const INDEX = /user[_:.-]sessions:$/i;

/** Session ids in the keys of a cache, such as `sess:…`. Under a key of an object or a label, the key decides. */
export const sessionId: Detector = {
  preset: 'default',
  credential: 'place',
  learns: true,
  anchors: ANCHORS,
  dismisses: (text, start) => endOf(ID, text, afterSess(start)) < 0,
  find(scan, start, anchorEnd) {
    const { text } = scan;
    const match = matchAt(ID, text, afterSess(start));
    if (match === null) return anchorEnd;
    const [whole, loose, id] = match;
    const end = afterSess(start) + whole.length;
    const from = end - id.length;
    const lead = before(text, start, 16);
    const isOther =
      /(?:as|pos|ob)$/.test(lead) ||
      OTHER_SESSION.test(lead) ||
      INDEX.test(before(text, from, 14)) ||
      (loose !== undefined && UUID.test(id.slice(-36)));
    // What was read may end in the prefix of another key.
    return isOther || !isSessionId(id) ? Math.max(anchorEnd, end - 16) : scan.report(from, end);
  },
};
