// `:token` (Express, Fastify), `{token}` (hapi, OpenAPI), `[token]` (Next.js), `<string:token>` (Flask), `*token`.
import { matchAt } from '../../base/chars.ts';
import { attempt } from '../../base/failures.ts';
import type { Shape } from '../../decide/neighbours.ts';

const PARAMETER = /^([^:{[<*]*)(?::|\{[:*]?|\[+\.{0,3}|<(?:\w+:)?|\*)([A-Za-z_]\w*)/;
const HAS_PARAMETER = /[:{[<*]/;
// These name a country or a sort order as often as a credential, so the value must be long too.
const VAGUE =
  /^(?:key|code|sig|signature|ticket|nonce)$|(?:invit\w*|reset|confirm\w*|activation|verif\w*|magic)_?(?:key|code|hash)$/i;
// Matches each parameter's name, and at times a word beside it.
const NAMES = /[:{[<*.]([A-Za-z_]\w*)/g;
const PATHS = ['url.path', 'http.target', 'url.full', 'http.url', 'originalUrl', 'url', 'path'];
const LONGEST = 2048;

/** The name and value of each parameter of a route, in a path or URL that it has matched. */
function parametersOf(route: string, url: string): [name: string, value: string][] {
  const steps = (text: string): string[] => text.slice(0, LONGEST).split('/').filter(Boolean);
  const pattern = steps(route);
  const path = steps(url.slice(0, LONGEST).replace(/^\w+:\/\/[^/]*|[?#].*/g, ''));
  // A mounted router knows only the end of its route, while a wildcard or an optional step leaves the start in place.
  const fits = (shift: number): boolean =>
    pattern.every((step, i) => HAS_PARAMETER.test(step) || step.toLowerCase() === path[i + shift]?.toLowerCase());
  const shift = [Math.max(path.length - pattern.length, 0), 0].find(fits);
  if (shift === undefined) return [];
  return pattern.flatMap((step, i) => {
    const [, lead = '', name] = PARAMETER.exec(step) ?? [];
    const value = path[i + shift]?.slice(lead.length);
    if (name === undefined || !value) return [];
    const label = VAGUE.test(name) && (value.length >= 16 || name.length > 9) ? 'secret' : name;
    return [value, attempt(() => decodeURIComponent(value), value)].map((form): [string, string] => [label, form]);
  });
}

/** A parameter with a sensitive name, such as `/reset/:token`, goes from the path beside its route. */
export const routeParameters: Shape = {
  name: 'route-parameter',
  key: /(?:^|\.)route$/,
  anchors: ['route":"/'],
  dismisses(route, mayName) {
    if (typeof route !== 'string') return true;
    for (let match = matchAt(NAMES, route, 0); match !== null; match = matchAt(NAMES, route, match.index + 1)) {
      if (NAMES.lastIndex > LONGEST || mayName(match[1]) || VAGUE.test(match[1])) return false;
    }
    return true;
  },
  judge(field) {
    const route = field.value;
    if (typeof route !== 'string' || !HAS_PARAMETER.test(route)) return undefined;
    const url = PATHS.map((key) => field.sibling(key)).find((value) => typeof value === 'string');
    const names = url === undefined ? [] : parametersOf(route, url);
    return names.length === 0 ? undefined : { names };
  },
};
