"""Features, with their profiles, paths and bottoms. The package explains the notation."""

ENTITIES = {
    "manufacturing_feature": "its_id:text its_workpiece:workpiece its_operations:machining_operation*",
    "region < manufacturing_feature": "feature_placement:axis2_placement_3d?",
    "region_projection < region": "proj_curve:bounded_curve proj_dir:direction depth:toleranced",
    "region_surface_list < region": "surface_list:bounded_surface*",
    "topological_region < region open_shell": "",
    "two5d_manufacturing_feature < manufacturing_feature": "feature_placement:axis2_placement_3d",
    "machining_feature < two5d_manufacturing_feature": "depth:elementary_surface",
    "planar_face < machining_feature": (
        "course_of_travel:linear_path removal_boundary:linear_profile face_boundary:closed_profile? "
        "its_boss:boss*"
    ),
    "pocket < machining_feature": (
        "its_boss:boss* slope:angle? bottom_condition:pocket_bottom_condition planar_radius:toleranced? "
        "orthogonal_radius:toleranced?"
    ),
    "closed_pocket < pocket": "feature_boundary:closed_profile",
    "open_pocket < pocket": "open_boundary:open_profile wall_boundary:open_profile?",
    "pocket_bottom_condition": "",
    "through_pocket_bottom_condition < pocket_bottom_condition": "",
    "planar_pocket_bottom_condition < pocket_bottom_condition": "",
    "radiused_pocket_bottom_condition < pocket_bottom_condition": (
        "floor_radius_center:cartesian_point floor_radius:toleranced"
    ),
    "general_pocket_bottom_condition < pocket_bottom_condition": "shape:region",
    "slot < machining_feature": (
        "course_of_travel:travel_path swept_shape:open_profile end_conditions:slot_end_type*"
    ),
    "slot_end_type": "",
    "woodruff_slot_end_type < slot_end_type": "radius:toleranced",
    "radiused_slot_end_type < slot_end_type": "",
    "flat_slot_end_type < slot_end_type": "corner_radius1:toleranced corner_radius2:toleranced",
    "loop_slot_end_type < slot_end_type": "",
    "open_slot_end_type < slot_end_type": "",
    "step < machining_feature": "open_boundary:linear_path wall_boundary:vee_profile? its_boss:boss*",
    "profile_feature < machining_feature": "profile_swept_shape:linear_path",
    "general_outside_profile < profile_feature": "feature_boundary:profile",
    "shape_profile < profile_feature": "floor_condition:profile_select removal_direction:direction",
    "through_profile_floor": "",
    "profile_floor": "floor_radius:numeric_parameter? start_or_end:boolean",
    "general_profile_floor < profile_floor": "floor:face",
    "planar_profile_floor < profile_floor": "floor:plane",
    "general_shape_profile < shape_profile": "profile_boundary:profile",
    "partial_circular_shape_profile < shape_profile": "open_boundary:partial_circular_profile",
    "circular_closed_shape_profile < shape_profile": "closed_boundary:circular_closed_profile",
    "rectangular_open_shape_profile < shape_profile": "open_boundary:square_u_profile",
    "rectangular_closed_shape_profile < shape_profile": "closed_boundary:rectangular_closed_profile",
    "round_hole < machining_feature": (
        "diameter:toleranced change_in_diameter:taper_select? bottom_condition:hole_bottom_condition"
    ),
    "diameter_taper": "final_diameter:toleranced",
    "angle_taper": "angle:angle",
    "hole_bottom_condition": "",
    "through_bottom_condition < hole_bottom_condition": "",
    "blind_bottom_condition < hole_bottom_condition": "",
    "flat_hole_bottom < blind_bottom_condition": "",
    "flat_with_radius_hole_bottom < blind_bottom_condition": "corner_radius:toleranced",
    "spherical_hole_bottom < blind_bottom_condition": "radius:toleranced",
    "conical_hole_bottom < blind_bottom_condition": "tip_angle:angle tip_radius:toleranced?",
    "toolpath_feature < machining_feature": "",
    "boss < machining_feature": "its_boundary:closed_profile slope:angle?",
    "spherical_cap < machining_feature": "internal_angle:numeric_parameter radius:numeric_parameter",
    "rounded_end < machining_feature": (
        "course_of_travel:linear_path partial_circular_boundary:partial_circular_profile"
    ),
    "compound_feature < two5d_manufacturing_feature": "elements:compound_feature_select*",
    "counterbore_hole < compound_feature": "",
    "countersunk_hole < compound_feature": "",
    "replicate_feature < two5d_manufacturing_feature": "replicate_base_feature:two5d_manufacturing_feature",
    "circular_pattern < replicate_feature": (
        "angle_increment:angle number_of_feature:integer relocated_base_feature:circular_offset* "
        "missing_base_feature:circular_omit* base_feature_diameter:toleranced? base_feature_rotation:angle"
    ),
    "circular_offset": "angular_offset:angle index:integer",
    "circular_omit": "index:integer",
    "rectangular_pattern < replicate_feature": (
        "spacing:toleranced its_direction:direction number_of_rows:integer? number_of_columns:integer "
        "row_spacing:toleranced? row_layout_direction:direction? relocated_base_feature:rectangular_offset* "
        "missing_base_feature:rectangular_omit*"
    ),
    "rectangular_offset": (
        "offset_direction:direction offset_distance:length row_index:integer column_index:integer"
    ),
    "rectangular_omit": "row_index:integer column_index:integer",
    "general_pattern < replicate_feature": "replicate_locations:axis2_placement_3d*",
    "transition_feature < manufacturing_feature": (
        "first_feature:machining_feature second_feature:machining_feature"
    ),
    "chamfer < transition_feature": "angle_to_plane:angle first_offset_amount:toleranced",
    "edge_round < transition_feature": (
        "radius:toleranced first_offset_amount:toleranced? second_offset_amount:toleranced?"
    ),
    "thread < machining_feature": (
        "partial_profile:partial_area_definition applied_shape:machining_feature* "
        "inner_or_outer_thread:boolean qualifier:descriptive_parameter? fit_class:descriptive_parameter "
        "form:descriptive_parameter major_diameter:length number_of_threads:numeric_parameter "
        "thread_hand:descriptive_parameter"
    ),
    "partial_area_definition": "effective_length:length placement:axis2_placement_3d maximum_length:length?",
    "catalogue_thread < thread": "documentation:specification",
    "specification": (
        "constraint:specification_usage_constraint* specification_id:text specification_description:text? "
        "specification_class:text?"
    ),
    "specification_usage_constraint": "element:text class_id:text",
    "defined_thread < thread": "pitch_diameter:length minor_diameter:length? crest:length?",
    "profile": "placement:axis2_placement_3d?",
    "open_profile < profile": "",
    "linear_profile < open_profile": "profile_length:numeric_parameter",
    "square_u_profile < open_profile": (
        "width:toleranced first_radius:toleranced first_angle:angle second_radius:toleranced "
        "second_angle:angle"
    ),
    "rounded_u_profile < open_profile": "width:toleranced",
    "tee_profile < open_profile": (
        "first_angle:angle second_angle:angle cross_bar_width:toleranced cross_bar_depth:toleranced "
        "radius:toleranced width:toleranced first_offset:toleranced second_offset:toleranced"
    ),
    "vee_profile < open_profile": "profile_radius:toleranced profile_angle:angle tilt_angle:angle",
    "partial_circular_profile < open_profile": "radius:toleranced sweep_angle:angle",
    "general_profile < open_profile": "its_profile:bounded_curve",
    "closed_profile < profile": "",
    "rectangular_closed_profile < closed_profile": "profile_width:toleranced profile_length:toleranced",
    "circular_closed_profile < closed_profile": "diameter:toleranced",
    "ngon_profile < closed_profile": (
        "diameter:toleranced number_of_sides:integer circumscribed_or_across_flats:boolean"
    ),
    "general_closed_profile < closed_profile": "closed_profile_shape:bounded_curve",
    "travel_path": "placement:axis2_placement_3d?",
    "general_path < travel_path": "swept_path:bounded_curve",
    "linear_path < travel_path": "distance:toleranced its_direction:direction",
    "circular_path < travel_path": "radius:toleranced",
    "complete_circular_path < circular_path": "",
    "partial_circular_path < circular_path": "sweep_angle:angle",
    "surface_texture_parameter": (
        "its_value:real parameter_name:text measuring_method:text parameter_index:text? "
        "applied_surfaces:machined_surface*"
    ),
    "machined_surface": "its_machining_feature:machining_feature surface_element:bottom_or_side",
}
