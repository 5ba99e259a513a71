/** The indexes of `starts`, by rising start. A radix sort, where they lie within 2³¹ of each other. */
export function sortedIndexes(starts: Float64Array): Int32Array {
  const count = starts.length;
  let indexes = new Int32Array(count);
  let least = Infinity;
  let greatest = -Infinity;
  for (let k = 0; k < count; k++) {
    indexes[k] = k;
    if (starts[k] < least) least = starts[k];
    if (starts[k] > greatest) greatest = starts[k];
  }
  const spread = greatest - least;
  if (!(spread < 2 ** 31)) return indexes.sort((a, b) => starts[a] - starts[b] || 0);

  // There are about as many counters as things to count, up to what fits the processor's cache.
  const bits = Math.min(11, 32 - Math.clz32(count));
  const places = new Int32Array((1 << bits) + 1);
  const mask = (1 << bits) - 1;
  let spare = new Int32Array(count);
  for (let shift = 0; 2 ** shift <= spread; shift += bits) {
    places.fill(0);
    for (let k = 0; k < count; k++) places[(((starts[k] - least) >> shift) & mask) + 1]++;
    for (let digit = 1; digit <= mask; digit++) places[digit] += places[digit - 1];
    for (let k = 0; k < count; k++) {
      const index = indexes[k];
      spare[places[((starts[index] - least) >> shift) & mask]++] = index;
    }
    [indexes, spare] = [spare, indexes];
  }
  return indexes;
}
