import type { KeyNode } from '../decide/node.ts';
import type { CleanTexts } from '../find/clean-texts.ts';
import type { Scanner } from '../find/scanner.ts';
import type { PolicySettings } from '../rules/settings.ts';
import type { AuditOptions } from './audit.ts';
import type { Flatten } from './flatten.ts';
import type { Mark } from './mark.ts';

/** What reading a record needs of a compiled policy. */
export interface WalkPolicy extends PolicySettings {
  readonly root: KeyNode;
  readonly scanner: Scanner;
  /** A slower one that tries every key in a text. */
  readonly anyKeyScanner: () => Scanner;
  readonly clean: CleanTexts;
  /** Whether a text that is clean once is so again: no rule calls a function or looks for ranges under some keys only. */
  readonly isPure: boolean;
  /** The mark for a record into which no action has written. */
  readonly blankMark: Mark;
  readonly flatten: Flatten | undefined;
  readonly audit: AuditOptions | undefined;
}
