"""`kerfline --install-desktop`: the entry in a Linux desktop's menu, with its icon and file types."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from kerfline.cli.terminal import tell
from kerfline.model.errors import KerflineError
from kerfline.resources import FOLDER, icon_path


def install_desktop() -> list[Path]:
    """For this user and this Python. Returns the files written."""
    if sys.platform in ("darwin", "win32"):
        raise KerflineError("--install-desktop is for Linux and other freedesktop.org desktops")
    home = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
    entry = (FOLDER / "desktop/kerfline.desktop").read_text("utf-8")
    files = {
        home / "applications/kerfline.desktop": entry.replace("Exec=kerfline", f"Exec={_command()}").encode(),
        home / "mime/packages/kerfline.xml": (FOLDER / "desktop/kerfline.xml").read_bytes(),
        home / "icons/hicolor/scalable/apps/kerfline.svg": icon_path("kerfline").read_bytes(),
    }
    for path, content in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        except OSError as fault:
            raise KerflineError(f"{path} cannot be written: {fault.strerror}") from None
    for tool, folder in ("update-mime-database", "mime"), ("update-desktop-database", "applications"):
        if not shutil.which(tool) or subprocess.run([tool, home / folder], capture_output=True).returncode:
            tell(f"{tool} is missing or failed; file types may not lead here")
    return list(files)


def _command() -> str:
    """An entry escapes twice: once for the quoted argument, once for the string that holds it."""
    quoted = re.sub(r'(["`$\\])', r"\\\1", sys.executable).replace("\\", "\\\\").replace("%", "%%")
    return f'"{quoted}" -m kerfline'
