const whole = new Intl.NumberFormat('en');
const clock = new Intl.DateTimeFormat(undefined, { hour: 'numeric', minute: '2-digit' });
const calendar = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' });

export function number(value: number): string {
  return whole.format(value);
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${number(value)} ${value === 1 ? one : many}`;
}

/** Rounds down, so that nothing looks surer or more finished than it is. */
export function percent(fraction: number): string {
  return `${Math.floor(100 * fraction + 1e-6)}%`;
}

/** The time for today, the day for anything older. */
export function moment(time: number): string {
  return (new Date(time).toDateString() === new Date().toDateString() ? clock : calendar).format(time);
}

/** Two places, with a true minus sign, and never minus zero. */
export function decimal(value: number): string {
  return (Math.abs(value) < 0.005 ? 0 : value).toFixed(2).replace('-', '−');
}
