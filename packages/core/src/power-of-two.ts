// Scaling by a power of two is exact, so long recursions keep a separate exponent and lose no digits to it.

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The whole number e with 2^e ≤ value and value below 2^(e+1), for a finite value above 0. */
export function binaryExponent(value: number): number {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased === 0 && value !== 0 ? binaryExponent(value * 2 ** 64) - 64 : biased - 1023;
}

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The value times 2^exponent, for a whole exponent of any size. It overflows or underflows only if the product does. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  // No double survives a shift of 2200 places.
  let left = Math.max(-2200, Math.min(2200, exponent));
  for (; left > 1000; left -= 1000) value *= 2 ** 1000;
  for (; left < -1000; left += 1000) value *= 2 ** -1000;
  return value * powerOfTwo(left);
}
