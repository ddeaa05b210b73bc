// A plain biped in URDF, whose every measure is known, with names that say nothing.

export const PLAIN = { thigh: 0.35, shin: 0.35, ankle: 0.06, sole: [0.2, 0.08], mass: 20 + 2 * 6 };

const inertial = (mass, z = 0) =>
  `<inertial><origin xyz="0 0 ${z}"/><mass value="${mass}"/><inertia ixx="${mass / 80}" iyy="${mass / 80}" izz="${mass / 200}" ixy="0" ixz="0" iyz="0"/></inertial>`;

const LEG = [
  ["0 0 1", 0, 0.5, [-0.6, 0.6]],
  ["1 0 0", 0, 0.5, [-0.6, 0.6]],
  ["0 1 0", 0, 2.5, [-2, 1]],
  ["0 1 0", PLAIN.thigh, 1.5, [0, 2.3]],
  ["0 1 0", PLAIN.shin, 0.3, [-1.1, 0.8]],
  ["1 0 0", 0, 0.7, [-0.5, 0.5]],
];

/** `foot` is the geometry of each foot: a box 2 cm thick, unless it is given. */
export function plainUrdf({
  foot = `<box size="${PLAIN.sole.join(" ")} 0.02"/>`,
  legs = [0.09, -0.09],
  visual = "",
} = {}) {
  const leg = (y, n) =>
    LEG.map(([axis, drop, mass, [lower, upper]], i) => {
      const sole = `<collision><origin xyz="0.03 0 ${0.01 - PLAIN.ankle}"/><geometry>${foot}</geometry></collision>`;
      return `<link name="p${n}${i}">${inertial(mass, i === 2 || i === 3 ? -0.15 : 0)}${i === 5 ? sole : ""}</link>
        <joint name="q${n}${i}" type="revolute"><parent link="${i ? `p${n}${i - 1}` : "p"}"/><child link="p${n}${i}"/>
        <origin xyz="${i ? 0 : 0.4 * Math.floor(n / 2)} ${i ? 0 : y} ${-drop}"/><axis xyz="${axis}"/><limit lower="${lower}" upper="${upper}" effort="150" velocity="20"/></joint>`;
    });
  const trunk = `<collision><origin xyz="0 0 0.25"/><geometry><box size="0.2 0.3 0.5"/></geometry></collision>`;
  return `<robot name="plain"><link name="p">${inertial(20, 0.2)}${trunk}${visual}</link>${legs.flatMap(leg).join("\n")}</robot>`;
}

const BOX_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

/** That box as each kind of mesh file. The DAE is in millimetres. */
export function boxFiles(size) {
  const corners = [...Array(8).keys()].map((n) => size.map((side, i) => side * (((n >> i) & 1) - 0.5)));
  const triangles = BOX_FACES.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);
  const binary = Buffer.alloc(84 + 50 * triangles.length);
  binary.write("solid, as some programs begin a binary file");
  binary.writeUInt32LE(triangles.length, 80);
  for (const [i, triangle] of triangles.entries())
    for (const [j, value] of triangle.flatMap((n) => corners[n]).entries())
      binary.writeFloatLE(value, 96 + 50 * i + 4 * j);
  const facet = (triangle) =>
    `facet normal 0 0 0\nouter loop\n${triangle.map((n) => `vertex ${corners[n].join(" ")}\n`).join("")}endloop\nendfacet\n`;
  return {
    "binary.STL": binary,
    "text.stl": `solid box\n${triangles.map(facet).join("")}endsolid box\n`,
    "quads.obj": [
      ...corners.map((corner) => `v ${corner.join(" ")}`),
      ...BOX_FACES.map((face) => `f ${face.map((n) => `${n + 1}//1`).join(" ")}`),
    ].join("\r\n"),
    "box.dae": `<COLLADA><asset><unit meter="0.001"/><up_axis>Z_UP</up_axis></asset><library_geometries><geometry id="g"><mesh>
      <source id="s"><float_array id="a" count="24">${corners
        .flat()
        .map((value) => 1000 * value)
        .join(" ")}</float_array>
      <technique_common><accessor source="#a" count="8" stride="3"/></technique_common></source>
      <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
      <triangles count="12"><input semantic="VERTEX" source="#v" offset="0"/><p>${triangles.flat().join(" ")}</p></triangles>
      </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="c"><node><instance_geometry url="#g"/></node>
      </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#c"/></scene></COLLADA>`,
  };
}
