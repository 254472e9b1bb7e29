"""Two walls that share one part, each with a pen line, and a loose sill."""

STUDS = {"a1": (0, 0), "a2": (0, 200), "b1": (2000, 0), "b2": (2000, 200)}


def _position(x, y):
    return (
        f'<Position><ReferencePoint X="{x}" Y="{y}" Z="0"/><XVector X="1" Y="0" Z="0"/>'
        '<YVector X="0" Y="1" Z="0"/></Position>'
    )


def _guid(name):
    return f"{{00000000-0000-0000-0000-0000000000{name}}}"


def _placed(places):
    each = (
        f'<Transformation GUID="{_guid(n)}">{_position(*at)}</Transformation>' for n, at in places.items()
    )
    return f"<Transformations>{''.join(each)}</Transformations>"


def _wall(name, x):
    members = (
        f'<PartRef GUID="{_guid(name + n)}">{_position(0, y)}</PartRef>' for n, y in (("1", 0), ("2", 200))
    )
    return f"""<Module SingleMemberNumber="9" Designation="Wall {name}" Count="1" Length="600" Height="300"
   Width="100">{_placed({name + "0": (x, 0)})}<PartRefs>{"".join(members)}</PartRefs></Module>"""


WALLS = f"""<?xml version="1.0" encoding="UTF-8"?>
<BTLx xmlns="https://www.design2machine.com" Version="2.0.0" Language="en"><Project Name="Shed"><Parts>
 <Part SingleMemberNumber="1" Designation="Sill" Material="Oak" Count="1"
  Length="600" Height="100" Width="100">
  {_placed({"c1": (1000, 0)})}</Part>
 <Part SingleMemberNumber="2" Designation="&lt;b&gt;Stud" Material="Fir" Count="4" Length="600" Height="100"
  Width="100">{_placed(STUDS)}<Processings>
  <Marking Name="Marking" ProcessID="1" ReferencePlaneID="4"><StartX>100</StartX></Marking>
 </Processings></Part>
</Parts><Composites><Modules>{_wall("a", 0)}{_wall("b", 2000)}</Modules></Composites></Project></BTLx>
"""
