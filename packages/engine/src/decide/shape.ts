// Applies the shapes of `neighbours.ts`: a field that has one is given another node.
import type { CompiledRule } from '../rules/rule.ts';
import { decide } from './decide.ts';
import { fieldOf, type Neighbours, type Verdict } from './neighbours.ts';
import type { KeyNode } from './node.ts';
import { elementLabels, labelOf } from './pairs.ts';

/** Takes a value that a shape has named, and the rule that hides that name. */
export type OnNamed = (value: string, rule: CompiledRule) => void;

function applyVerdict(own: KeyNode, parent: KeyNode, verdict: Verdict, rule: CompiledRule): KeyNode {
  const label = verdict.as === undefined ? undefined : labelOf(verdict.as, parent);
  const node = label?.adopt(own) ?? own.copy();
  if (label !== undefined) node.named = true;
  if (verdict.open) [node.sensitivity, node.described] = [undefined, own.key];
  if (verdict.hide) node.rules = [...node.rules, rule].sort((a, b) => a.order - b.order);
  node.plain = node.rules.length === 0 && node.sensitivity === undefined && !node.denied;
  const elements = [...(verdict.elements ?? [])];
  if (elements.length === 0) return node;
  // Most elements have the same verdict, and share a node.
  const nodes = new Map<Verdict, KeyNode>();
  for (const [, each] of elements) if (!nodes.has(each)) nodes.set(each, applyVerdict(node.element, node, each, rule));
  node.elementNodes = new Map(elements.map(([index, each]) => [index, nodes.get(each) as KeyNode]));
  return node;
}

/** The texts that a verdict both hides and names. The rule that hides them may not be the one that learns them. */
function hiddenByName(verdict: Verdict, field: Neighbours): [name: string, value: string][] {
  const parts: [number | undefined, Verdict][] = [[undefined, verdict], ...(verdict.elements ?? [])];
  return parts.flatMap(([index, { as, hide }]) => {
    if (!hide || as === undefined) return [];
    const value = index === undefined ? field.value : fieldOf(field.value, index);
    return typeof value === 'string' ? [[as, value]] : [];
  });
}

/** The node for a field, given its neighbours. `isContainer` says whether it holds an object or a list. */
export function shapedNode(
  node: KeyNode,
  parent: KeyNode,
  field: Neighbours,
  isContainer: boolean,
  onNamed: OnNamed,
): KeyNode {
  for (const { shape, rule } of node.shapesOf(isContainer) ?? []) {
    let verdict: Verdict | undefined;
    try {
      if (shape.dismisses?.(field.value, node.policy.mayName)) continue;
      verdict = shape.judge(field, node.described);
    } catch (error) {
      // The scan's own signal, that the record has had its share of work.
      if (typeof error === 'symbol') throw error;
      verdict = shape.key === 'sensitive' ? undefined : { hide: true };
    }
    if (verdict === undefined) continue;
    for (const [name, value] of verdict.names ?? hiddenByName(verdict, field)) {
      const label = labelOf(name, parent);
      const named = label && decide(label, value);
      if (named?.learns) onNamed(value, named);
    }
    return verdict.names === undefined ? applyVerdict(node, parent, verdict, rule) : node;
  }
  return node;
}

/** The elements of a list that a shape or the element before names, each with its node. */
export function namedElements(
  items: readonly unknown[],
  node: KeyNode,
  inArray: boolean,
  most: number,
): ReadonlyMap<number, KeyNode> | undefined {
  const labels = elementLabels(items, node, inArray, most);
  return labels && node.elementNodes ? new Map([...labels, ...node.elementNodes]) : (labels ?? node.elementNodes);
}
