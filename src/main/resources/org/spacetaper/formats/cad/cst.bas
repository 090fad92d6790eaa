' Rebuilds a Spacetaper array in CST Studio Suite. Run it in a new, empty high-frequency project.
' Its calls follow CST's VBA help, but it has not been run in CST: check the model before you
' solve it. Lengths are in millimetres. Numbers are passed as text, whatever the system's locale.
Option Explicit

' After solving all ports, set this to True and run the macro again to form the beams.
Const FormBeams = False

Sub Main()
    If FormBeams Then
        CombineBeams
    Else
        BuildArray
    End If
End Sub

${data}

Function Q(value As String) As String
    Q = Chr(34) & value & Chr(34)
End Function

Function Setting(key As String, value As String) As String
    Setting = "." & key & " " & Q(value) & vbCrLf
End Function

Function Pair(key As String, low As String, high As String) As String
    Pair = "." & key & " " & Q(low) & ", " & Q(high) & vbCrLf
End Function

Function Place(key As String, x As String, y As String, z As String) As String
    Place = "." & key & " " & Q("False") & ", " & Q(x) & ", " & Q(y) & ", " & Q(z) & vbCrLf
End Function

Sub Apply(caption As String, target As String, settings As String)
    AddToHistory caption, "With " & target & vbCrLf & settings & "End With"
End Sub

Sub Define(caption As String, target As String, settings As String)
    Apply "define " & caption, target, ".Reset" & vbCrLf & settings & ".Create" & vbCrLf
End Sub

Sub SetUp(centre As String, low As String, high As String, bottom As String)
    Dim s As String
    Apply "define units", "Units", Setting("Geometry", "mm") & Setting("Frequency", "GHz")
    Apply "define frequency range", "Solver", Pair("FrequencyRange", low, high)
    Apply "define background", "Background", Setting("Type", "Normal")
    s = Setting("Xmin", "expanded open") & Setting("Xmax", "expanded open")
    s = s & Setting("Ymin", "expanded open") & Setting("Ymax", "expanded open")
    s = s & Setting("Zmin", bottom) & Setting("Zmax", "expanded open")
    Apply "define boundaries", "Boundary", s
    Apply "new component: array", "Component", Setting("New", "array")
    s = Setting("Name", "farfield") & Setting("Domain", "Frequency")
    s = s & Setting("FieldType", "Farfield") & Setting("Frequency", centre)
    Define "farfield monitor", "Monitor", s
End Sub

Sub AddSubstrateMaterial(permittivity As String, lossTangent As String, centre As String)
    Dim s As String
    s = Setting("Name", "substrate") & Setting("Type", "Normal") & Setting("Epsilon", permittivity)
    s = s & Setting("TanD", lossTangent) & Setting("TanDFreq", centre)
    s = s & Setting("TanDGiven", "True") & Setting("TanDModel", "ConstTanD")
    Define "material: substrate", "Material", s
End Sub

Sub AddBrick(id As String, stuff As String, x0 As String, x1 As String, y0 As String, y1 As String, z0 As String, z1 As String)
    Dim s As String
    s = Setting("Name", id) & Setting("Component", "array") & Setting("Material", stuff)
    s = s & Pair("Xrange", x0, x1) & Pair("Yrange", y0, y1) & Pair("Zrange", z0, z1)
    Define "brick: " & id, "Brick", s
End Sub

Sub AddWire(id As String, radius As String, x As String, z As String, y0 As String, y1 As String)
    Dim s As String
    s = Setting("Name", id) & Setting("Component", "array") & Setting("Material", "PEC")
    s = s & Setting("Axis", "y") & Setting("Outerradius", radius) & Setting("Innerradius", "0")
    s = s & Setting("Xcenter", x) & Setting("Zcenter", z) & Pair("Yrange", y0, y1)
    Define "cylinder: " & id, "Cylinder", s & Setting("Segments", "0")
End Sub

Sub AddPort(id As String, ohm As String, radius As String, x As String, y0 As String, z0 As String, y1 As String, z1 As String)
    Dim s As String
    s = Setting("PortNumber", id) & Setting("Type", "SParameter") & Setting("Impedance", ohm)
    s = s & Setting("Radius", radius) & Place("SetP1", x, y0, z0) & Place("SetP2", x, y1, z1)
    Define "discrete port: " & id, "DiscretePort", s
End Sub

Sub BeginBeam(caption As String)
    With CombineResults
        .Reset
        .SetMonitorType "frequency"
        .EnableAutomaticLabeling False
        .SetLabel caption
        .SetNone
    End With
End Sub

Sub SetPhases(firstPort As Integer, degrees As String)
    Dim phases As Variant
    Dim i As Integer
    phases = Split(degrees, " ")
    For i = 0 To UBound(phases)
        CombineResults.SetExcitationValues "port", CStr(firstPort + i), 1, "1", phases(i)
    Next i
End Sub
