type Hue = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';
type Color = Hue | `${Hue}Bright` | 'gray';
type Effect = 'bold' | 'dim' | 'italic' | 'underline' | 'inverse' | 'strikethrough';
type StylePart = Effect | Color | `bg${Capitalize<Color>}` | `#${string}` | number;

/**
 * A name as in `util.styleText`, `#rrggbb`, a colour from 0 to 255, or a list of those. `[]` is no style. Colours are
 * sent as given, whatever the terminal supports.
 */
export type Style = StylePart | readonly StylePart[];

/** Styles text that is already escaped. */
export type Paint = (text: string) => string;

export type StyleCompiler = (style: Style, subject?: string) => Paint;

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const COLORS: [string, number][] = [
  ...HUES.map((hue, i): [string, number] => [hue, 30 + i]),
  ...HUES.map((hue, i): [string, number] => [`${hue}Bright`, 90 + i]),
  ['gray', 90],
];
const CODES = new Map<unknown, number>([
  ...Object.entries({ bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, strikethrough: 9 }),
  ...COLORS,
  ...COLORS.map(([name, code]): [string, number] => [`bg${name[0].toUpperCase()}${name.slice(1)}`, code + 10]),
]);

function codeOf(part: unknown): string | number | undefined {
  if (typeof part === 'number') return Number.isInteger(part) && part >= 0 && part <= 255 ? `38;5;${part}` : undefined;
  if (typeof part !== 'string' || !/^#[\da-f]{6}$/i.test(part)) return CODES.get(part);
  return `38;2;${[1, 3, 5].map((at) => parseInt(part.slice(at, at + 2), 16)).join(';')}`;
}

/** Throws a TypeError that begins with `subject` for anything but a style. */
export function compileStyle(style: Style, subject: string = 'A style'): Paint {
  const codes = Array.from(Array.isArray(style) ? style : [style], codeOf);
  if (codes.includes(undefined)) {
    throw new TypeError(
      `${subject} must be a name such as 'bold', 'red' or 'bgBlue', '#rrggbb', a number from 0 to 255, or a list of those`,
    );
  }
  const open = `\x1b[${codes.join(';')}m`;
  return codes.length === 0 ? (text) => text : (text) => `${open}${text}\x1b[0m`;
}
