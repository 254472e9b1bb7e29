"""Points, curves, surfaces and topology. The package explains the notation."""

ENTITIES = {
    "shape_representation < representation": "",
    "trimmed_curve < bounded_curve": (
        "basis_curve:curve trim_1:trimming_select* trim_2:trimming_select* sense_agreement:boolean "
        "master_representation:trimming_preference"
    ),
    "composite_curve < bounded_curve": "segments:composite_curve_segment* self_intersect:boolean",
    "composite_curve_segment": "transition:transition_code same_sense:boolean parent_curve:curve",
    "axis1_placement < placement": "axis:direction?",
    "axis2_placement_3d < placement": "axis:direction? ref_direction:direction?",
    "bezier_curve < b_spline_curve": "",
    "bezier_surface < b_spline_surface": "",
    "bounded_curve < curve": "",
    "bounded_pcurve < pcurve bounded_curve": "",
    "bounded_surface < surface": "",
    "b_spline_curve < bounded_curve": (
        "degree:integer control_points_list:cartesian_point* curve_form:b_spline_curve_form "
        "closed_curve:boolean self_intersect:boolean"
    ),
    "b_spline_curve_with_knots < b_spline_curve": (
        "knot_multiplicities:integer* knots:real* knot_spec:knot_type"
    ),
    "b_spline_surface < bounded_surface": (
        "u_degree:integer v_degree:integer control_points_list:cartesian_point** "
        "surface_form:b_spline_surface_form u_closed:boolean v_closed:boolean self_intersect:boolean"
    ),
    "b_spline_surface_with_knots < b_spline_surface": (
        "u_multiplicities:integer* v_multiplicities:integer* u_knots:real* v_knots:real* knot_spec:knot_type"
    ),
    "cartesian_point < point": "coordinates:length*",
    "circle < conic": "radius:size",
    "conic < curve": "position:axis2_placement_3d",
    "curve < geometric_representation_item": "",
    "direction < geometric_representation_item": "direction_ratios:real*",
    "elementary_surface < surface": "position:axis2_placement_3d",
    "ellipse < conic": "semi_axis_1:size semi_axis_2:size",
    "geometric_representation_context < representation_context": "coordinate_space_dimension:integer",
    "geometric_representation_item < representation_item": "",
    "hyperbola < conic": "semi_axis:size semi_imag_axis:size",
    "line < curve": "pnt:cartesian_point dir:vector",
    "parabola < conic": "focal_dist:length",
    "pcurve < curve": "basis_surface:surface reference_to_curve:definitional_representation",
    "placement < geometric_representation_item": "location:cartesian_point",
    "plane < elementary_surface": "",
    "point < geometric_representation_item": "",
    "polyline < bounded_curve": "points:cartesian_point*",
    "quasi_uniform_curve < b_spline_curve": "",
    "quasi_uniform_surface < b_spline_surface": "",
    "rational_b_spline_curve < b_spline_curve": "weights_data:real*",
    "rational_b_spline_surface < b_spline_surface": "weights_data:real**",
    "spherical_surface < elementary_surface": "radius:size",
    "surface < geometric_representation_item": "",
    "surface_of_linear_extrusion < swept_surface": "extrusion_axis:vector",
    "surface_of_revolution < swept_surface": "axis_position:axis1_placement",
    "swept_surface < surface": "swept_curve:curve",
    "uniform_curve < b_spline_curve": "",
    "uniform_surface < b_spline_surface": "",
    "vector < geometric_representation_item": "orientation:direction magnitude:length",
    "closed_shell < connected_face_set": "",
    "connected_face_set < topological_representation_item": "cfs_faces:face*",
    "edge < topological_representation_item": "edge_start:vertex edge_end:vertex",
    "edge_curve < edge geometric_representation_item": "edge_geometry:curve same_sense:boolean",
    "edge_loop < loop path": "",
    "face < topological_representation_item": "bounds:face_bound*",
    "face_bound < topological_representation_item": "bound:loop orientation:boolean",
    "face_outer_bound < face_bound": "",
    "face_surface < face geometric_representation_item": "face_geometry:surface same_sense:boolean",
    "loop < topological_representation_item": "",
    "open_shell < connected_face_set": "",
    "oriented_edge < edge": "edge_element:edge orientation:boolean",
    "path < topological_representation_item": "edge_list:oriented_edge*",
    "topological_representation_item < representation_item": "",
    "vertex < topological_representation_item": "",
    "vertex_loop < loop": "loop_vertex:vertex",
    "vertex_point < vertex geometric_representation_item": "vertex_geometry:point",
    "block < geometric_representation_item": "position:axis2_placement_3d x:size y:size z:size",
    "manifold_solid_brep < solid_model": "outer:closed_shell",
    "right_circular_cylinder < geometric_representation_item": (
        "position:axis1_placement height:size radius:size"
    ),
    "solid_model < geometric_representation_item": "",
    "definitional_representation < representation": "",
    "representation": "name:text items:representation_item* context_of_items:representation_context",
    "representation_context": "context_identifier:text context_type:text",
    "representation_item": "name:text",
    "advanced_face < face_surface": "",
    "advanced_brep_shape_representation < shape_representation": "",
    "oriented_surface < surface": "orientation:boolean",
    "oriented_closed_shell < closed_shell": "closed_shell_element:closed_shell orientation:boolean",
    "oriented_open_shell < open_shell": "open_shell_element:open_shell orientation:boolean",
    "oriented_face < face": "face_element:face orientation:boolean",
    "oriented_path < path": "path_element:path orientation:boolean",
    "poly_loop < loop geometric_representation_item": "polygon:cartesian_point*",
    "faceted_brep < manifold_solid_brep": "",
    "helix < curve": "position:axis2_placement_3d radius:size pitch:length",
}
