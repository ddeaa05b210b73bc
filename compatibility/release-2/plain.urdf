<robot name="plain"><link name="p"><inertial><origin xyz="0 0 0.2"/><mass value="20"/><inertia ixx="0.25" iyy="0.25" izz="0.1" ixy="0" ixz="0" iyz="0"/></inertial><collision><origin xyz="0 0 0.25"/><geometry><box size="0.2 0.3 0.5"/></geometry></collision></link><link name="p00"><inertial><origin xyz="0 0 0"/><mass value="0.5"/><inertia ixx="0.00625" iyy="0.00625" izz="0.0025" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q00" type="revolute"><parent link="p"/><child link="p00"/>
        <origin xyz="0 0.09 0"/><axis xyz="0 0 1"/><limit lower="-0.6" upper="0.6" effort="150" velocity="20"/></joint>
<link name="p01"><inertial><origin xyz="0 0 0"/><mass value="0.5"/><inertia ixx="0.00625" iyy="0.00625" izz="0.0025" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q01" type="revolute"><parent link="p00"/><child link="p01"/>
        <origin xyz="0 0 0"/><axis xyz="1 0 0"/><limit lower="-0.6" upper="0.6" effort="150" velocity="20"/></joint>
<link name="p02"><inertial><origin xyz="0 0 -0.15"/><mass value="2.5"/><inertia ixx="0.03125" iyy="0.03125" izz="0.0125" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q02" type="revolute"><parent link="p01"/><child link="p02"/>
        <origin xyz="0 0 0"/><axis xyz="0 1 0"/><limit lower="-2" upper="1" effort="150" velocity="20"/></joint>
<link name="p03"><inertial><origin xyz="0 0 -0.15"/><mass value="1.5"/><inertia ixx="0.01875" iyy="0.01875" izz="0.0075" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q03" type="revolute"><parent link="p02"/><child link="p03"/>
        <origin xyz="0 0 -0.35"/><axis xyz="0 1 0"/><limit lower="0" upper="2.3" effort="150" velocity="20"/></joint>
<link name="p04"><inertial><origin xyz="0 0 0"/><mass value="0.3"/><inertia ixx="0.00375" iyy="0.00375" izz="0.0015" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q04" type="revolute"><parent link="p03"/><child link="p04"/>
        <origin xyz="0 0 -0.35"/><axis xyz="0 1 0"/><limit lower="-1.1" upper="0.8" effort="150" velocity="20"/></joint>
<link name="p05"><inertial><origin xyz="0 0 0"/><mass value="0.7"/><inertia ixx="0.008749999999999999" iyy="0.008749999999999999" izz="0.0034999999999999996" ixy="0" ixz="0" iyz="0"/></inertial><collision><origin xyz="0.03 0 -0.049999999999999996"/><geometry><box size="0.2 0.08 0.02"/></geometry></collision></link>
        <joint name="q05" type="revolute"><parent link="p04"/><child link="p05"/>
        <origin xyz="0 0 0"/><axis xyz="1 0 0"/><limit lower="-0.5" upper="0.5" effort="150" velocity="20"/></joint>
<link name="p10"><inertial><origin xyz="0 0 0"/><mass value="0.5"/><inertia ixx="0.00625" iyy="0.00625" izz="0.0025" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q10" type="revolute"><parent link="p"/><child link="p10"/>
        <origin xyz="0 -0.09 0"/><axis xyz="0 0 1"/><limit lower="-0.6" upper="0.6" effort="150" velocity="20"/></joint>
<link name="p11"><inertial><origin xyz="0 0 0"/><mass value="0.5"/><inertia ixx="0.00625" iyy="0.00625" izz="0.0025" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q11" type="revolute"><parent link="p10"/><child link="p11"/>
        <origin xyz="0 0 0"/><axis xyz="1 0 0"/><limit lower="-0.6" upper="0.6" effort="150" velocity="20"/></joint>
<link name="p12"><inertial><origin xyz="0 0 -0.15"/><mass value="2.5"/><inertia ixx="0.03125" iyy="0.03125" izz="0.0125" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q12" type="revolute"><parent link="p11"/><child link="p12"/>
        <origin xyz="0 0 0"/><axis xyz="0 1 0"/><limit lower="-2" upper="1" effort="150" velocity="20"/></joint>
<link name="p13"><inertial><origin xyz="0 0 -0.15"/><mass value="1.5"/><inertia ixx="0.01875" iyy="0.01875" izz="0.0075" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q13" type="revolute"><parent link="p12"/><child link="p13"/>
        <origin xyz="0 0 -0.35"/><axis xyz="0 1 0"/><limit lower="0" upper="2.3" effort="150" velocity="20"/></joint>
<link name="p14"><inertial><origin xyz="0 0 0"/><mass value="0.3"/><inertia ixx="0.00375" iyy="0.00375" izz="0.0015" ixy="0" ixz="0" iyz="0"/></inertial></link>
        <joint name="q14" type="revolute"><parent link="p13"/><child link="p14"/>
        <origin xyz="0 0 -0.35"/><axis xyz="0 1 0"/><limit lower="-1.1" upper="0.8" effort="150" velocity="20"/></joint>
<link name="p15"><inertial><origin xyz="0 0 0"/><mass value="0.7"/><inertia ixx="0.008749999999999999" iyy="0.008749999999999999" izz="0.0034999999999999996" ixy="0" ixz="0" iyz="0"/></inertial><collision><origin xyz="0.03 0 -0.049999999999999996"/><geometry><box size="0.2 0.08 0.02"/></geometry></collision></link>
        <joint name="q15" type="revolute"><parent link="p14"/><child link="p15"/>
        <origin xyz="0 0 0"/><axis xyz="1 0 0"/><limit lower="-0.5" upper="0.5" effort="150" velocity="20"/></joint></robot>