/** Prints a Markdown table a row at a time, since rows take a while. */
export function startTable(title, columns) {
  const print = (cells) =>
    console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(1) : cell)).join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  print(columns);
  print(columns.map(() => '---'));
  return print;
}

export const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
export const withMean = (numbers) => [...numbers, mean(numbers)];
export const percentile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.ceil(share * numbers.length) - 1];
export const median = (numbers) => percentile(numbers, 0.5);

/** One at a time: the engine has one job at a time, and uses every core for it. */
export const inTurn = (items, work) => Array.fromAsync(items, work);
