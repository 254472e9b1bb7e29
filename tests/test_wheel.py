import shutil
import subprocess
import sys
import zipfile

from tests.support import ROOT


def test_the_wheel_holds_every_file_and_runs_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT / "kerfline", source / "kerfline", ignore=shutil.ignore_patterns("__pycache__"))
    shipped = {str(each.relative_to(source)) for each in source.rglob("*") if each.is_file()}
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True)
    (wheel,) = (source / "dist").iterdir()
    assert shipped <= set(zipfile.ZipFile(wheel).namelist())
    install = ["-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel]
    subprocess.run([sys.executable, *install], check=True)
    command = [site / "bin/kerfline", "info", site / "kerfline/resources/examples/timber-frame.btlx"]
    result = subprocess.run(
        command, cwd=tmp_path, env={"PYTHONPATH": str(site)}, capture_output=True, text=True
    )
    assert "Garden pavilion" in result.stdout
