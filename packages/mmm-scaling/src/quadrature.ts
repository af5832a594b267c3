/** A function of one number. */
export type Curve = (at: number) => number;

/** The tanh-sinh rule. Its nodes crowd at both ends, so it resolves a layer there however thin. */
function tanhSinh(curve: Curve, from: number, to: number): number {
  const length = to - from;
  let sum = curve(from + length / 2) / 4;
  let estimate = 0;
  for (let step = 1 / 4, stride = step; step > 1 / 256; stride = step, step /= 2) {
    for (let node = step; node < 3.3; node += stride) {
      const share = 1 / (1 + Math.exp(Math.PI * Math.sinh(node)));
      sum += Math.cosh(node) * share * (1 - share) * (curve(from + length * share) + curve(to - length * share));
    }
    const previous = estimate;
    estimate = sum * Math.PI * step * length;
    if (Math.abs(estimate - previous) <= 1e-11 * estimate) break;
  }
  return estimate;
}

/** A log-concave hill, seen from its top. */
export interface Hill {
  /** The logarithm of its height, which is 0 at 0. */
  shape: Curve;
  /** Where it is cut off on the left: at most 0. */
  from: number;
  /** Where it is cut off on the right: at least 0. */
  to: number;
  /** Where it may bend sharply. */
  knee: number;
  /** A bound on the slope of `shape`. */
  steepness: number;
}

/** The integral of a hill times a weight that grows no faster than the distance. */
export function hillArea({ shape, from, to, knee, steepness }: Hill, weight: Curve): number {
  const foot = (end: number): number => {
    let reach = (Math.sign(end) * 45) / steepness;
    while (reach / end < 1 && shape(reach) > -45) reach *= 2;
    return reach / end < 1 ? reach : end;
  };
  const [left, right] = [foot(from), foot(to)];
  const ends = [left, Math.max(left, Math.min(knee, 0)), Math.min(right, Math.max(knee, 0)), right];
  const curve: Curve = (at) => Math.exp(shape(at)) * weight(at);
  return ends.reduce((area, end, index) => {
    const start = ends[index - 1];
    return start < end ? area + tanhSinh(curve, start, end) : area;
  }, 0);
}
