/**
 * Cuts the span of some whole numbers into at most `most` bins of one width.
 *
 * @param {number[]} values there must be one
 * @param {number} most
 */
export function binsOf(values, most) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const width = Math.ceil((high - low + 1) / most);
  const count = Math.floor((high - low) / width) + 1;
  /** @param {number} bin */
  const start = (bin) => low + bin * width;
  return {
    count,
    /** @param {number} value */
    indexOf: (value) => Math.floor((value - low) / width),
    /** @param {number} bin */
    label: (bin) => (width === 1 ? `${start(bin)}` : `${start(bin)}–${start(bin + 1) - 1}`),
    /** A label for each bin, most of them empty so that the rest have room. */
    ticks: Array.from({ length: count }, (_, bin) => (bin % Math.ceil(count / 7) ? "" : `${start(bin)}`)),
  };
}
