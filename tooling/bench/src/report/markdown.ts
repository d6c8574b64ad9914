const escapeCell = (text: string): string => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');

/** The first line is the heading. */
export function markdownTable([heading, ...body]: readonly string[][]): string {
  const lines = [heading, heading.map(() => '---'), ...body];
  return lines.map((line) => `| ${line.map(escapeCell).join(' | ')} |`).join('\n');
}

/** A link to the section that has a benchmark's name as its heading. */
export const linkTo = (name: string): string =>
  `[${name}](#${name
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;
