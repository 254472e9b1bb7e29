"""A `.btlz` is a zip archive that holds one BTLx file."""

import io
import shutil
import zipfile
import zlib

from kerfline.model.errors import ReadError

MAX_UNPACKED = 512 << 20
"""Bytes, of all members together."""
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError)


def is_archive(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


class Archive:
    """Gives its own bytes back while the project is unchanged, and always keeps its other members."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                    raise ReadError(f"the archive unpacks to more than {MAX_UNPACKED >> 20} MB")
                self._name = _project_name(archive)
                self._members = [(member, _unpacked(archive, member)) for member in archive.infolist()]
                self._comment = archive.comment
        except _FAULTS as fault:
            raise ReadError(f"the zip archive is damaged or encrypted: {fault}") from None
        self.project = next(content for member, content in self._members if member.filename == self._name)

    def holding(self, project: bytes) -> bytes:
        if project == self.project:
            return self._data
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.comment = self._comment
            for member, content in self._members:
                archive.writestr(member, project if member.filename == self._name else content)
        return packed.getvalue()


def packed(project: bytes, name: str) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        writer.writestr(name, project)
    return archive.getvalue()


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the directory states. If that lies, the checksum fails."""
    # Of the other methods, zipfile unpacks all that it is handed before it counts.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ReadError(f"{member.filename} is not packed with Deflate; zip it again in the usual way")
    with archive.open(member) as stream:
        content = io.BytesIO()
        shutil.copyfileobj(stream, content)
        return content.getvalue()


def _project_name(archive: zipfile.ZipFile) -> str:
    # macOS adds a hidden twin of every file.
    files = [
        n for n in archive.namelist() if not n.endswith("/") and not n.rpartition("/")[2].startswith(".")
    ]
    names = [name for name in files if name.lower().endswith(".btlx")] or files * (len(files) == 1)
    if len(names) != 1:
        raise ReadError(f"a .btlz must hold one BTLx file, but this archive holds {len(names)}")
    return names[0]
