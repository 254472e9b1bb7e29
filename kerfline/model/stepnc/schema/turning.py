"""Turning features, operations and tools of the drafts. The package explains the notation."""

ENTITIES = {
    "turning_feature < two5d_manufacturing_feature": "",
    "outer_round < turning_feature": "",
    "outer_diameter < outer_round": (
        "diameter_at_placement:toleranced feature_length:toleranced reduced_size:taper_select?"
    ),
    "outer_diameter_to_shoulder < outer_round": (
        "diameter_at_placement:toleranced v_shape_boundary:vee_profile"
    ),
    "revolved_feature < turning_feature": "material_side:direction? radius:toleranced",
    "revolved_flat < revolved_feature": "flat_edge_shape:linear_profile",
    "revolved_round < revolved_feature": "rounded_edge_shape:partial_circular_profile",
    "groove < revolved_feature": "sweep:open_profile",
    "general_revolution < revolved_feature": "outer_edge_profile:general_profile",
    "knurl < turning_feature": (
        "base_feature:turning_feature partial_profile:partial_area_definition? tooth_depth:toleranced? "
        "diametral_pitch:toleranced? root_fillet:toleranced? number_of_teeth:integer? "
        "major_diameter:toleranced? nominal_diameter:toleranced?"
    ),
    "straight_knurl < knurl": "",
    "diagonal_knurl < knurl": "helix_angle:angle",
    "diamond_knurl < knurl": "helix1_angle:angle helix2_angle:angle?",
    "tool_knurl < knurl": "",
    "turning_workingstep < workingstep": (
        "its_features:manufacturing_feature* its_operation:turning_machining_operation "
        "its_effect:in_process_geometry?"
    ),
    "turning_technology < technology": (
        "spindle_speed:speed_select feedrate_per_revolution:real? sync_spindle_and_z_feed:boolean "
        "inhibit_feedrate_override:boolean inhibit_spindle_override:boolean"
    ),
    "const_spindle_speed": "rot_speed:rotation",
    "const_cutting_speed": "speed:speed max_speed:rotation?",
    "turning_machine_functions < machine_functions": (
        "coolant:boolean coolant_type:coolant_select? coolant_pressure:pressure? axis_clamping:text* "
        "chip_removal:boolean oriented_spindle_stop:direction? its_process_model:process_model_list? "
        "other_functions:property_parameter* tail_stock:boolean? steady_rest:boolean? follow_rest:boolean?"
    ),
    "turning_machining_strategy": (
        "overcut_length:length? allow_multiple_passes:boolean? cutting_depth:length*?"
    ),
    "unidirectional_turning < turning_machining_strategy": (
        "feed_direction:direction? back_path_direction:direction? back_path_feed:speed? "
        "stepover_direction:direction? lift_height:length lift_feed:speed? downward_feed:speed?"
    ),
    "unidirectional_perpendicular < unidirectional_turning": "",
    "unidirectional_diagonal < unidirectional_turning": "path_return_angle:angle?",
    "bidirectional_turning < turning_machining_strategy": (
        "feed_direction:direction? stepover_direction:direction? downward_feed:speed?"
    ),
    "contour_turning < turning_machining_strategy": (
        "path_return_angle:angle? variable_depth:ratio? downward_feed:speed? variable_downward_feed:ratio?"
    ),
    "thread_strategy < turning_machining_strategy": (
        "cut_in_amount_function:thread_cut_depth_type threading_direction:threading_direction_type"
    ),
    "grooving_strategy < turning_machining_strategy": "travel_distance:length",
    "multistep_grooving_strategy < grooving_strategy": "retract_distance:length",
    "explicit_turning_strategy < turning_machining_strategy": "",
    "turning_machining_operation < machining_operation": (
        "approach:approach_retract_strategy? retract:approach_retract_strategy? "
        "its_machining_strategy:turning_machining_strategy?"
    ),
    "facing < turning_machining_operation": (
        "x_return_amount:length? z_return_amount:length? allowance:length?"
    ),
    "facing_rough < facing": "",
    "facing_finish < facing": "",
    "grooving < turning_machining_operation": (
        "return_amount:length? dwell_type:dwell_select? allowance:length?"
    ),
    "grooving_rough < grooving": "",
    "grooving_finish < grooving": "",
    "dwell_time": "time:time",
    "dwell_revolution": "revolution:real",
    "cutting_in < turning_machining_operation": (
        "depth:toleranced cut_in_direction:direction? dwell_type:dwell_select?"
    ),
    "contouring < turning_machining_operation": (
        "x_return_amount:length? z_return_amount:length? variable_feedrate:ratio? allowance:length?"
    ),
    "contouring_rough < contouring": "",
    "contouring_finish < contouring": "",
    "threading < turning_machining_operation": "return_amount:length? allowance:length?",
    "threading_rough < threading": "",
    "threading_finish < threading": "",
    "knurling < turning_machining_operation": "",
    "turning_machine_tool < cutting_tool": (
        "overall_assembly_width:length? minimum_cutting_diameter:length?"
    ),
    "turning_machine_tool_body < tool_body": (
        "dimension:turning_tool_dimension hand_of_tool:hand? maximum_cutting_depth:length? "
        "tool_allowance_length:length? tool_body_height:length? tool_body_width:length? "
        "rotational_direction:rot_direction?"
    ),
    "turning_tool_dimension": (
        "cutting_edge_length:length? end_cutting_edge_angle:angle? side_cutting_edge_angle:angle? "
        "back_rake_angle:angle? side_rake_angle:angle? side_relief_angle:angle? side_clearance_angle:angle? "
        "end_relief_angle:angle? end_clearance_angle:angle? nose_radius:length? circle_diameter:length?"
    ),
    "general_turning_tool < turning_machine_tool_body": "",
    "turning_threading_tool < turning_machine_tool_body": "threading_pitch:length threading_angle:angle?",
    "grooving_tool < turning_machine_tool_body": "cutting_width:length corner_radius:length?",
    "knurling_tool < turning_machine_tool_body": (
        "knurl_pattern_type:knurl_pattern cutting_length:length? angle:angle? pitch:length?"
    ),
    "user_defined_turning_tool < turning_machine_tool_body": "identifier:text",
}
