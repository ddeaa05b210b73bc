// The words that columns are named with.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const QUANTITY_WORDS = {
  position: words("pos position positions disp displacement translation trans point location loc coord offset out"),
  acceleration: words("acc accl accel accels acceleration accelerations accelerometer gforce beschleunigung"),
  angle: words("angle angles ang euler rot rotation tilt incl inclination inclinometer attitude att orientation"),
  quaternion: words("quat quaternion"),
};

/** Letters that stand for a quantity at the start of a name. A unit overrules them. */
export const INITIALS = {
  p: "position",
  d: "position",
  t: "position",
  a: "acceleration",
  r: "angle",
  q: "quaternion",
  v: "other",
  w: "other",
  b: "other",
  f: "other",
  g: "other",
  m: "other",
} as const;

export const MOTION_WORDS = {
  surge: "x",
  sway: "y",
  heave: "z",
  elevation: "z",
  roll: "roll",
  heel: "roll",
  pitch: "pitch",
  trim: "pitch",
} as const;

/** Any of these makes a column something other than the deck's motion. */
export const OTHER_WORDS = words(`
  gyr gyro gyroscope gyrometer mag magn magnet magnetic magnetometer magneto compass vel velo velocity velocities speed
  rate rates dot twist angular angvel omega jerk gravity grav std stdev stddev sd sigma rms var variance cov covariance
  err error residual accuracy quality status flag valid absolute abs bias drift gain scale force torque moment wrench
  momentum effort current voltage temp temperature pressure wind blade bld rotor propeller rudder fin tab period freq
  frequency significant max min peak amplitude limit threshold count counter index pixel px cop delta dv dq inc reset
  satellite sun solar
`);

/** These mark a second best. */
export const LESSER_WORDS = words(`
  cmd command commanded target des desired setpoint sp ref reference demand predicted forecast raw uncalibrated total
  wave marker delayed goal initial initialpose wrist watch headphone game geomagnetic
`);

/** Accelerations with gravity taken out. */
export const FREE_WORDS = words("linear lin free user");

/** Vectors that are in level axes already. */
export const LEVEL_WORDS = words("world earth global nav ned enu level inertial");

/** These say who measured or what moved, and leave a bare x a position. */
export const NEUTRAL_WORDS = words(`
  deck ship vessel boat hull platform ptfm buoy barge ferry float pontoon train car table stage treadmill floor base
  body rigid link sensor mru imu ins gps gnss mocap odom odometry pose transform transforms field data value axis
  motion measured meas actual filtered filt est estimated local relative rel mean avg cog cg centre center signals
`);
