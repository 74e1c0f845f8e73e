// Texts that stand under a sensitive key and are not its value: what is said about it, or what stands in for it.

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

// What a remark may name before it says anything. Other words there make it a passphrase: "life is too short".
const SUBJECT = anyOf(`
  the this that your an? each new old current confirm(?:ation)? provided given path field value string input length
  property array number user api access refresh reset session card phone date of birth address first last full in
  ["'\`][\\w.[\\]-]{1,64}["'\`] \\([\\d\`]{1,8}\\)
  [a-z./]{0,32}(?:pass(?:word|phrase|wd)?|token|secret|key|pin|otp|code|mail|name|credential|cookie|cvv|ssn)s?`);
const STATE = anyOf(`
  required invalid valid missing expired empty blank incorrect wrong unknown unset set weak strong revoked taken
  rejected accepted denied refused forbidden unauthori[sz]ed malformed mismatch(?:ed)? present absent provided
  configured defined found allowed changed unchanged updated verified optional mandatory compromised used supported
  failed disabled enabled unavailable correct specified`);
const DEMAND = anyOf('be have contain include match start end meet exceed exist equal pass consist use differ');
const PREDICATE = [
  `(?:must|should|can(?:no|')?t|may|needs?(?: to)?|has to|(?:do|does|did)(?: not|n't))(?: not| only)? ${DEMAND}\\b`,
  `(?:(?:is|are|was|has|have|not|no longer|already|been|an?) ){0,4}(?:${[
    `${STATE}(?: field| value)?(?:$|[.!,:;](?: |$)| \\(| (?:for|when|if|by|at|in|or|and|but|to be) )`,
    'too (?:short|long|weak|small|big|large|common|simple|similar|many|few|old)\\b',
    '(?:shorter|longer|less|more|greater) than\\b',
    'in use$|exists$',
  ].join('|')})`,
  '(?:is )?not (?:an? |of |strong |long |one of )(?:valid|type|enough|string|number|enum|the)\\b',
  '(?:needs |requires )?(?:at (?:least|most)|min(?:imum)?|max(?:imum)?)(?: length| of| is){0,2} (?:\\d|one )',
  `(?:invalid|missing|incorrect|wrong|expired|weak|bad|no) (?:${SUBJECT}|type|format|option|enum|uuid|url|signature)\\b`,
  'expected (?:an? )?(?:string|number|object|array|boolean|type)\\b',
  'fail(?:s|ed) (?:to match|(?:custom )?validation)|(?:validation|validator|cast to [\\w[\\]]+) failed|contains an invalid',
  'please (?:enter|provide|choose|use|confirm)\\b',
].join('|');
const REMARK = new RegExp(`^(?:${SUBJECT} ){0,5}(?:${PREDICATE})`, 'i');
// The part of that expression which needs no space, and all that most secrets are tried against.
const ONE_WORD = new RegExp(`^(?:${STATE}[.!,:;]?|exists)$`, 'i');
const GENERATED = /(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{8}/i;
const LONGEST_WORD = 24;
const MAX_REMARK = 256;

/** Whether text is a reason or a state, such as "too short" or "Path `password` is required.", and so not a value. */
export function isRemark(text: string): boolean {
  if (text.length > MAX_REMARK) return false;
  if (!/[ _]/.test(text)) return text.length <= LONGEST_WORD && ONE_WORD.test(text);
  // A code is the same words joined: `too_small`, `PASSWORD_REQUIRED`.
  return REMARK.test(text.includes(' ') ? text : text.replaceAll('_', ' ')) && !GENERATED.test(text);
}

/**
 * The source of an expression for a variable or a blank in a template. A bare `$NAME` must be in capitals and have an
 * underscore or be a credential's name, as `$ECRET1` could be a password. `${NAME:-default}` holds a value.
 */
export const PLACEHOLDER: string = anyOf(String.raw`
  [$#]\{[A-Za-z_][\w.]{0,80}(?::?[-?])?\} \$?\{\{[\w\x20.|$()[\]-]{1,100}\}\} \$\([A-Z_]{2,64}\) %[A-Z_]{3,64}%
  \$(?:env:\w{1,64}|[A-Z][A-Z\d]{0,32}(?:_[A-Z\d]{1,32}){1,8}|[A-Z]{0,16}(?:PASS(?:WORD|WD)?|TOKEN|SECRET|KEY|PAT|JWT|PWD?))
  <[A-Za-z][A-Za-z\x20_-]{0,63}> (?:YOUR|your)(?:[_-][A-Za-z]{2,16}){0,3}[_-](?:KEY|key|TOKEN|token|HERE|here) \*{3,64} x{3,64} X{3,64}
  •{3,64} \.{3} %s undefined null \[object\x20Object\]
  [[(](?:REDACTED|[Rr]edacted|FILTERED|[Ff]iltered|MASKED|[Mm]asked|HIDDEN|[Hh]idden)[\])]`);
const WHOLE_PLACEHOLDER = new RegExp(`^(?:(?:[Bb]earer|Basic|[Tt]oken|Bot) )?${PLACEHOLDER}$`);

/** Whether all of a text stands in for a value, as `${API_KEY}`, `Bearer <your-token>` and `****` do. */
export const isPlaceholderValue = (text: string): boolean => WHOLE_PLACEHOLDER.test(text);

/**
 * Whether a text's first word has a digit or an `@`, as most secrets and addresses do. No remark, placeholder, flag or
 * path begins so, and this one test spares those of all the others.
 */
export const beginsAsValue = (text: string): boolean => /^(?:[A-Za-z][A-Za-z.+-]{0,64})?[\d@]/.test(text);
