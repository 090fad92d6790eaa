# Rebuilds a Spacetaper array in Ansys HFSS. Run it with a Python that has PyAEDT 0.10 or later.
# Its calls follow PyAEDT's documentation, but it has not been run in HFSS: check the model
# before you solve it. Lengths are in millimetres.
from ansys.aedt.core import Hfss

${data}

# The beam, from 1, whose phases are given to the sources.
BEAM = 1


def add_port(hfss, number, sheet, start, end):
    hfss.lumped_port(
        assignment=sheet.name,
        integration_line=[start, end],
        impedance=PORT_OHM,
        name=f"P{number}",
    )


def add_ground(hfss, x, y, size_x, size_y):
    ground = hfss.modeler.create_rectangle("XY", [x, y, 0], [size_x, size_y], name="ground")
    hfss.assign_perfecte_to_sheets(ground.name, "ground_metal")


def add_patches(hfss):
    material = hfss.materials.add_material("spacetaper_substrate")
    material.permittivity = PERMITTIVITY
    material.dielectric_loss_tangent = LOSS_TANGENT
    hfss.modeler.create_box(
        [BOARD_X, BOARD_Y, 0],
        [BOARD_SIZE_X, BOARD_SIZE_Y, HEIGHT],
        name="substrate",
        material="spacetaper_substrate",
    )
    add_ground(hfss, BOARD_X, BOARD_Y, BOARD_SIZE_X, BOARD_SIZE_Y)
    # A strip four radii wide is equivalent to the round probe.
    width = min(4 * PROBE_RADIUS, SIZE_Y - 2 * abs(FEED_Y))
    for number, <<x||(x, y0)>> in enumerate(POSITIONS, 1):
        patch = hfss.modeler.create_rectangle(
            "XY", [x - SIZE_X / 2, <<-||y0 - >>SIZE_Y / 2, HEIGHT], [SIZE_X, SIZE_Y], name=f"patch_{number}"
        )
        hfss.assign_perfecte_to_sheets(patch.name, f"patch_metal_{number}")
        feed = x + FEED_X
        sheet = hfss.modeler.create_rectangle(
            "YZ", [feed, <<||y0 + >>FEED_Y - width / 2, 0], [width, HEIGHT], name=f"feed_{number}"
        )
        add_port(hfss, number, sheet, [feed, <<||y0 + >>FEED_Y, 0], [feed, <<||y0 + >>FEED_Y, HEIGHT])


def add_dipoles(hfss):
    arm = (LENGTH - GAP) / 2
    for number, <<x||(x, y0)>> in enumerate(POSITIONS, 1):
        for side, y in (("a", -LENGTH / 2), ("b", GAP / 2)):
            hfss.modeler.create_cylinder(
                "Y", [x, <<||y0 + >>y, HEIGHT], RADIUS, arm, name=f"arm_{number}{side}", material="pec"
            )
        sheet = hfss.modeler.create_rectangle(
            "XY", [x - RADIUS, <<-||y0 - >>GAP / 2, HEIGHT], [2 * RADIUS, GAP], name=f"feed_{number}"
        )
        add_port(hfss, number, sheet, [x, <<-||y0 - >>GAP / 2, HEIGHT], [x, <<||y0 + >>GAP / 2, HEIGHT])
    if OVER_GROUND:
        # This sheet puts the bottom of the open region, the infinite ground, at z = 0.
        <<span = POSITIONS[-1] - POSITIONS[0]
        add_ground(hfss, POSITIONS[0] - LENGTH, -LENGTH, span + 2 * LENGTH, 2 * LENGTH)||xs, ys = zip(*POSITIONS)
        x, y = min(xs) - LENGTH, min(ys) - LENGTH
        add_ground(hfss, x, y, max(xs) + LENGTH - x, max(ys) + LENGTH - y)>>


def add_analysis(hfss, infinite_ground):
    frequency = f"{FREQUENCY_GHZ}GHz"
    hfss.create_open_region(frequency, "Radiation", infinite_ground, "-z")
    setup = hfss.create_setup("Setup1")
    setup.props["Frequency"] = frequency
    setup.props["MaximumPasses"] = 15
    phases = PHASES_DEG[BEAM - 1]
    hfss.edit_sources({f"P{n}:1": ("1W", f"{phase}deg") for n, phase in enumerate(phases, 1)})


def main():
    print(f"Building {ascii(NAME)}, steered to <<{SCAN_DEG[BEAM - 1]} degrees||(u, v) = {SCAN_UV[BEAM - 1]}>>")
    hfss = Hfss(solution_type="Modal", new_desktop=True)
    hfss.modeler.model_units = "mm"
    if ELEMENT == "patch":
        add_patches(hfss)
        add_analysis(hfss, False)
    elif ELEMENT == "dipole":
        add_dipoles(hfss)
        add_analysis(hfss, OVER_GROUND)
    else:
        print("The element has no geometry: its positions are the design variables x_1, <<x_2||y_1>>, ...")
        for number, <<x||(x, y0)>> in enumerate(POSITIONS, 1):
            hfss[f"x_{number}"] = f"{x}mm"<<||
            hfss[f"y_{number}"] = f"{y0}mm">>
    # Leaves the project and the desktop open.
    hfss.release_desktop(False, False)


if __name__ == "__main__":
    main()
