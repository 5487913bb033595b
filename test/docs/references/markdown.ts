export const code = (text: string) => `\`${text}\``;
export const codes = (texts: readonly string[]) => texts.map(code).join(', ');
export const capitalized = (text: string) => text[0].toUpperCase() + text.slice(1);

export function table(columns: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
}

export function page(title: string, source: string, blocks: string[]) {
  return `${[`# ${title}`, `<!-- “npm run docs” writes this page from ${source}. -->`, ...blocks].join('\n\n')}\n`;
}
