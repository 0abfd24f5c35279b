import type { Layout } from './screen.js';
import { DEFAULTS, type Size, type SubtitleTemplate } from './template.js';

/** ApsaraVideo's names for families that fontconfig knows by others. */
const FAMILIES: Partial<Record<string, string>> = { NotoSansHans: 'Noto Sans CJK SC' };

/** A fontconfig pattern. Its language picks a stand-in that has the right letters, where the family is missing. */
function fontPattern({ FontName = 'Sans', SrcLanguage, DstLanguage = SrcLanguage }: SubtitleTemplate): string {
  const [, family = '', weight = 'regular'] = /^(.+?)(?:-(regular|bold|light))?$/i.exec(FontName)!;
  const name = FAMILIES[family] ?? family.replaceAll('-', ' ');
  const language = [SrcLanguage, DstLanguage].find((tag) => /^(zh|ja|ko)/.test(tag)) ?? DstLanguage;
  return [name, weight.toLowerCase(), `lang=${language.toLowerCase()}`].join('\\:');
}

/**
 * How a template's text is laid out, and the filter that draws it. The filter reads `file` anew for each picture, and
 * takes it letter for letter, so text is never part of a command.
 */
export function lettering(template: SubtitleTemplate, size: Size, file: string): { layout: Layout; filter: string } {
  const { FontColor = 'white', BgColor, BgWidthNormalized = 0.25, MaxLines = DEFAULTS.MaxLines } = template;
  const { BorderWidthNormalized = BgColor ? 0 : 0.06 } = template;
  const fontSize = Math.round(template.FontSizeNormalized * size.height);
  const outline = Math.ceil(BorderWidthNormalized * fontSize);
  const margin = BgColor ? Math.round(BgWidthNormalized * fontSize) : 0;
  const edge = Math.max(outline, margin);
  const [left = 0, bottom = 0] = template.PositionNormalized.map((share) => Math.round(share * size.height));
  const options = {
    ...{ textfile: file, reload: 1, expansion: 'none', fontfile: fontPattern(template) },
    ...{ fontsize: fontSize, line_spacing: Math.round(fontSize / 5), fontcolor: FontColor, borderw: outline },
    ...(BgColor && { box: 1, boxcolor: BgColor, boxborderw: margin }),
    x: `max(${edge},min(${left},w-tw-${edge}))`,
    // With no text, the margin of the background would be left as a square.
    y: `if(gt(tw,0),max(${edge},h-th-${Math.max(edge, bottom)}),4*h)`,
  };
  const room = Math.max(size.width - left, size.width / 2) - 2 * edge;
  return {
    layout: { words: template.WordPerLine, lines: MaxLines, width: room / fontSize },
    filter: `drawtext=${Object.entries(options)
      .map(([name, value]) => `${name}='${value}'`)
      .join(':')}`,
  };
}
