"""What the formats that are written in Part 21 have in common."""

from kerfline.io.part21.file import Part21File
from kerfline.io.text.encoding import Encoding
from kerfline.model.content import Reading


class Part21Reading(Reading):
    def __init__(self, file: Part21File, encoding: Encoding) -> None:
        self.file, self.text, self.encoding = file, file.text, encoding

    @property
    def partly_read(self) -> str:
        return self.file.partly_read

    def warm_up(self) -> None:
        if {"advanced_face", "face_surface"}.intersection(self.file.entities()):
            from kerfline.io.brep.process import OPEN_CASCADE

            OPEN_CASCADE.start()
