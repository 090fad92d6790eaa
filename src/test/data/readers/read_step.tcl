# Prints what Open CASCADE finds in array.step: for each solid its validity, volume and bounds.
pload MODELING XSDRAW
stepread array.step read *
set vertices [explode read_1 V]
set solids [explode read_1 So]
foreach solid $solids {
    set valid [string match "*seems to be valid*" [checkshape $solid]]
    regexp {Mass +: +(\S+)} [vprops $solid 1e-9 -full] all volume
    puts "SOLID $valid $volume [bounding $solid -optimal -noTriangulation]"
}
if {[llength $solids] == 0} {
    foreach vertex $vertices { puts "VERTEX [bounding $vertex]" }
}
