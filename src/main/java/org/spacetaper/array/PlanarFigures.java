package org.spacetaper.array;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where one beam of a planar array has its features. Levels are of the total power.
 *
 * @param worstLobe where the mask level is read
 * @param peakSideLobe absent where the beam has no side lobe
 * @param widthUDeg the half-power width along u through the peak; absent where the lobe does not
 *     fall that far on both sides
 */
public record PlanarFigures(
    Uv scan,
    Uv peak,
    Uv worstLobe,
    Optional<Uv> peakSideLobe,
    OptionalDouble widthUDeg,
    OptionalDouble widthVDeg) {}
