import { fileURLToPath } from 'node:url';
import { createRedactor, PolicyError, type Policy } from '@otel-redact/engine';
import { parse } from './parse.ts';
import { readSource } from './read.ts';
import type { Source } from './source.ts';
import { readTree, type Tree } from './tree.ts';
import { describeMissing } from './variables.ts';

function fileOf(path: string | URL): string {
  if (path instanceof URL || (typeof path === 'string' && path.startsWith('file://'))) return fileURLToPath(path);
  // A policy's text, given in place of its path, must not be repeated as a file name.
  if (typeof path === 'string' && !/^$|\n|^\s*\{|^\w{2,}: /.test(path)) return path;
  throw new TypeError('loadPolicy takes the path of a file, or a file: URL');
}

/** Gives the engine's message a place in the file, and takes out of it whatever came from a variable. */
function refuse({ message, path }: PolicyError, root: Tree, source: Source): never {
  const tree = path.reduce((parent: Tree, step) => parent.children?.get(step) ?? parent, root);
  if (/: (?:unknown option|applies only)/.test(message)) source.refuse(tree.keyOffset ?? tree.offset, message);

  const unset = message.indexOf('the environment variable');
  if (unset >= 0) {
    const problem = tree.referenced
      ? 'names no variable that is set; "env" takes a name alone, without ${ }'
      : describeMissing(String(tree.value));
    source.refuse(tree.offset, message.slice(0, unset) + problem);
  }
  if (!tree.referenced) source.refuse(tree.offset, message);
  const unquoted = message.replace(/ "[^"]*"(?=; did you mean)/, '');
  source.refuse(tree.offset, `${unquoted} (after substituting environment variables)`);
}

/**
 * Reads a policy from a YAML or JSON file, for `createRedactor` or `redactor.update`. `path` is a `file:` URL, or a
 * path from the working directory. It checks all of the policy, including what the JSON Schema cannot: regular
 * expressions, variables, date layouts, time zones, and the lengths of `hashKey` and `mask`.
 *
 * Throws a TypeError that gives the file, line and column of the first mistake, or only the file if it cannot be read.
 * The error has no `cause`, and never quotes a value. It repeats a word from the file only if that is close to a valid
 * name, or looks like the name of a variable.
 */
export function loadPolicy(path: string | URL): Policy {
  const source = readSource(fileOf(path));
  const tree = readTree(parse(source), source);
  const policy = tree.value as Policy;
  try {
    createRedactor(policy);
  } catch (error) {
    if (error instanceof PolicyError) refuse(error, tree, source);
    // Such as a pattern too large to run, whose error quotes it.
    source.refuse(tree.offset, 'the policy cannot be compiled; a pattern may be too large');
  }
  return policy;
}
