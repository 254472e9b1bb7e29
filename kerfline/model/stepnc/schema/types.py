"""Enumerations, the types that stand for one of several, and the other names that files give entities."""

ENUMERATIONS = {
    "ahead_or_behind": "ahead exact behind",
    "trimming_preference": "cartesian parameter unspecified",
    "transition_code": "discontinuous continuous cont_same_gradient cont_same_gradient_same_curvature",
    "b_spline_curve_form": "polyline_form circular_arc elliptic_arc parabolic_arc hyperbolic_arc unspecified",
    "b_spline_surface_form": (
        "plane_surf cylindrical_surf conical_surf spherical_surf toroidal_surf surf_of_revolution "
        "ruled_surf generalised_cone quadric_surf surf_of_linear_extrusion unspecified"
    ),
    "knot_type": "uniform_knots quasi_uniform_knots piecewise_bezier_knots unspecified",
    "fitting_type": "shaft hole",
    "rot_direction": "cw ccw",
    "bottom_or_side": "bottom side bottom_and_side",
    "tool_reference_point": "tcp ccp",
    "toolpath_type": "approach lift connect non_contact contact trajectory_path",
    "speed_name": "rapid",
    "contact_type": "side front",
    "hand": "left right neutral",
    "pathmode_type": "forward zigzag",
    "cutmode_type": "climb conventional",
    "left_or_right": "left right",
    "stroke_connection_strategy": "straghtline lift_shift_plunge degouge loop_back",
    "coolant_select": "flood mist through_tool",
    "thread_cut_depth_type": "constant_depth variable_depth constant_removal_amount",
    "threading_direction_type": "left right center left_zigzag right_zigzag",
    "knurl_pattern": "straight diagonal diamond",
    "thread_hand_type": "left right",
    "thread_type": "internal external",
    "thread_profile_type": "full_profile partial_profile",
}

SELECTS = {
    "trimming_select": "cartesian_point real",
    "pcurve_or_surface": "pcurve surface",
    "vector_or_direction": "vector direction",
    "tolerance_select": "plus_minus_value limits_and_fits",
    "bounding_geometry_select": "block right_circular_cylinder advanced_brep_shape_representation",
    "profile_select": "through_profile_floor profile_floor",
    "taper_select": "diameter_taper angle_taper",
    "compound_feature_select": "machining_feature transition_feature",
    "restricted_area_select": "bounded_surface bounding_geometry_select",
    "speed_select": "const_spindle_speed const_cutting_speed",
    "dwell_select": "dwell_time dwell_revolution",
    "corner_transition_select": "chamfered_corner rounded_corner profiled_corner",
    "rvalue": "nc_constant nc_variable",
    "toolpath_speedprofile": "toolpath_speed ratio speed_name",
    "curve_with_surface_normal": "bounded_pcurve curve_with_normal_vector",
}

ALIASES = {
    "milling_tool_dimension": "tool_dimension",
    "bidirectional_milling": "bidirectional",
    "unidirectional_milling": "unidirectional",
    "milling_machine_tool_body": "milling_tool_body",
    "milling_threading_tool": "threading_tool",
    "centerdrill": "center_drill",
    "explicit_strategy": "explicit",
}
