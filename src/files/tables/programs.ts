import type { Axes } from "./conventions.ts";

/** What some columns hold. Every pattern that is given must match. */
export interface Rule {
  header: RegExp;
  /** The name of the file. */
  file?: RegExp;
  /** The text above the header, or the metadata beside it in a zip. */
  title?: RegExp;
  /** Words that the header leaves out. */
  means?: string;
  /** Words that take the place of the header's. */
  reads?: string;
  /** Where the header has none. */
  unit?: string;
  /** Why its sign is turned. */
  negated?: string;
}

export interface Program {
  name: string;
  /** It wrote a file in which each of these matches some header, as the next two do where given. */
  headers: RegExp[];
  title?: RegExp;
  firstRow?: RegExp;
  rules: Rule[];
  axes?: Axes;
  /** Finds the sample rate in the title, Hz. */
  rate?: RegExp;
  /** The files of its zip are one device's sensors, so the best of them can be taken unasked. */
  isOneDevice?: boolean;
}

const LETTER = /^[xyz]$/i;
/** A phone's own pitch turns about its x axis, and its sign depends on the maker. Its quaternion has no such trouble. */
const PHONE_ANGLES: Rule = { header: /^(roll|pitch)\b/i, reads: "compass" };

/** A list whose places, as in `q[0]` or `q.0`, are those components. */
const numbered = (list: RegExp, what: string, components: string): Rule[] =>
  [...components].map((component, i) => ({
    header: new RegExp(`${list.source}[[./]${i}]?$`),
    reads: `${what} ${component}`,
  }));
const scalarFirst = (list: RegExp) => numbered(list, "quaternion", "wxyz");

export const PROGRAMS: Program[] = [
  {
    name: "Sensor Logger",
    headers: [/^seconds_elapsed$/i],
    isOneDevice: true,
    rules: [
      {
        header: LETTER,
        file: /gyro|magnet|gravity|orientation|uncalibrated|location|wrist|headphone/i,
        reads: "compass",
      },
      { header: LETTER, file: /total/i, means: "total" },
      { header: LETTER, means: "acceleration", unit: "m/s2" },
      {
        header: LETTER,
        title: /^(?![\s\S]*,true\b)[\s\S]*,ios,/i,
        negated: "an iPhone records the opposite of its acceleration",
      },
      PHONE_ANGLES,
    ],
  },
  {
    name: "phyphox",
    headers: [/^(time|t) \(s\)$/i, /^((linear )?acceleration|gyroscope|gravity) x \(|^direct \(/i],
    isOneDevice: true,
    rules: [{ ...PHONE_ANGLES, file: /orientation|attitude/i }],
  },
  {
    name: "SensorLog",
    headers: [/^(loggingTime|motionTimestamp_sinceReboot)/i],
    rules: [
      { header: /acceleration[xyz]/i, negated: "an iPhone records the opposite of its acceleration" },
      { header: /^motion(roll|pitch)/i, reads: "compass" },
    ],
  },
  {
    name: "Physics Toolbox",
    headers: [/^(gFx|wx|aT|TgF|gFTotal)\b/i, /^(gFz|az)\b/i],
    rules: [
      { header: /^a[xyz]$/i, means: "linear acceleration", unit: "m/s2" },
      ...["x", "y", "z"].map((axis) => ({
        header: new RegExp(`^gF${axis}$`, "i"),
        reads: `total acceleration ${axis}`,
        unit: "g",
      })),
      PHONE_ANGLES,
    ],
  },
  {
    name: "MATLAB Mobile",
    headers: [/^Timestamp$/, /^X$/, /^Y$/, /^Z$/],
    firstRow: /^\d\d-[a-z]{3}-\d{4} /i,
    // All its sensors have this header, and none is a position.
    rules: [
      { header: LETTER, file: /accel/i, means: "acceleration", unit: "m/s2" },
      { header: LETTER, means: "phone" },
    ],
  },
  {
    name: "Xsens",
    headers: [/^(SampleTimeFine|PacketCounter)$/i],
    rules: [
      // The DOT counts microseconds, and the MT tenths of milliseconds.
      { header: /^SampleTimeFine$/i, title: /^(?![\s\S]*\/\/)/, unit: "us" },
      { header: /^FreeAcc_/i, means: "world", unit: "m/s2" },
      { header: /^Acc_[xyz]$/i, unit: "m/s2" },
      { header: /^(Euler_[xyz]|Roll|Pitch)$/i, unit: "deg" },
      { header: /^Quat_q0$/i, reads: "quaternion w" },
      ...["x", "y", "z"].map((axis, i) => ({
        header: new RegExp(`^Quat_q${i + 1}$`, "i"),
        reads: `quaternion ${axis}`,
      })),
    ],
  },
  {
    name: "Motive",
    headers: [],
    title: /Format Version.*Take Name/i,
    axes: "y-up",
    rules: [{ header: /rotation [xyz]$/i, title: /Rotation Type\W+[xyz]{3}/i, unit: "deg" }],
  },
  {
    name: "Vicon",
    headers: [/^Frame$/i, /^Sub Frame$/i],
    rate: /^\W*(\d+(?:[.,]\d+)?)\W*$/m,
    rules: [],
  },
  {
    name: "PX4",
    headers: [/^timestamp$/i, /^(timestamp_sample|accelerometer_m_s2\[0\]|quat_reset_counter|xy_valid|rollspeed)$/i],
    axes: "marine",
    rules: [
      { header: /^timestamp(_sample)?$/i, unit: "us" },
      { header: LETTER, unit: "m" },
      { header: /^a[xyz]$/i, unit: "m/s2" },
      ...scalarFirst(/^q/),
      ...["x", "y", "z"].map((axis, i) => ({
        header: new RegExp(`^accelerometer_m_s2\\[${i}\\]$`),
        reads: `acceleration ${axis}`,
        unit: "m/s2",
      })),
    ],
  },
  {
    name: "ArduPilot",
    headers: [/^TimeUS$/i, /^(DesRoll|GyrX)$/i],
    axes: "marine",
    rules: [
      { header: /^(Roll|Pitch)$/i, unit: "deg" },
      { header: /^Acc[xyz]$/i, unit: "m/s2" },
    ],
  },
  {
    name: "OrcaFlex",
    headers: [/Rotation 1\b/, /Rotation 2\b/],
    rules: [
      { header: /Rotation 1\b/, reads: "roll" },
      { header: /Rotation 2\b/, reads: "pitch" },
    ],
  },
  {
    name: "a textbook's Euler angles",
    headers: [/^phi\b/i, /^theta\b/i, /^psi\b/i],
    rules: [
      { header: /^phi\b/i, reads: "roll" },
      { header: /^theta\b/i, reads: "pitch" },
    ],
  },
  {
    name: "SBG",
    headers: [/^heave_?(period|accel)/i, /^surge_?accel/i],
    axes: "marine",
    rules: [],
  },
  {
    name: "Unitree",
    headers: [/motor_state/i],
    rules: [...scalarFirst(/imu_state.quaternion/), { header: /(^|[./])tick$/, reads: "sensor time", unit: "ms" }],
  },
  {
    name: "Isaac Lab",
    headers: [/^(body|root)_quat_w\[0\]/],
    rules: [...scalarFirst(/^(body|root)_quat_w/), ...numbered(/^(body|root)_pos_w/, "base position", "xyz")],
  },
  {
    name: "a retargeting tool",
    headers: [/^root_(rot|ori)\w*\[3\]/, /^dof/],
    rules: [
      ...numbered(/^root_(rot|ori)\w*/, "quaternion", "xyzw"),
      ...numbered(/^root_(pos|trans)\w*/, "base position", "xyz"),
    ],
  },
  {
    name: "ROS",
    headers: [/(^|[./])(header[./]stamp|linear_acceleration[./]x|pose[./]position[./]|translation[./]x)|^field\./i],
    rules: [
      { header: /linear_acceleration[./][xyz]$/i, unit: "m/s2" },
      { header: /(position|translation|point)[./][xyz]$/i, unit: "m" },
    ],
  },
];
