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
