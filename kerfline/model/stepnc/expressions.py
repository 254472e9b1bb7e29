"""NC variables, and the conditions that test them."""

import operator
from collections.abc import Callable

from kerfline.model.errors import GeometryError
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.references import title_of
from kerfline.model.stepnc.tree import MAX_NESTING

_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "comparison_equal": operator.eq,
    "comparison_not_equal": operator.ne,
    "comparison_greater": operator.gt,
    "comparison_greater_equal": operator.ge,
    "comparison_less": operator.lt,
    "comparison_less_equal": operator.le,
}
Operand = tuple[float, str]
"""A number, and the assumption that it rests on, if any."""


def storage_of(variable: Entity) -> str:
    """Variables of one name are one variable."""
    return str(variable.value("its_name") or variable.path)


class Variables:
    """The controller's storage. A statement that cannot be read raises `GeometryError`."""

    def __init__(self, declared: list[Entity]) -> None:
        self._values: dict[str, Operand] = {}
        for variable in declared:
            if isinstance(initial := variable.value("initial_value"), float):
                self._values.setdefault(storage_of(variable), (initial, ""))

    def state(self) -> frozenset[tuple[str, Operand]]:
        return frozenset(self._values.items())

    def assign(self, assignment: Entity) -> None:
        target = assignment.need("its_lvalue", "nc_variable")
        self._values[storage_of(target)] = self._read(assignment, "its_rvalue")

    def probe(self, probing: Entity) -> None:
        """Every offset is taken to be measured as zero."""
        results = probing.each("measured_offset")
        for offset in probing.each("computed_offset"):
            results += offset.each("translate") + offset.each("rotate")
        for variable in results:
            self._values[storage_of(variable)] = (0.0, f"the probing {title_of(probing)} measures no offset")

    def shifts(self, offset: Entity) -> bool:
        """Whether the run has probed an offset vector, or set it to other than zero."""
        variables = offset.each("translate") + offset.each("rotate")
        return any(any(self._values.get(storage_of(each), ())) for each in variables)

    def test(self, condition: Entity) -> tuple[bool, list[str]]:
        """Whether it holds, and on what assumptions."""
        assumed: list[str] = []
        known: dict[Entity, bool] = {}

        def holds(expression: Entity, level: int) -> bool:
            if level > MAX_NESTING:
                raise GeometryError(f"{condition} contains itself, or is nested too deep")
            if expression in known:
                return known[expression]
            if expression.kind in _COMPARISONS:
                left, right = self._read(expression, "operand1"), self._read(expression, "operand2")
                assumed.extend(filter(None, (left[1], right[1])))
                known[expression] = _COMPARISONS[expression.kind](left[0], right[0])
            else:
                truths = [holds(operand, level + 1) for operand in _operands(expression)]
                known[expression] = _combined(expression, truths)
            return known[expression]

        return holds(condition, 0), list(dict.fromkeys(assumed))

    def _read(self, owner: Entity, name: str) -> Operand:
        if isinstance(literal := owner.value(name), float):
            return literal, ""
        source = owner.need(name, "nc_variable", "nc_constant")
        storage = storage_of(source)
        unset = (0.0, f"'{storage}', which the programme does not set, is 0")
        if source.is_a("nc_variable"):
            return self._values.get(storage, unset)
        return (value, "") if isinstance(value := source.value("its_value"), float) else unset


def _operands(expression: Entity) -> list[Entity]:
    if expression.is_a("not_expression"):
        return [expression.need("operand")]
    if expression.is_a("xor_expression"):
        return [expression.need("operand1"), expression.need("operand2")]
    if not expression.is_a("and_expression", "or_expression"):
        raise GeometryError(f"{expression} is not a condition")
    operands = expression.each("operands")
    if not operands or len(operands) < len(expression.numbers("operands")):
        raise GeometryError(f"an operand of {expression} is missing")
    return operands


def _combined(expression: Entity, truths: list[bool]) -> bool:
    if expression.is_a("not_expression"):
        return not truths[0]
    if expression.is_a("xor_expression"):
        return truths[0] != truths[1]
    return all(truths) if expression.is_a("and_expression") else any(truths)
