export { ownText } from './base/chars.ts';
export {
  attempt,
  FAILED,
  guard,
  localListener,
  swapLocalListener,
  type LocalListener,
  onFailure,
  onRedaction,
  reportFailure,
} from './base/failures.ts';
export { compileGlob } from './base/glob.ts';
export { nearest } from './base/nearest.ts';
export { createNotes, type Notes } from './base/notes.ts';
export { builtin } from './base/runtime.ts';
export { PolicyError } from './base/setting.ts';
export { shared, sharedKey } from './base/shared.ts';
export type { CompiledPolicy } from './compile/compile.ts';
export type { Policy, Rule } from './compile/policy.ts';
export { decide } from './decide/decide.ts';
export type { KeyNode } from './decide/node.ts';
export { labelOf, PAIR_NAMES } from './decide/pairs.ts';
export { namedElements } from './decide/shape.ts';
export { CATEGORIES } from './decide/vocabulary.ts';
export { DETECTORS } from './find/detectors/built-in.ts';
export { formsOf, type KnownValues } from './find/known-values.ts';
export { coreOf, createRedactor, defaultRedactor, redactRecord, viewOf, type Core, type Redactor } from './redactor.ts';
export { createDateFormat, isDateFormat } from './rewrite/actions/date.ts';
export { written } from './rewrite/ranges.ts';
export type { CompiledRule, Finding } from './rules/rule.ts';
export { adder, assign, fieldAt, put, readField, UNREADABLE } from './values/convert.ts';
export { copyData } from './values/copy-data.ts';
export { markFields, redacted, safe, sensitive } from './values/fields.ts';
export { isBytes, isError, isPlain } from './values/kinds.ts';
export { DEFAULT_MARKER, pii, secret, unwrap, type Secret } from './values/secret.ts';
export type { Observer, Redaction } from './walk/audit.ts';
export { isEmptied } from './walk/copy-object.ts';
export { History } from './walk/history.ts';
export { Mark, markOf, setMark, withMark, type Earlier } from './walk/mark.ts';
export type { Pass, Read, Reading } from './walk/pass.ts';
export { spreadFields, withClassOf } from './walk/spread.ts';
export { REMOVED } from './walk/visitor.ts';
export { Walk } from './walk/walk.ts';
export { hideVariables } from './environment.ts';
export { hide } from './walk/known.ts';
export { learnRoute } from './walk/route.ts';
