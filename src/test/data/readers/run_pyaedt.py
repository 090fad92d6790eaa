"""Runs an exported script against a stand-in for PyAEDT, and prints its calls as JSON.

The stand-in has the parameter names of PyAEDT's documentation and builds nothing.
"""
import contextlib
import io
import json
import runpy
import sys
from types import ModuleType, SimpleNamespace

calls = {}


def method(title, required, optional=""):
    names = required.split() + optional.split()

    def call(*values, **keywords):
        given = {**dict(zip(names, values)), **keywords}
        assert len(values) <= len(names) and set(required.split()) <= set(given) <= set(names), title
        calls.setdefault(title, []).append(given)
        return SimpleNamespace(name=given.get("name"), props={})

    return call


class Hfss(dict):
    def __init__(self, solution_type=None, new_desktop=False):
        calls["variables"] = self
        self.modeler = SimpleNamespace(
            create_box=method("box", "origin sizes", "name material"),
            create_rectangle=method("rectangle", "orientation origin sizes", "name material"),
            create_cylinder=method(
                "cylinder", "orientation origin radius height", "num_sides name material"
            ),
        )
        self.materials = SimpleNamespace(add_material=method("material", "name"))
        self.lumped_port = method(
            "port",
            "assignment",
            "reference create_port_sheet port_on_plane integration_line impedance name",
        )
        self.assign_perfecte_to_sheets = method("metal", "assignment", "name is_infinite_ground")
        self.create_open_region = method(
            "region", "", "frequency boundary apply_infinite_ground gp_axis"
        )
        self.create_setup = method("setup", "", "name setup_type")
        self.edit_sources = method("sources", "assignment")
        self.release_desktop = method("release", "", "close_projects close_desktop")


for package in ("ansys", "ansys.aedt", "ansys.aedt.core"):
    sys.modules[package] = ModuleType(package)
sys.modules["ansys.aedt.core"].Hfss = Hfss
with contextlib.redirect_stdout(io.StringIO()):
    calls["name"] = runpy.run_path(sys.argv[1], run_name="__main__")["NAME"]
print(json.dumps(calls))
