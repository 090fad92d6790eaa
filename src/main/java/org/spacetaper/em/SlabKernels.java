package org.spacetaper.em;

import java.util.List;

/** What all patches on one slab share: its integration paths and the kernels of its surface. */
record SlabKernels(Sommerfeld sommerfeld, KernelWave near, List<KernelWave> far) {
  private static final RecentValues<Slab, SlabKernels> KEPT = new RecentValues<>(32);

  static SlabKernels of(Slab slab) {
    return KEPT.get(
        slab,
        () -> {
          Sommerfeld sommerfeld = new Sommerfeld(slab);
          Spectrum surface = Spectrum.ofSurface(slab);
          return new SlabKernels(sommerfeld, sommerfeld.near(surface), sommerfeld.far(surface));
        });
  }
}
