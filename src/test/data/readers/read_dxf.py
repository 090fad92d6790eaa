"""Prints as JSON what ezdxf finds in a DXF file."""
import json
import sys

import ezdxf
from ezdxf import recover
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.tools.text import caret_decode

_, repairs = recover.readfile(sys.argv[1])
document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
found = {
    "faults": [f.message for a in (repairs, audit) for f in a.errors + a.fixes],
    "millimetres": document.units == ezdxf.units.MM,
    "layers": [layer.dxf.name for layer in document.layers],
    "texts": [],
    "open": 0,
}
for entity in document.modelspace():
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "TEXT":
        found["texts"].append(decode_dxf_unicode(caret_decode(dxf.text).replace("%%%", "%")))
        continue
    if kind == "LWPOLYLINE":
        found["open"] += not entity.closed
        numbers = [c for point in entity.get_points("xy") for c in point]
    elif kind == "CIRCLE":
        numbers = [dxf.center.x, dxf.center.y, dxf.radius]
    elif kind == "LINE":
        numbers = [dxf.start.x, dxf.start.y, dxf.end.x, dxf.end.y]
    else:
        numbers = [dxf.location.x, dxf.location.y]
    found.setdefault(dxf.layer, []).append(numbers)
print(json.dumps(found))
