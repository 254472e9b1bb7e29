"""Cutting tools, in the layout of the drafts. The package explains the notation."""

ENTITIES = {
    "touch_probe": "its_id:text",
    "machining_tool": "its_id:text",
    "cutting_tool < machining_tool": (
        "its_tool_body:tool_body its_cutting_edge:cutting_component* overall_assembly_length:length?"
    ),
    "tool_body": "",
    "cutting_component": (
        "tool_offset_length:length its_material:material? "
        "technological_data:cutting_edge_technological_data? expected_tool_life:time? "
        "its_technology:milling_technology?"
    ),
    "cutting_edge_technological_data": "cutting_angle:angle? free_angle:angle? aux_angle:angle?",
    "milling_cutting_tool < cutting_tool": (
        "direction_for_spindle_orientation:direction? tool_holder_diameter_for_spindle_orientation:length?"
    ),
    "milling_tool_body < tool_body": (
        "dimension:tool_dimension number_of_teeth:integer? hand_of_cut:hand? coolant_through_tool:boolean? "
        "pilot_length:length?"
    ),
    "tool_dimension": (
        "diameter:length tool_top_angle:angle? tool_circumference_angle:angle? cutting_edge_length:length? "
        "edge_radius:length? edge_center_vertical:length? edge_center_horizontal:length?"
    ),
    "center_drill < milling_tool_body": "",
    "countersink < milling_tool_body": "countersink_radius:length?",
    "backside_countersink < countersink": "",
    "drill < milling_tool_body": "",
    "twist_drill < drill": "",
    "tapered_drill < twist_drill": "taper_angle:angle?",
    "spade_drill < drill": "",
    "milling_cutter < milling_tool_body": "",
    "facemill < milling_cutter": "",
    "endmill < milling_cutter": "",
    "tapered_endmill < endmill": "taper_angle:angle?",
    "ball_endmill < endmill": "",
    "bullnose_endmill < endmill": "",
    "t_slot_mill < milling_cutter": "cutting_thickness:length?",
    "dovetail_mill < milling_cutter": "included_angle:angle?",
    "woodruff_keyseat_mill < milling_cutter": "cutter_width:length?",
    "side_mill < milling_cutter": "cutter_width:length?",
    "thread_mill < milling_cutter": "",
    "tap < milling_tool_body": "",
    "tapered_tap < tap": "taper_angle:angle?",
    "combined_drill_and_tap < tap": "drill_length:length?",
    "threading_tool < milling_tool_body": "",
    "counterbore < milling_tool_body": "",
    "backside_counterbore < counterbore": "",
    "reamer < milling_tool_body": "",
    "tapered_reamer < reamer": "taper_angle:angle?",
    "combined_drill_and_reamer < reamer": "drill_length:length?",
    "boring_tool < milling_tool_body": "retract_movement_forbidden:boolean?",
    "user_defined_tool < milling_tool_body": "identifier:text",
}
