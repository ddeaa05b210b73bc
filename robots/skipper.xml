<!--
  Skipper: a biped of 1.2 m in a life jacket, and the example to copy. MIT licence, like the rest of Sea Legs.
  SI units; x forward, y left, z up. Sea Legs finds the legs from their shape, so no name here matters.
-->
<mujoco model="Skipper">
  <compiler angle="radian"/>

  <asset>
    <material name="white" rgba="0.93 0.93 0.9 1"/>
    <material name="navy" rgba="0.13 0.22 0.38 1"/>
    <material name="orange" rgba="0.96 0.42 0.13 1"/>
    <material name="yellow" rgba="0.98 0.76 0.16 1"/>
    <material name="graphite" rgba="0.24 0.26 0.29 1"/>
    <material name="steel" rgba="0.72 0.75 0.78 1"/>
    <material name="glow" rgba="0.45 0.95 0.95 1"/>
  </asset>

  <default>
    <!-- Only the soles collide. Everything else is for its look and its mass. -->
    <geom contype="0" conaffinity="0" mass="0"/>
    <joint damping="0.1" frictionloss="0.1" armature="0.01"/>

    <default class="hip"><joint actuatorfrcrange="-70 70"/></default>
    <default class="knee"><joint axis="0 1 0" range="0 2.4" actuatorfrcrange="-100 100"/></default>
    <default class="ankle"><joint actuatorfrcrange="-25 25" armature="0.003"/></default>
    <default class="arm"><joint axis="0 1 0" actuatorfrcrange="-15 15" armature="0.003"/></default>

    <default class="joint"><geom material="graphite"/></default>
    <default class="axle"><geom material="steel" type="cylinder" zaxis="0 1 0"/></default>
    <default class="thigh"><geom material="navy" type="capsule" fromto="0 0 -0.07 0 0 -0.2" size="0.046" mass="1.5"/></default>
    <default class="shin"><geom material="white" type="capsule" fromto="0 0 -0.06 0 0 -0.18" size="0.033" mass="0.6"/></default>
    <default class="boot"><geom material="yellow" type="cylinder" fromto="0 0 -0.15 0 0 -0.25" size="0.038" mass="0.1"/></default>
    <default class="shoe"><geom material="yellow" type="capsule" fromto="-0.025 0 -0.014 0.072 0 -0.014" size="0.033" mass="0.15"/></default>
    <default class="sole">
      <geom material="graphite" type="box" pos="0.023 0 -0.039" size="0.083 0.034 0.011" mass="0.2" contype="1" conaffinity="1"/>
    </default>
  </default>

  <worldbody>
    <body name="trunk" pos="0 0 0.69">
      <freejoint/>
      <geom material="navy" type="capsule" fromto="0 -0.05 0 0 0.05 0" size="0.066" mass="4"/>
      <geom material="white" type="ellipsoid" pos="0 0 0.18" size="0.088 0.128 0.16" mass="9"/>

      <!-- The life jacket. -->
      <geom material="orange" type="capsule" fromto="0.058 0.053 0.12 0.058 0.053 0.255" size="0.052"/>
      <geom material="orange" type="capsule" fromto="0.058 -0.053 0.12 0.058 -0.053 0.255" size="0.052"/>
      <geom material="orange" type="capsule" fromto="0.05 0.07 0.29 -0.05 0.07 0.31" size="0.036"/>
      <geom material="orange" type="capsule" fromto="0.05 -0.07 0.29 -0.05 -0.07 0.31" size="0.036"/>
      <geom material="orange" type="ellipsoid" pos="-0.055 0 0.21" size="0.058 0.11 0.13"/>
      <geom material="graphite" type="box" pos="0.1 0 0.17" size="0.012 0.05 0.009"/>

      <!-- The head and its cap. -->
      <geom class="joint" type="cylinder" pos="0 0 0.345" size="0.028 0.03"/>
      <geom material="white" type="ellipsoid" pos="0.005 0 0.43" size="0.082 0.09 0.074" mass="1.2"/>
      <geom material="navy" type="ellipsoid" pos="0.04 0 0.428" size="0.055 0.072 0.04"/>
      <geom material="glow" type="ellipsoid" pos="0.086 0.028 0.43" size="0.007 0.01 0.015"/>
      <geom material="glow" type="ellipsoid" pos="0.086 -0.028 0.43" size="0.007 0.01 0.015"/>
      <geom material="navy" type="cylinder" pos="0.003 0 0.487" size="0.072 0.014"/>
      <geom material="navy" type="ellipsoid" pos="0.06 0 0.476" size="0.058 0.06 0.007"/>
      <geom material="white" type="ellipsoid" pos="0.006 0 0.511" size="0.092 0.09 0.021"/>

      <body name="left_hip_yaw" pos="0 0.08 -0.05">
        <joint name="left_hip_yaw" class="hip" axis="0 0 1" range="-0.7 0.7"/>
        <geom class="joint" type="cylinder" size="0.042 0.018" mass="0.5"/>
        <body name="left_hip_roll" pos="0 0 -0.05">
          <joint name="left_hip_roll" class="hip" axis="1 0 0" range="-0.5 0.8"/>
          <geom class="joint" type="sphere" size="0.046" mass="0.6"/>
          <body name="left_thigh">
            <joint name="left_hip_pitch" class="hip" axis="0 1 0" range="-1.9 0.9"/>
            <geom class="axle" pos="0 0.038 0" size="0.032 0.012"/>
            <geom class="thigh"/>
            <body name="left_shin" pos="0 0 -0.27">
              <joint name="left_knee" class="knee"/>
              <geom class="joint" type="cylinder" zaxis="0 1 0" size="0.04 0.04" mass="0.4"/>
              <geom class="axle" size="0.022 0.044"/>
              <geom class="shin"/>
              <geom class="boot"/>
              <body name="left_ankle" pos="0 0 -0.27">
                <joint name="left_ankle_pitch" class="ankle" axis="0 1 0" range="-1.1 0.8"/>
                <geom class="joint" type="sphere" size="0.028" mass="0.1"/>
                <body name="left_foot">
                  <joint name="left_ankle_roll" class="ankle" axis="1 0 0" range="-0.5 0.5"/>
                  <geom class="shoe"/>
                  <geom class="sole"/>
                </body>
              </body>
            </body>
          </body>
        </body>
      </body>

      <body name="right_hip_yaw" pos="0 -0.08 -0.05">
        <joint name="right_hip_yaw" class="hip" axis="0 0 1" range="-0.7 0.7"/>
        <geom class="joint" type="cylinder" size="0.042 0.018" mass="0.5"/>
        <body name="right_hip_roll" pos="0 0 -0.05">
          <joint name="right_hip_roll" class="hip" axis="1 0 0" range="-0.8 0.5"/>
          <geom class="joint" type="sphere" size="0.046" mass="0.6"/>
          <body name="right_thigh">
            <joint name="right_hip_pitch" class="hip" axis="0 1 0" range="-1.9 0.9"/>
            <geom class="axle" pos="0 -0.038 0" size="0.032 0.012"/>
            <geom class="thigh"/>
            <body name="right_shin" pos="0 0 -0.27">
              <joint name="right_knee" class="knee"/>
              <geom class="joint" type="cylinder" zaxis="0 1 0" size="0.04 0.04" mass="0.4"/>
              <geom class="axle" size="0.022 0.044"/>
              <geom class="shin"/>
              <geom class="boot"/>
              <body name="right_ankle" pos="0 0 -0.27">
                <joint name="right_ankle_pitch" class="ankle" axis="0 1 0" range="-1.1 0.8"/>
                <geom class="joint" type="sphere" size="0.028" mass="0.1"/>
                <body name="right_foot">
                  <joint name="right_ankle_roll" class="ankle" axis="1 0 0" range="-0.5 0.5"/>
                  <geom class="shoe"/>
                  <geom class="sole"/>
                </body>
              </body>
            </body>
          </body>
        </body>
      </body>

      <body name="left_arm" pos="0 0.158 0.265" euler="0.14 0 0">
        <joint name="left_shoulder" class="arm" range="-2.5 1.5"/>
        <geom class="joint" type="sphere" size="0.04" mass="0.35"/>
        <geom material="white" type="capsule" fromto="0 0 -0.05 0 0 -0.14" size="0.029" mass="0.35"/>
        <body name="left_forearm" pos="0 0 -0.18">
          <joint name="left_elbow" class="arm" range="-2.2 0"/>
          <geom class="joint" type="sphere" size="0.028" mass="0.15"/>
          <geom material="white" type="capsule" fromto="0 0 -0.04 0 0 -0.12" size="0.025" mass="0.2"/>
          <geom class="joint" type="ellipsoid" pos="0 0 -0.165" size="0.03 0.022 0.036" mass="0.1"/>
        </body>
      </body>

      <body name="right_arm" pos="0 -0.158 0.265" euler="-0.14 0 0">
        <joint name="right_shoulder" class="arm" range="-2.5 1.5"/>
        <geom class="joint" type="sphere" size="0.04" mass="0.35"/>
        <geom material="white" type="capsule" fromto="0 0 -0.05 0 0 -0.14" size="0.029" mass="0.35"/>
        <body name="right_forearm" pos="0 0 -0.18">
          <joint name="right_elbow" class="arm" range="-2.2 0"/>
          <geom class="joint" type="sphere" size="0.028" mass="0.15"/>
          <geom material="white" type="capsule" fromto="0 0 -0.04 0 0 -0.12" size="0.025" mass="0.2"/>
          <geom class="joint" type="ellipsoid" pos="0 0 -0.165" size="0.03 0.022 0.036" mass="0.1"/>
        </body>
      </body>
    </body>
  </worldbody>

  <actuator>
    <motor joint="left_hip_yaw"/>
    <motor joint="left_hip_roll"/>
    <motor joint="left_hip_pitch"/>
    <motor joint="left_knee"/>
    <motor joint="left_ankle_pitch"/>
    <motor joint="left_ankle_roll"/>
    <motor joint="right_hip_yaw"/>
    <motor joint="right_hip_roll"/>
    <motor joint="right_hip_pitch"/>
    <motor joint="right_knee"/>
    <motor joint="right_ankle_pitch"/>
    <motor joint="right_ankle_roll"/>
    <motor joint="left_shoulder"/>
    <motor joint="left_elbow"/>
    <motor joint="right_shoulder"/>
    <motor joint="right_elbow"/>
  </actuator>

  <!-- The upper body keeps the angles of a keyframe with this name. -->
  <keyframe>
    <key name="home" qpos="0 0 0.69  1 0 0 0   0 0 0 0 0 0   0 0 0 0 0 0   0.2 -0.9   0.2 -0.9"/>
  </keyframe>
</mujoco>
