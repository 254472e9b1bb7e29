"""Tools as in the published parts 111 and 121. The prefix keeps them apart from the drafts' namesakes."""

ENTITIES = {
    "published_milling_machine_cutting_tool < machining_tool": (
        "its_cutting_edges:cutting_component* overall_assembly_length:length "
        "effective_cutting_diameter:length maximum_depth_of_cut:length hand_of_cut:hand? "
        "coolant_through_tool:boolean?"
    ),
    "published_drilling_cutting_tool < published_milling_machine_cutting_tool": "point_angle:angle",
    "published_spotdrill < published_drilling_cutting_tool": "",
    "published_counterbore < published_drilling_cutting_tool": "",
    "published_countersink < published_drilling_cutting_tool": (
        "minimum_cutting_diameter:length? maximum_usable_length:length"
    ),
    "published_twist_drill < published_drilling_cutting_tool": "",
    "published_tapered_drill < published_twist_drill": "taper_angle:angle",
    "published_spade_drill < published_drilling_cutting_tool": "",
    "published_step_drill < published_drilling_cutting_tool": "diameters:length* step_length:length*",
    "published_milling_cutting_tool < published_milling_machine_cutting_tool": (
        "number_of_effective_teeth:integer? edge_radius:length?"
    ),
    "published_facemill < published_milling_cutting_tool": "tool_cutting_edge_angle:angle",
    "published_shouldermill < published_milling_cutting_tool": "",
    "published_endmill < published_milling_cutting_tool": "tool_cutting_edge_angle:angle",
    "published_ballnose_endmill < published_endmill": "",
    "published_bullnose_endmill < published_endmill": "",
    "published_profiled_end_mill < published_endmill": "",
    "published_t_slot_mill < published_milling_cutting_tool": "cutting_width:length",
    "published_dovetail_mill < published_milling_cutting_tool": "included_angle:angle",
    "published_side_mill < published_milling_cutting_tool": "cutter_width:length",
    "published_thread_mill < published_milling_cutting_tool": (
        "thread_form_type:text thread_size:length thread_pitch:real"
    ),
    "published_reaming_cutting_tool < published_milling_machine_cutting_tool": "taper_length:length",
    "published_tapered_reamer < published_reaming_cutting_tool": "taper_angle:angle",
    "published_combined_drill_and_reamer < published_reaming_cutting_tool": "drill_length:length",
    "published_rotating_boring_cutting_tool < published_milling_machine_cutting_tool": (
        "retract_movement_forbidden:boolean"
    ),
    "published_tapping_cutting_tool < published_milling_machine_cutting_tool": (
        "thread_form_type:text thread_size:length thread_pitch:real taper_thread_count:real"
    ),
    "published_combined_drill_and_tap < published_tapping_cutting_tool": "drill_length:length?",
    "published_user_defined_milling_tool < published_milling_machine_cutting_tool": (
        "corner_radius:length? corner_radius_center_horizontal:length? "
        "corner_radius_center_vertical:length? description:text? taper_angle:angle? tip_outer_angle:angle?"
    ),
    "published_turning_machine_cutting_tool < machining_tool": (
        "functional_length:length f_dimension:length minimum_cutting_diameter:length? "
        "a_dimension_on_f:length? a_dimension_on_lf:length? cutting_edge:cutting_edge_properties "
        "hand_of_tool:hand?"
    ),
    "published_general_turning_tool < published_turning_machine_cutting_tool": "",
    "published_turning_threading_tool < published_turning_machine_cutting_tool": (
        "threading_pitch:length thread_hand:thread_hand_type its_thread_type:thread_type "
        "thread_profile:thread_profile_type thread_form_type:text"
    ),
    "published_grooving_tool < published_turning_machine_cutting_tool": (
        "cutting_width:length maximum_grooving_depth:length corner_radius:length? "
        "maximum_axial_grooving_diameter:length? minimum_axial_grooving_diameter:length?"
    ),
    "published_knurling_tool < published_turning_machine_cutting_tool": (
        "knurl_pattern:knurl_pattern cutting_length:length? angle:angle? pitch:length?"
    ),
    "published_user_defined_turning_tool < published_turning_machine_cutting_tool": "identifier:text",
    "published_cutting_component": (
        "tool_offset_length:length its_material:material? expected_tool_life:time? its_technology:technology?"
    ),
    "cutting_edge_properties": (
        "its_material:material? expected_tool_life:time? its_technology:technology? "
        "cutting_edge_length:length? tool_cutting_edge_angle:angle? tool_cutting_edge_angle_type:text? "
        "tool_included_angle:angle? corner_transitions:corner_transition* "
        "maximum_side_cutting_depth:length? maximum_end_cutting_depth:length?"
    ),
    "corner_transition": "corner_identity:integer transition:corner_transition_select",
    "chamfered_corner": (
        "corner_chamfer_angle:angle corner_chamfer_length:length? corner_chamfer_width:length?"
    ),
    "rounded_corner": "corner_radius:length",
    "profiled_corner": "transition_profile:open_profile",
}
