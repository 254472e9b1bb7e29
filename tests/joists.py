"""A BTLx project of any size."""


def joists(parts, drillings):
    """Joist n is 100 n longer than 1000 up to the twelfth; its drillings are 20 wide, but the last is 30."""

    def drilling(number):
        return (
            f'    <Drilling Name="Bolt" ProcessID="{number}" ReferencePlaneID="3">\n'
            f"     <StartX>{100 * number}</StartX><StartY>50</StartY>"
            f"<Diameter>{30 if number == drillings else 20}</Diameter>\n    </Drilling>\n"
        )

    cuts = "".join(drilling(number) for number in range(1, drillings + 1))
    body = "".join(
        f'  <Part SingleMemberNumber="{number}" Designation="Joist {number}" Count="1" '
        f'Length="{1000 + 100 * min(number, 12)}" Height="100" Width="100">\n'
        f"   <Processings>\n{cuts}   </Processings>\n  </Part>\n"
        for number in range(1, parts + 1)
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<BTLx xmlns="https://www.design2machine.com" Version="2.0.0" Language="en">\n'
        f' <Project Name="Floor"><Parts>\n{body} </Parts></Project>\n</BTLx>\n'
    )
