// Six-dimensional vectors as MuJoCo stores them: three angular parts, then three linear ones, in the world's axes
// and about one common origin. Each is addressed by its index in an array of them.

/** Adds inertia × motion, a momentum or a wrench, to `out`. An inertia is xx yy zz xy xz yz, mass × CoM, and mass. */
export function addInertiaTimes(
  out: Float64Array,
  outIndex: number,
  inertias: Float64Array,
  inertiaIndex: number,
  motions: Float64Array,
  motionIndex: number,
): void {
  const o = 6 * outIndex;
  const i = 10 * inertiaIndex;
  const m = 6 * motionIndex;
  const wx = motions[m];
  const wy = motions[m + 1];
  const wz = motions[m + 2];
  const vx = motions[m + 3];
  const vy = motions[m + 4];
  const vz = motions[m + 5];
  const cx = inertias[i + 6];
  const cy = inertias[i + 7];
  const cz = inertias[i + 8];
  const mass = inertias[i + 9];
  out[o] += inertias[i] * wx + inertias[i + 3] * wy + inertias[i + 4] * wz + cy * vz - cz * vy;
  out[o + 1] += inertias[i + 3] * wx + inertias[i + 1] * wy + inertias[i + 5] * wz + cz * vx - cx * vz;
  out[o + 2] += inertias[i + 4] * wx + inertias[i + 5] * wy + inertias[i + 2] * wz + cx * vy - cy * vx;
  out[o + 3] += mass * vx + wy * cz - wz * cy;
  out[o + 4] += mass * vy + wz * cx - wx * cz;
  out[o + 5] += mass * vz + wx * cy - wy * cx;
}

/** Adds the rate at which a momentum changes because it is carried along by a motion. */
export function addCarried(
  out: Float64Array,
  motions: Float64Array,
  motionIndex: number,
  momentum: Float64Array,
): void {
  const m = 6 * motionIndex;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    out[i] += motions[m + j] * momentum[k] - motions[m + k] * momentum[j];
    out[i] += motions[m + 3 + j] * momentum[3 + k] - motions[m + 3 + k] * momentum[3 + j];
    out[3 + i] += motions[m + j] * momentum[3 + k] - motions[m + k] * momentum[3 + j];
  }
}

/** The linear part of a motion, taken at `arm` from the origin. */
export function linearAt(out: Float64Array, motions: Float64Array, index: number, arm: Float64Array): void {
  const m = 6 * index;
  out[0] = motions[m + 3] + motions[m + 1] * arm[2] - motions[m + 2] * arm[1];
  out[1] = motions[m + 4] + motions[m + 2] * arm[0] - motions[m] * arm[2];
  out[2] = motions[m + 5] + motions[m] * arm[1] - motions[m + 1] * arm[0];
}

/** The power of a wrench on a motion. */
export function power(wrench: Float64Array, motions: Float64Array, index: number): number {
  const m = 6 * index;
  const angular = wrench[0] * motions[m] + wrench[1] * motions[m + 1] + wrench[2] * motions[m + 2];
  return angular + wrench[3] * motions[m + 3] + wrench[4] * motions[m + 4] + wrench[5] * motions[m + 5];
}

/** Adds to `out` each of the vectors, multiplied by its weight. There may be more weights than vectors. */
export function addWeighted(out: Float64Array, vectors: Float64Array, weights: Float64Array): void {
  let [a, b, c, d, e, f] = [0, 0, 0, 0, 0, 0];
  for (let at = 0, i = 0; at < vectors.length; at += 6, i++) {
    const weight = weights[i];
    a += vectors[at] * weight;
    b += vectors[at + 1] * weight;
    c += vectors[at + 2] * weight;
    d += vectors[at + 3] * weight;
    e += vectors[at + 4] * weight;
    f += vectors[at + 5] * weight;
  }
  out[0] += a;
  out[1] += b;
  out[2] += c;
  out[3] += d;
  out[4] += e;
  out[5] += f;
}
