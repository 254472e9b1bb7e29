"""Operations, strategies, technologies and toolpaths. The package explains the notation."""

ENTITIES = {
    "operation": "its_toolpath:toolpath_list? its_tool_direction:tool_direction?",
    "toolpath_list": "its_list:toolpath*",
    "tool_direction": "",
    "two_axes < tool_direction": "",
    "three_axes < tool_direction": "",
    "machining_operation < operation": (
        "its_id:text retract_plane:length? start_point:cartesian_point? its_tool:machining_tool "
        "its_technology:technology its_machine_functions:machine_functions"
    ),
    "technology": "feedrate:speed? feedrate_reference:tool_reference_point",
    "machine_functions": "",
    "toolpath": (
        "its_priority:boolean its_type:toolpath_type its_speed:toolpath_speedprofile? "
        "its_technology:technology? its_machine_functions:machine_functions?"
    ),
    "toolpath_speed": "speed:b_spline_curve",
    "feedstop < toolpath": "dwell:time",
    "trajectory < toolpath": "its_direction:boolean?",
    "cutter_location_trajectory < trajectory": (
        "basiccurve:bounded_curve its_toolaxis:bounded_curve? surface_normal:bounded_curve?"
    ),
    "cutter_contact_trajectory < trajectory": (
        "basiccurve:curve_with_surface_normal its_toolaxis:bounded_curve? its_contact_type:contact_type"
    ),
    "curve_with_normal_vector": "basiccurve:bounded_curve surface_normal:bounded_curve",
    "axis_trajectory < trajectory": "axis_list:text* commands:bounded_curve*",
    "parameterised_path < toolpath": "",
    "connector < parameterised_path": "",
    "connect_secplane < connector": "up_dir:direction? down_dir:direction?",
    "connect_direct < connector": "",
    "approach_lift_path < parameterised_path": "fix_point:cartesian_point fix_point_dir:direction?",
    "ap_lift_path_angle < approach_lift_path": "angle:angle benddist:size",
    "ap_lift_path_tangent < approach_lift_path": "radius:size",
    "tool_direction_for_milling < tool_direction": "",
    "three_axes_tilted_tool < tool_direction_for_milling": "tool_direction:direction",
    "five_axes_var_tilt_yaw < tool_direction_for_milling": "",
    "five_axes_const_tilt_yaw < tool_direction_for_milling": "tilt_angle:angle yaw_angle:angle",
    "milling_machining_operation < machining_operation": "overcut_length:length?",
    "milling_technology < technology": (
        "cutspeed:speed? spindle:rotation? feedrate_per_tooth:length? synchronize_spindle_with_feed:boolean "
        "inhibit_feedrate_override:boolean inhibit_spindle_override:boolean "
        "its_adaptive_control:adaptive_control?"
    ),
    "adaptive_control": "",
    "milling_machine_functions < machine_functions": (
        "coolant:boolean coolant_pressure:pressure? mist:boolean? through_spindle_coolant:boolean "
        "through_pressure:pressure? axis_clamping:text* chip_removal:boolean "
        "oriented_spindle_stop:direction? its_process_model:process_model_list? "
        "other_functions:property_parameter*"
    ),
    "process_model_list": "its_list:process_model*",
    "process_model": "ini_data_file:text its_type:text",
    "milling_type_operation < milling_machining_operation": (
        "approach:approach_retract_strategy? retract:approach_retract_strategy?"
    ),
    "approach_retract_strategy": "tool_orientation:direction?",
    "plunge_strategy < approach_retract_strategy": "",
    "plunge_toolaxis < plunge_strategy": "",
    "plunge_ramp < plunge_strategy": "angle:angle",
    "plunge_helix < plunge_strategy": "radius:length angle:angle",
    "plunge_zigzag < plunge_strategy": "angle:angle width:length",
    "air_strategy < approach_retract_strategy": "",
    "ap_retract_angle < air_strategy": "angle:angle travel_length:length",
    "ap_retract_tangent < air_strategy": "radius:length",
    "along_path < approach_retract_strategy": "path:toolpath_list",
    "freeform_operation < milling_type_operation": "its_machining_strategy:freeform_strategy?",
    "freeform_strategy": (
        "pathmode:pathmode_type cutmode:cutmode_type its_milling_tolerances:tolerances stepover:length?"
    ),
    "tolerances": "chordal_tolerance:length scallop_height:length",
    "uv_strategy < freeform_strategy": "forward_direction:direction sideward_direction:direction",
    "plane_cc_strategy < freeform_strategy": "its_plane_normal:direction",
    "plane_cl_strategy < freeform_strategy": "its_plane_normal:direction",
    "leading_line_strategy < freeform_strategy": "its_line:bounded_curve",
    "two5d_milling_operation < milling_type_operation": "its_machining_strategy:two5d_milling_strategy?",
    "two5d_milling_strategy": "overlap:ratio? allow_multiple_passes:boolean?",
    "unidirectional < two5d_milling_strategy": "feed_direction:direction? cutmode:cutmode_type?",
    "bidirectional < two5d_milling_strategy": (
        "feed_direction:direction? stepover_direction:left_or_right? "
        "its_stroke_connection_strategy:stroke_connection_strategy?"
    ),
    "contour_parallel < two5d_milling_strategy": "rotation_direction:rot_direction? cutmode:cutmode_type?",
    "bidirectional_contour < two5d_milling_strategy": (
        "feed_direction:direction? stepover_direction:left_or_right? rotation_direction:rot_direction? "
        "spiral_cutmode:cutmode_type?"
    ),
    "contour_bidirectional < two5d_milling_strategy": (
        "feed_direction:direction? stepover_direction:left_or_right? rotation_direction:rot_direction? "
        "spiral_cutmode:cutmode_type?"
    ),
    "contour_spiral < two5d_milling_strategy": "rotation_direction:rot_direction? cutmode:cutmode_type?",
    "center_milling < two5d_milling_strategy": "",
    "explicit < two5d_milling_strategy": "",
    "plane_milling < two5d_milling_operation": "axial_cutting_depth:length? allowance_bottom:length?",
    "plane_rough_milling < plane_milling": "",
    "plane_finish_milling < plane_milling": "",
    "side_milling < two5d_milling_operation": (
        "axial_cutting_depth:length? radial_cutting_depth:length? allowance_side:length?"
    ),
    "side_rough_milling < side_milling": "",
    "side_finish_milling < side_milling": "",
    "bottom_and_side_milling < two5d_milling_operation": (
        "axial_cutting_depth:length? radial_cutting_depth:length? allowance_side:length? "
        "allowance_bottom:length?"
    ),
    "bottom_and_side_rough_milling < bottom_and_side_milling": "",
    "bottom_and_side_finish_milling < bottom_and_side_milling": "",
    "drilling_type_operation < milling_machining_operation": (
        "cutting_depth:length? previous_diameter:length? dwell_time_bottom:time? feed_on_retract:ratio? "
        "its_machining_strategy:drilling_type_strategy?"
    ),
    "drilling_type_strategy": (
        "reduced_cut_at_start:ratio? reduced_feed_at_start:ratio? depth_of_start:length? "
        "reduced_cut_at_end:ratio? reduced_feed_at_end:ratio? depth_of_end:length?"
    ),
    "drilling_operation < drilling_type_operation": "",
    "drilling < drilling_operation": "",
    "center_drilling < drilling_operation": "",
    "counter_sinking < drilling_operation": "",
    "multistep_drilling < drilling_operation": (
        "retract_distance:length first_depth:length depth_of_step:length dwell_time_step:time?"
    ),
    "boring_operation < drilling_type_operation": (
        "spindle_stop_at_bottom:boolean depth_of_testcut:length? waiting_position:cartesian_point?"
    ),
    "boring < boring_operation": "",
    "reaming < boring_operation": "",
    "back_boring < drilling_type_operation": "",
    "tapping < drilling_type_operation": "compensation_chuck:boolean",
    "thread_drilling < drilling_type_operation": "helical_movement_on_forward:boolean",
}
