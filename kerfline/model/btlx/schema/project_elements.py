"""The declarations of the project, its parts and its composites."""

from dataclasses import replace

from kerfline.model.btlx import processings  # noqa: F401  (fills the registry)
from kerfline.model.btlx.contours.path import PROCESS, contour
from kerfline.model.btlx.processings.contours import walled_contour
from kerfline.model.btlx.schema.declaration import Declaration, DeclaredItem, Kept, children, since
from kerfline.model.btlx.schema.fields import (
    POSITION,
    QUALITY,
    USER_ATTRIBUTES,
    attributes,
    choice,
    coordinates,
    distance,
    flag,
    integer,
    text,
)
from kerfline.model.btlx.schema.registry import PROCESSINGS
from kerfline.model.field import Field, FieldType

COMPOSITES = ("Module", "Layer", "Element", "ElementCharge")
REFERENCES = {"PartRef": "Part", "ModuleRef": "Module", "LayerRef": "Layer", "ElementRef": "Element"}
_FIXED_ID = "Other entries and programs find it by this ID, so it stays as it is."

_RECESS = choice("Recess", "automatic manual", None, "Who clears inside corners.")
_MATERIAL_GROUPS = (
    "batten cladding massiveTimber membrane gypsumBoard gypsumFibre insulation sheetComponent facadePanel "
    "profiledPanel plaster"
)
_LOCATIONS = (
    "bottomRail topRail bottomRailAngled topRailAngled horizontalComponent verticalComponent angledComponent"
)


def _texts(**helps: str) -> list[Field]:
    return [text(name, help) for name, help in helps.items()]


def _placed(container: str, kind: str, help: str) -> DeclaredItem:
    guid = attributes(text("GUID", help, read_only=True, reason=_FIXED_ID, required=True))
    return children(container, Declaration(kind, *guid, *POSITION))


def _references(kind: str) -> DeclaredItem:
    return _placed(f"{kind}s", kind, f"The {REFERENCES[kind]}'s Transformation that it stands for.")


def _single(kind: str, *fields: Field) -> DeclaredItem:
    """A child element that is there whole or not at all, and so is a node of its own."""
    return children("", Declaration(kind, *fields))


def _required(*fields: Field) -> tuple[Field, ...]:
    return attributes(*(replace(field, required=True) for field in fields), group="General")


_BOUNDARY = (
    *walled_contour(PROCESS),
    since(2, 2, children("", Declaration("Silhouette", *contour("")))),
    *attributes(flag("Process", False, "Whether the machine cuts it.")),
)
_OUTLINE = Declaration(
    "Outline",
    *_required(integer("ReferencePlaneID", 1, "The side that it is drawn on.", minimum=1, maximum=6)),
    *_BOUNDARY,
    children("Apertures", Declaration("Aperture", *_BOUNDARY)),
)

_COMPONENT: tuple[DeclaredItem, ...] = (
    *attributes(
        distance("Length", None, "The blank's size along the grain.", above=0, required=True),
        distance("Width", None, "The blank's size across sides 1 and 3.", above=0, required=True),
        distance("Height", None, "The blank's size across sides 2 and 4.", above=0, required=True),
        integer("Count", 1, "How many are to be made.", minimum=1),
        group="Size",
    ),
    *attributes(
        integer("SingleMemberNumber", None, "The production number.", minimum=0),
        *_texts(Designation="What the part is.", Annotation="A remark.", AssemblyNumber="Its assembly list."),
        integer("OrderNumber", None, "Its number in the order list.", minimum=0),
        text("Comment", "A remark for the operator."),
        group="Identity",
    ),
    *attributes(
        *_texts(Material="The wood or board.", TimberGrade="Its strength class.", QualityGrade="Its look."),
        distance("Weight", None, "The weight of one.", unit="kg"),
        group="Material",
    ),
    *attributes(
        text("Storey", "The storey that it belongs to."),
        choice("StoreyType", "ceiling roof wall", None, "The kind of building element."),
        *_texts(Group="The building group.", Package="The delivery.", ElementNumber="The wall or floor."),
        integer("Layer", None, "Its layer in the element; 0 is the frame."),
        text("ModuleNumber", "The module."),
        group="Building",
    ),
    *attributes(
        distance("PlaningLength", None, "The length to be planed."),
        distance("StartOffset", None, "The allowance at the start."),
        distance("EndOffset", None, "The allowance at the end."),
        QUALITY,
        _RECESS,
        group="Production",
    ),
    _placed("Transformations", "Transformation", "Names this one instance."),
    children("Outlines", _OUTLINE),
    USER_ATTRIBUTES,
    _single(
        "Colour",
        *_required(
            *(integer(name, None, "Its share.", minimum=0, maximum=255) for name in ("Red", "Green", "Blue")),
            integer("Transparency", None, "Not drawn: exporters disagree on it.", minimum=0, maximum=255),
        ),
    ),
    _single(
        "PartOffset",
        *_required(integer("FlushSide", None, "The side that lies flush.", minimum=1, maximum=4)),
        *attributes(*(distance(f"OffsetSide{n}", 0, f"The allowance on side {n}.") for n in range(1, 5))),
    ),
    _single(
        "GrainDirection",
        coordinates("Direction", "The fibres' direction, in part coordinates.", unit="", key=""),
        *_required(flag("Align", None, "Nesting must keep to it.")),
    ),
    _single(
        "ReferenceSide",
        *_required(
            integer("Side", None, "The side that lies against the machine's fence.", minimum=1, maximum=4),
            flag("Align", None, "The part must not be turned over."),
        ),
    ),
    _single(
        "MaterialClass",
        *_required(choice("Group", _MATERIAL_GROUPS, None, "The kind of material.")),
        *attributes(text("Specification", "The product.")),
    ),
    children(
        "UserReferencePlanes",
        Declaration(
            "UserReferencePlane",
            *_required(integer("ID", None, "What processings call it.", minimum=100)),
            *POSITION,
        ),
    ),
    PROCESSINGS,
    Kept("Shape"),
    Kept("CenterOfGravity"),
)

_CAMBER = _single(
    "Camber",
    *_required(
        integer("ReferencePlaneID", None, "The side towards which the part bends.", minimum=1),
        distance("StartingPoint", None, "Where the bend starts."),
        distance("EndPoint", None, "Where it ends."),
        distance("CamberPoint", None, "Where Camber is measured."),
        distance("Camber", None, "The rise there."),
    ),
)
_ALIGNMENT = _single(
    "Alignment",
    *_required(
        choice("Location", _LOCATIONS, None, "Its role in the wall."),
        choice("Endtype", "rectangularCut angledCut doubleCut", None, "How its ends are cut."),
    ),
)
_RAWPART_TYPE = choice("PartType", "nesting beam blank package", "nesting", "What the rawpart stands for.")
_SEQUENCE = text("ProductionSequence", "The layers in the order of production, with commas between them.")
_MODULE = (*_COMPONENT, _references("PartRef"), _references("ModuleRef"))
_ELEMENT = (*_MODULE, _references("LayerRef"), since(2, 1, *attributes(_SEQUENCE, group="Production")))

COMPONENTS = {
    declaration.kind: declaration
    for declaration in (
        Declaration("Part", *_COMPONENT, _CAMBER, _ALIGNMENT),
        Declaration(
            "Rawpart",
            *_COMPONENT,
            _references("PartRef"),
            _CAMBER,
            since(2, 1, *attributes(_RAWPART_TYPE, group="Production")),
        ),
        Declaration("Module", *_MODULE),
        Declaration("Layer", *_MODULE),
        Declaration("Element", *_ELEMENT),
        Declaration("ElementCharge", *_ELEMENT, _references("ElementRef")),
    )
}

PROJECT = Declaration(
    "Project",
    *attributes(
        text("Name", "The project's name.", required=True),
        *_texts(
            Number="The job number.",
            Section="The building section.",
            ListName="The production list.",
            Customer="Who ordered it.",
            Architect="Who planned it.",
            Editor="Who drew it.",
        ),
        Field("DeliveryDate", FieldType.DATE, "When it is due.", key="DeliveryDate"),
        *_texts(SourceFile="The CAD file that it came from.", Comment="A remark."),
        text("GUID", "Names the project.", read_only=True, reason=_FIXED_ID),
        replace(QUALITY, default="automatic"),
        replace(_RECESS, default="automatic"),
        group="General",
    ),
    USER_ATTRIBUTES,
    Kept("Rawparts"),
    Kept("Parts"),
    Kept("Composites"),
)
