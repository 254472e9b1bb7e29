"""Small ISO 14649 programmes of our own."""

from tests.support import load

HOLE = "#20=ROUND_HOLE('Bore',#3,(),#21,#23,#26,$,#27);#26=TOLERANCED_LENGTH_MEASURE(10.,$);"
FLAT = "#27=FLAT_HOLE_BOTTOM();"
_MACHINE = """#9001=PLANE('',#9002);#9002=AXIS2_PLACEMENT_3D('',#9003,$,$);
#9003=CARTESIAN_POINT('',(0.,0.,15.));#9004=MILLING_CUTTING_TOOL('Drill',#9005,(),$,$,$);
#9005=TWIST_DRILL(#9006,2,.RIGHT.,$,$);#9006=TOOL_DIMENSION(10.,$,$,$,$,$,$);
#9007=MILLING_TECHNOLOGY(0.003,.TCP.,$,-20.,$,.F.,.F.,.F.,$);
#9008=MILLING_MACHINE_FUNCTIONS(.T.,$,$,.F.,$,(),.F.,$,$,());"""


def programme(body, steps="#10", toolpaths="$"):
    """One step on feature #20, which may use #21 (40, 30, 0) and #23 (8 deep). Stock: 100 x 80 x 20."""
    instances = f"""#1=PROJECT('Test',#2,(#3),$,$,$);#2=WORKPLAN('Main',({steps}),$,$,$);
#3=WORKPIECE('Plate',$,$,$,$,#4,());#4=BLOCK('',#5,100.,80.,20.);#5=AXIS2_PLACEMENT_3D('',#6,$,$);
#6=CARTESIAN_POINT('',(0.,0.,-20.));#10=MACHINING_WORKINGSTEP('Step',#9001,#20,#11,$);
#11=DRILLING({toolpaths},$,'Drill',$,$,#9004,#9007,#9008,$,$,$,$,$,$);#21=AXIS2_PLACEMENT_3D('',#22,$,$);
#22=CARTESIAN_POINT('',(40.,30.,0.));#23=PLANE('',#24);#24=AXIS2_PLACEMENT_3D('',#25,$,$);
#25=CARTESIAN_POINT('',(0.,0.,-8.));{body}{_MACHINE}"""
    lines = instances.replace(";#", ";\n#")
    return f"ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\n{lines}\nENDSEC;\nEND-ISO-10303-21;\n"


def opened(body, **parts):
    return load(programme(body, **parts))


def solid(document, path="#20"):
    return document.content.node_facts(path)["solid"]


TWO_DRILLINGS = f"""{HOLE}{FLAT}
#40=MACHINING_WORKINGSTEP('First',$,#20,#42,$);#41=MACHINING_WORKINGSTEP('Second',$,#20,#43,$);
#42=DRILLING($,$,'Pilot',$,$,#50,#53,$,$,$,$,$,$,$);#43=DRILLING($,$,'Again',$,$,#50,#53,$,$,$,$,$,$,$);
#50=MILLING_CUTTING_TOOL('Drill 8',#51,(),90.,$,$);#51=TWIST_DRILL(#52,2,.RIGHT.,.F.,$);
#52=TOOL_DIMENSION(8.,59.,$,40.,$,$,$);#53=MILLING_TECHNOLOGY(0.01,.TCP.,$,-20.,$,.F.,.F.,.F.,$);"""
"""Steps #40 and #41, whose operations #42 and #43 share tool #50 and technology #53."""
