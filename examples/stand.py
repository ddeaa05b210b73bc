"""Holds Skipper in a crouch, and works its ankles against the trunk's lean. It never steps.

    sealegs run case-b --robot skipper --controller "python3 examples/stand.py"
"""
import json
import sys

CROUCH = {"hip_pitch": -0.3, "knee": 0.6, "ankle_pitch": -0.3}

joints = json.loads(sys.stdin.readline())["joints"]
rest = [next((angle for part, angle in CROUCH.items() if part in name), 0.0) for name in joints]
print(json.dumps({"rate": 100, "rest": rest}), flush=True)

for line in sys.stdin:
    reading = json.loads(line)
    w, x, y, z = reading["base_quat"]
    lean = 2 * (w * y - z * x) + 0.1 * reading["base_ang_vel"][1]
    target = [angle + (0.5 * lean if "ankle_pitch" in name else 0) for name, angle in zip(joints, rest)]
    print(json.dumps({"target": target, "stiffness": 300, "damping": 10}), flush=True)
