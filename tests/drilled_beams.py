"""Three beams with drillings of Ø30, and with others in which a 30 is something else."""

THIRTIES = ["Part[1]/Drilling[1]", "Part[2]/Drilling[1]", "Part[3]/Drilling[1]"]


def _drilling(diameter, at, depth=None):
    limit = f"<DepthLimited>yes</DepthLimited><Depth>{depth}</Depth>" if depth else ""
    return (
        f'<Drilling Name="Bolt" ProcessID="30" ReferencePlaneID="3"><StartX>{at}</StartX><StartY>200</StartY>'
        f"<Angle>0</Angle><Inclination>90</Inclination>{limit}<Diameter>{diameter}</Diameter></Drilling>"
    )


def _part(number, length, material, *drillings):
    return (
        f'<Part SingleMemberNumber="{number}" Designation="Top plate" Material="{material}" Count="1" '
        f'Length="{length}" Height="100" Width="400"><Processings>{"".join(drillings)}</Processings></Part>'
    )


_PARTS = [
    _part(
        16,
        4000,
        "C24",
        *(_drilling(30, 500), _drilling(300, 1000), _drilling(12, 30), _drilling(12, 2300)),
        _drilling(12, 3000, depth=30),
    ),
    _part(17, 4500, "C24", _drilling(29.9999999, 600), _drilling(30.5, 900), _drilling(38.1, 1200)),
    _part(170, 4499.9999999, "GL24h", _drilling(30, 700, depth=50)),
]
DRILLED_BEAMS = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<BTLx xmlns="https://www.design2machine.com" Version="2.0.0" Language="en">'
    f'<Project Name="Shed"><Parts>{"".join(_PARTS)}</Parts></Project></BTLx>'
)
