"""What the user may say of a milling or drilling tool, in any format, in the job file or in a library."""

from dataclasses import replace

from kerfline.model.cam.tool_sizes import USUAL_POINTS
from kerfline.model.field import Field, FieldType, when
from kerfline.model.job_file import JobSection

KINDS = (
    "end mill",
    "ball mill",
    "bullnose mill",
    "drill",
    "centre drill",
    "countersink",
    "counterbore",
    "reamer",
    "tap",
    "boring tool",
    "t-slot mill",
    "side mill",
    "dovetail mill",
    "thread mill",
)
_CUTTER, _HOLDER = "Cutter", "Shank and holder"
_LONGEST = 10_000.0


def _size(name: str, label: str, group: str, help: str, *aliases: str) -> Field:
    return Field(
        name, help=help, unit="mm", minimum=0.001, maximum=_LONGEST, label=label, group=group, aliases=aliases
    )


TOOL_FIELDS = (
    Field(
        "number",
        FieldType.INTEGER,
        "Its place in the machine's tool table: the T word of the G-code.",
        minimum=1,
        maximum=99_999_999,
        label="Tool number",
        group=_CUTTER,
        aliases=("tool_number",),
    ),
    Field(
        "kind",
        FieldType.CHOICE,
        "What sort of tool it is, which decides its shape and the cuts that it can make.",
        choices=KINDS,
        label="Kind",
        group=_CUTTER,
        aliases=("type",),
    ),
    _size("diameter", "Diameter", _CUTTER, "The cutting diameter.", "cutting_diameter", "tool_diameter"),
    Field(
        "corner_radius",
        help="The radius of a mill's corner; half the diameter for a ball.",
        unit="mm",
        minimum=0,
        maximum=_LONGEST,
        label="Corner radius",
        group=_CUTTER,
        aliases=("edge_radius",),
        hidden_when=when(kind=tuple(USUAL_POINTS)),
    ),
    Field(
        "point_angle",
        help="The included angle of a drill's or countersink's point, such as 118°.",
        unit="°",
        minimum=1,
        maximum=180,
        label="Point angle",
        group=_CUTTER,
        aliases=("tip_angle",),
        hidden_when=when(kind=tuple(each for each in KINDS if each not in USUAL_POINTS)),
    ),
    Field(
        "taper_angle",
        help="Between flank and axis. A tapered mill's is positive, and a dovetail mill's negative.",
        unit="°",
        minimum=-89,
        maximum=89,
        label="Taper angle",
        group=_CUTTER,
    ),
    _size("flute_length", "Flute length", _CUTTER, "How far up from the tip it cuts.", "cutting_length"),
    Field(
        "teeth",
        FieldType.INTEGER,
        "The number of cutting edges.",
        minimum=1,
        maximum=1000,
        label="Teeth",
        group=_CUTTER,
        aliases=("flutes", "number_of_teeth"),
    ),
    Field(
        "hand",
        FieldType.CHOICE,
        "A right-hand tool cuts with M3, and a left-hand one with M4.",
        choices=("right", "left", "neutral"),
        label="Hand",
        group=_CUTTER,
        aliases=("hand_of_cut",),
    ),
    replace(
        _size("pitch", "Pitch", _CUTTER, "The pitch of a tap or thread mill.", "thread_pitch"),
        hidden_when=when(
            kind=tuple(each for each in KINDS if each not in ("tap", "thread mill")), pitch=None
        ),
    ),
    Field(
        "centre_cutting",
        FieldType.BOOLEAN,
        "Whether its edges reach the centre, so that it can plunge into solid stock.",
        label="Centre cutting",
        group=_CUTTER,
        aliases=("center_cutting",),
    ),
    _size(
        "shank_diameter", "Shank diameter", _HOLDER, "Of the shank or neck above the flutes.", "neck_diameter"
    ),
    _size("stick_out", "Stick-out", _HOLDER, "From the tip to the holder's face.", "stickout"),
    _size("holder_diameter", "Holder diameter", _HOLDER, "Of the chuck or its nut."),
    _size(
        "length",
        "Assembly length",
        _HOLDER,
        "From the tip to the spindle nose, with the holder.",
        "assembly_length",
        "overall_length",
    ),
)
TOOL = JobSection("tool", TOOL_FIELDS, "named")
