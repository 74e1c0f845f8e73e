import { routeParameters } from '../find/shapes/route.ts';
import { History } from './history.ts';
import type { WalkPolicy } from './policy.ts';
import { Walk } from './walk.ts';

/** Has a request learn the sensitive parameters of its route, without waiting for its server span to end. */
export function learnRoute(policy: WalkPolicy, request: object, route: string, url: string): void {
  const { root } = policy;
  if (routeParameters.dismisses?.(route, root.policy.mayName)) return;
  const node = root.child('route');
  root.remember(node);
  const history = new History(policy, undefined, undefined, undefined, request);
  new Walk(policy, history).texts.shaped(node, root, { url }, route);
}
