"""Writes small AP238 files, one statement at a time."""

from tests.support import load

MM, INCH, SECOND, MINUTE, RADIAN, DEGREE = "#1", "#2", "#4", "#5", "#7", "#8"
METRIC, IMPERIAL, NO_UNITS = "#10", "#11", "#12"
PIECE, SHAPE, PLAN = "#19", "#20", "#21"
_START = """ISO-10303-21;
HEADER;FILE_SCHEMA(('INTEGRATED_CNC_SCHEMA'));ENDSEC;
DATA;
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#2=(CONVERSION_BASED_UNIT('inch',#3)LENGTH_UNIT()NAMED_UNIT($));
#3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
#4=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT());
#5=(CONVERSION_BASED_UNIT('minute',#6)NAMED_UNIT($)TIME_UNIT());
#6=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(60.),#4);
#7=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#8=(CONVERSION_BASED_UNIT('degree',#9)NAMED_UNIT($)PLANE_ANGLE_UNIT());
#9=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#7);
#10=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1,#8))REPRESENTATION_CONTEXT('',''));
#11=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2,#7))REPRESENTATION_CONTEXT('',''));
#12=REPRESENTATION_CONTEXT('','');
#13=MACHINING_PROJECT('Clamp','',$,());
#14=PRODUCT_DEFINITION_FORMATION('','',#13);
#15=PRODUCT_DEFINITION('','',#14,$);
#16=PRODUCT_DEFINITION_PROCESS('machining','',#21,'');
#17=PROCESS_PRODUCT_ASSOCIATION('','',#15,#16);
#18=MACHINING_PROJECT_WORKPIECE_RELATIONSHIP('','','',#15,#19);
#19=PRODUCT_DEFINITION('Jaw','',#14,$);
#20=PRODUCT_DEFINITION_SHAPE('','',#19);
#21=MACHINING_WORKPLAN('Main','','','');
"""


def listed(items):
    return f"({','.join(map(str, items))})"


class Draft:
    """Each method adds instances and gives the name of the one that matters."""

    def __init__(self):
        self.lines = []
        self.tool_name, self._users = "#99", []
        self.body = self.holder(
            self.measure("effective cutting diameter", 0.25, INCH), self.measure("maximum depth of cut", 30)
        )
        self.usual = self.technology(self.measure("feed speed", 600, self.per(MM, MINUTE)))

    def text(self):
        tool = f"#99=MACHINING_TOOL('T1','endmill',{listed(self._users)},$);"
        body = "#98=RESOURCE_PROPERTY('tool body','',#99);"
        body += f"#97=RESOURCE_PROPERTY_REPRESENTATION('','',#98,{self.body});"
        return _START + "\n".join([tool, body, *self.lines, "ENDSEC;END-ISO-10303-21;\n"])

    def open(self):
        return load(self.text())

    def add(self, body):
        name = f"#{100 + len(self.lines)}"
        self.lines.append(f"{name}={body};")
        return name

    def per(self, above, below):
        powers = [(above, 1.0), (below, -1.0)]
        elements = [self.add(f"DERIVED_UNIT_ELEMENT({unit},{power})") for unit, power in powers if unit]
        return self.add(f"DERIVED_UNIT({listed(elements)})")

    def measure(self, name, value, unit=MM):
        number = "$" if value is None else f"NUMERIC_MEASURE({float(value)})"
        return self.add(f"MEASURE_REPRESENTATION_ITEM('{name}',{number},{unit})")

    def words(self, text):
        return self.add(f"DESCRIPTIVE_REPRESENTATION_ITEM('','{text}')")

    def point(self, *xyz, entity="CARTESIAN_POINT"):
        return self.add(f"{entity}('',{listed(map(float, xyz))})")

    def direction(self, *xyz):
        return self.point(*xyz, entity="DIRECTION")

    def placement(self, origin=(0, 0, 0), axis="$", across="$"):
        return self.add(f"AXIS2_PLACEMENT_3D('orientation',{self.point(*origin)},{axis},{across})")

    def polyline(self, *points):
        return self.add(f"POLYLINE('',{listed([self.point(*each) for each in points])})")

    def holder(self, *items, context=METRIC, entity="REPRESENTATION", name=""):
        return self.add(f"{entity}('{name}',{listed(items)},{context})")

    def give(self, action, name, *items, context=METRIC, holder=None):
        definition = self.add(f"ACTION_PROPERTY('{name}','',{action})")
        holder = holder or self.holder(*items, context=context)
        self.add(f"ACTION_PROPERTY_REPRESENTATION('','',{definition},{holder})")
        return action

    def describe(self, owner, *items, entity="SHAPE_REPRESENTATION_WITH_PARAMETERS", holder=None, **more):
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{owner})")
        holder = holder or self.holder(*items, entity=entity, **more)
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{holder})")
        return shape

    def relate(self, kind, first, second, name="", position=None):
        more = "" if position is None else f",{float(position)}"
        return self.add(f"MACHINING_{kind}_RELATIONSHIP('{name}','',{first},{second}{more})")

    def technology(self, feed, speed=None):
        technology = self.give(self.add("MACHINING_TECHNOLOGY('','milling','','')"), "feedrate", feed)
        speed = speed or self.measure("rotational speed", -50, self.per(None, SECOND))
        return self.give(technology, "spindle", speed)

    def path(self, curve, context=METRIC, rapid=False):
        path = self.add("MACHINING_TOOLPATH('','cutter location trajectory','','')")
        self.give(path, "basic curve", curve, context=context)
        return self.give(path, "speed profile", self.words("rapid")) if rapid else path

    def operation(self, *paths, entity="FREEFORM_MILLING_OPERATION", description="", technology=None):
        operation = self.add(f"{entity}('Cut','{description}','','')")
        self._users.append(operation)
        self.relate("TECHNOLOGY", operation, technology or self.usual)
        for position, path in reversed(list(enumerate(paths))):
            self.relate("TOOLPATH_SEQUENCE", operation, path, position=position)
        return operation

    def step(self, operation, feature=None, plan=PLAN, position=1):
        step = self.add("MACHINING_WORKINGSTEP('Step','machining','','')")
        self.relate("OPERATION", step, operation)
        if feature:
            process = self.add("MACHINING_FEATURE_PROCESS('','','','')")
            self.relate("FEATURE", step, process)
            use = self.add(f"PROPERTY_PROCESS('','',{process},'')")
            self.add(f"PROCESS_PROPERTY_ASSOCIATION('','',{use},{feature})")
        self.relate("PROCESS_SEQUENCE", plan, step, position=position)
        return step

    def cut(self, *points, **more):
        return self.step(self.operation(self.path(self.polyline(*points or [(0, 0, 0), (9, 0, 0)]))), **more)

    def part(self, entity, *items, description="", **more):
        part = self.add(f"{entity}('','{description}',$,.F.)")
        self.describe(part, *items, **more)
        return part

    def feature(self, entity, placement, depth, parts, *sizes):
        supertypes = "CHARACTERIZED_OBJECT('','')FEATURE_DEFINITION()INSTANCED_FEATURE()"
        feature = self.add(f"({supertypes}{entity}()SHAPE_ASPECT('Feature','',{SHAPE},.T.))")
        shape = self.describe(feature, placement, *sizes)
        if depth:
            floor = self.add(f"PLANE('',{self.placement((0, 0, -depth))})")
            self.describe(feature, floor, name="maximum feature limit")
        for role, part in parts.items():
            occurrence = self.add(f"SHAPE_ASPECT('','{role} occurrence',{shape},.F.)")
            self.add(f"SHAPE_DEFINING_RELATIONSHIP('','',{part},{occurrence})")
        return feature

    def product(self, name):
        return self.add(f"PRODUCT_DEFINITION('{name}','',#14,$)")

    def attach(self, action, role, product):
        process = self.add(f"PRODUCT_DEFINITION_PROCESS('{role}','',{action},'')")
        self.add(f"PROCESS_PRODUCT_ASSOCIATION('','',{product},{process})")

    def place(self, relationship, placement, inner="$", outer="$"):
        move = self.add(f"ITEM_DEFINED_TRANSFORMATION('','',{self.placement()},{placement})")
        link = self.add(
            f"(REPRESENTATION_RELATIONSHIP('','',{inner},{outer})"
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{relationship})")
        self.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({link},{shape})")

    def block(self, piece=PIECE):
        """60 × 40 × 20 under the origin."""
        sizes = map(self.measure, ("length", "width", "height"), (60, 40, 20))
        self.describe(piece, self.placement((0, 0, -20)), *sizes, entity="BLOCK_SHAPE_REPRESENTATION")
