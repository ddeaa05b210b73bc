/** The last place in a rising list whose value is at most `value`, or −1. */
export function lastAtMost(rising: ArrayLike<number>, value: number): number {
  let low = -1;
  for (let high = rising.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** On straight lines through the points, and level beyond their ends. */
export function interpolate(times: ArrayLike<number>, values: ArrayLike<number>, time: number): number {
  const at = lastAtMost(times, time);
  if (at < 0 || at === times.length - 1) return values[Math.max(0, at)];
  return values[at] + ((values[at + 1] - values[at]) * (time - times[at])) / (times[at + 1] - times[at]);
}
