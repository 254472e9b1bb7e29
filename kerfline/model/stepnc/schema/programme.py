"""The project, its workpieces and what it executes. The package explains the notation."""

ENTITIES = {
    "approval": "status:approval_status level:text",
    "approval_status": "name:text",
    "date_and_time": "date_component:date time_component:local_time",
    "date": "year_component:integer",
    "calendar_date < date": "day_component:integer month_component:integer",
    "ordinal_date < date": "day_component:integer",
    "week_of_year_and_day_date < date": "week_component:integer day_component:integer?",
    "local_time": (
        "hour_component:integer minute_component:integer? second_component:real? "
        "zone:coordinated_universal_time_offset"
    ),
    "coordinated_universal_time_offset": "hour_offset:integer minute_offset:integer? sense:ahead_or_behind",
    "person": (
        "id:text last_name:text? first_name:text? middle_names:text*? prefix_titles:text*? "
        "suffix_titles:text*?"
    ),
    "address": (
        "internal_location:text? street_number:text? street:text? postal_box:text? town:text? region:text? "
        "postal_code:text? country:text? facsimile_number:text? telephone_number:text? "
        "electronic_mail_address:text? telex_number:text?"
    ),
    "toleranced_length_measure": "theoretical_size:size implicit_tolerance:tolerance_select",
    "plus_minus_value": "upper_limit:size lower_limit:size significant_digits:integer",
    "limits_and_fits": "deviation:length grade:length its_fitting_type:fitting_type?",
    "project": (
        "its_id:text main_workplan:workplan its_workpieces:workpiece* its_owner:person_and_address? "
        "its_release:date_and_time? its_status:approval?"
    ),
    "person_and_address": "its_person:person its_address:address?",
    "workpiece": (
        "its_id:text its_material:material? global_tolerance:length? its_rawpiece:workpiece? "
        "its_geometry:advanced_brep_shape_representation? its_bounding_geometry:bounding_geometry_select? "
        "clamping_positions:cartesian_point*"
    ),
    "material": "standard_identifier:text material_identifier:text material_property:property_parameter*",
    "property_parameter": "parameter_name:text",
    "descriptive_parameter < property_parameter": "descriptive_string:text",
    "numeric_parameter < property_parameter": "its_parameter_value:real its_parameter_unit:text",
    "executable": "its_id:text",
    "workingstep < executable": "its_secplane:elementary_surface",
    "machining_workingstep < workingstep": (
        "its_feature:manufacturing_feature its_operation:machining_operation its_effect:in_process_geometry?"
    ),
    "in_process_geometry": (
        "as_is:advanced_brep_shape_representation? to_be:advanced_brep_shape_representation? "
        "removal:advanced_brep_shape_representation?"
    ),
    "rapid_movement < workingstep operation": "",
    "return_home < rapid_movement": "",
    "touch_probing < workingstep operation": "measured_offset:nc_variable",
    "workpiece_probing < touch_probing": (
        "start_position:axis2_placement_3d its_workpiece:workpiece direction:direction "
        "expected_value:toleranced its_probe:touch_probe"
    ),
    "workpiece_complete_probing < touch_probing": (
        "its_workpiece:workpiece probing_distance:toleranced its_probe:touch_probe "
        "computed_offset:offset_vector"
    ),
    "offset_vector": "translate:nc_variable* rotate:nc_variable*?",
    "tool_probing < touch_probing": "offset:cartesian_point max_wear:length its_tool:machining_tool",
    "tool_length_probing < tool_probing": "",
    "tool_radius_probing < tool_probing": "",
    "nc_function < executable": "",
    "display_message < nc_function": "its_text:text",
    "optional_stop < nc_function": "",
    "program_stop < nc_function": "",
    "set_mark < nc_function": "",
    "wait_for_mark < nc_function": "its_channel:channel",
    "program_structure < executable": "",
    "workplan < program_structure": (
        "its_elements:executable* its_channel:channel? its_setup:setup? its_effect:in_process_geometry?"
    ),
    "channel": "its_id:text",
    "setup": (
        "its_id:text its_origin:axis2_placement_3d? its_secplane:elementary_surface "
        "its_workpiece_setup:workpiece_setup*"
    ),
    "workpiece_setup": (
        "its_workpiece:workpiece its_origin:axis2_placement_3d its_offset:offset_vector? "
        "its_restricted_area:restricted_area_select? its_instructions:setup_instruction*"
    ),
    "setup_instruction": "description:text? external_document:text?",
    "parallel < program_structure": "branches:executable*",
    "non_sequential < program_structure": "its_elements:executable*",
    "selective < program_structure": "its_elements:executable*",
    "if_statement < program_structure": (
        "condition:boolean_expression true_branch:executable false_branch:executable?"
    ),
    "while_statement < program_structure": "condition:boolean_expression body:executable",
    "assignment < program_structure": "its_lvalue:nc_variable its_rvalue:rvalue",
    "nc_variable": "its_name:text initial_value:real?",
    "nc_constant": "its_name:text its_value:real?",
    "boolean_expression": "",
    "unary_boolean_expression < boolean_expression": "operand:boolean_expression",
    "not_expression < unary_boolean_expression": "",
    "binary_boolean_expression < boolean_expression": (
        "operand1:boolean_expression operand2:boolean_expression"
    ),
    "xor_expression < binary_boolean_expression": "",
    "multiple_arity_boolean_expression < boolean_expression": "operands:boolean_expression*",
    "and_expression < multiple_arity_boolean_expression": "",
    "or_expression < multiple_arity_boolean_expression": "",
    "comparison_expression < boolean_expression": "operand1:nc_variable operand2:rvalue",
    "comparison_equal < comparison_expression": "",
    "comparison_not_equal < comparison_expression": "",
    "comparison_greater < comparison_expression": "",
    "comparison_greater_equal < comparison_expression": "",
    "comparison_less < comparison_expression": "",
    "comparison_less_equal < comparison_expression": "",
    "exchange_pallet < nc_function": "",
    "index_pallet < nc_function": "its_index:integer",
    "index_table < nc_function": "its_index:integer",
    "load_tool < nc_function": "its_tool:machining_tool",
    "unload_tool < nc_function": "its_tool:machining_tool?",
}
