"""The conformance class that a controller needs for a programme (clause 5 of parts 10 and 11)."""

from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import Programme

# Each set stands for its subtypes as well. Class 1 has no features, but cannot do without a workplan.
_MANUFACTURING = """
    manufacturing_feature workpiece material profile travel_path toleranced_length_measure block
    right_circular_cylinder parallel non_sequential selective if_statement while_statement assignment
    boolean_expression nc_variable nc_constant touch_probing setup_instruction in_process_geometry connector
    approach_lift_path cutter_contact_trajectory toolpath_speed approach_retract_strategy adaptive_control
    two5d_milling_strategy freeform_strategy five_axes_var_tilt_yaw process_model surface_texture_parameter
"""
_SURFACES = "bounded_surface pcurve definitional_representation"
_FULL_GEOMETRY = """
    axis1_placement conic line vector bezier_curve uniform_curve quasi_uniform_curve bezier_surface
    uniform_surface quasi_uniform_surface spherical_surface swept_surface
"""
_TOPOLOGY = "shape_representation solid_model connected_face_set face face_bound edge loop path"

_MEANINGS = {
    1: "toolpaths and basic curves",
    2: "features and all manufacturing data",
    3: "features and basic surfaces",
    4: "features and all curves and surfaces",
    5: "features, basic surfaces and topology",
    6: "features, all curves and surfaces, and topology",
}


def conformance_class(programme: Programme) -> int:
    store = programme.store
    names = set(store.entities())
    for number in store.numbers_of([""]) if "" in names else ():
        names.update(record.entity for record in store.get(number) or ())
    used = {kind for name in names for kind in schema.lineage(name)}
    manufacturing, surfaces, geometry, topology = (
        not used.isdisjoint(kinds.split()) for kinds in (_MANUFACTURING, _SURFACES, _FULL_GEOMETRY, _TOPOLOGY)
    )
    if topology:
        return 6 if geometry else 5
    return 4 if geometry else 3 if surfaces else 2 if manufacturing else 1


def described(number: int) -> str:
    return f"{number} ({_MEANINGS[number]})"
