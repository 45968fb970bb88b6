using Brume.Meshes;

namespace Brume.Output;

/// <summary>A mesh as VTK cells: hexahedra where they are, general polyhedra elsewhere.</summary>
internal static class VtkMesh
{
    private const byte Hexahedron = 12;
    private const byte Polyhedron = 42;

    public static VtkPart[] Parts(Mesh mesh, VtkSpool spool)
    {
        IEnumerable<int> cells = Enumerable.Range(0, mesh.CellCount);
        List<int> points = [];
        bool[] isHexahedron = [.. cells.Select(cell => mesh.IsRectilinear || ListPoints(mesh, cell, points))];
        int pointEnd = 0;
        int faceEnd = 0;
        List<VtkArray> arrays =
        [
            spool.Integers("connectivity", Connectivity()),
            spool.Integers("offsets", cells.Select(cell => pointEnd += isHexahedron[cell] ? 8 : Points(cell).Count)),
            spool.Codes("types", isHexahedron.Select(yes => yes ? Hexahedron : Polyhedron)),
        ];
        if (isHexahedron.Contains(false))
        {
            arrays.Add(
                spool.Integers(
                    "faces",
                    cells.Where(cell => !isHexahedron[cell]).SelectMany(cell => FaceStream(mesh, cell))
                )
            );
            arrays.Add(
                spool.Integers(
                    "faceoffsets",
                    cells.Select(cell => isHexahedron[cell] ? -1 : faceEnd += FaceStream(mesh, cell).Count)
                )
            );
        }
        return [new("Points", [spool.Points(mesh.Points)]), new("Cells", arrays)];

        List<int> Points(int cell)
        {
            ListPoints(mesh, cell, points);
            return points;
        }

        IEnumerable<int> Connectivity()
        {
            foreach (int cell in cells)
            {
                foreach (int point in Points(cell))
                    yield return point;
            }
        }
    }

    /// <summary>
    /// Lists a cell's points, and returns whether it is a hexahedron, whose points then are in VTK's order.
    /// </summary>
    [MethodImpl(Hot)]
    private static bool ListPoints(Mesh mesh, int cell, List<int> points)
    {
        ReadOnlySpan<int> faces = mesh.CellFaces[cell];
        bool quadrilaterals = faces.Length == 6;
        points.Clear();
        foreach (int face in faces)
        {
            quadrilaterals &= mesh.Faces[face].Length == 4;
            foreach (int point in mesh.Faces[face])
            {
                if (!points.Contains(point))
                    points.Add(point);
            }
        }
        if (!quadrilaterals || points.Count != 8)
            return false;

        // The base faces inwards; above each of its corners lies the end of the edge that leaves it.
        if (mesh.Owners[faces[0]] == cell)
            points.Reverse(0, 4);
        foreach (int face in faces[1..])
        {
            ReadOnlySpan<int> corners = mesh.Faces[face];
            for (int corner = 0; corner < 4; corner++)
            {
                int below = points.IndexOf(corners[corner], 0, 4);
                int above = corners[(corner + 1) % 4];
                if (below >= 0 && points.IndexOf(above, 0, 4) < 0)
                    points[4 + below] = above;
                else if (below < 0 && points.IndexOf(above, 0, 4) is >= 0 and int reverse)
                    points[4 + reverse] = corners[corner];
            }
        }
        return true;
    }

    private static List<int> FaceStream(Mesh mesh, int cell)
    {
        List<int> stream = [mesh.CellFaces[cell].Length];
        foreach (int face in mesh.CellFaces[cell])
        {
            ReadOnlySpan<int> corners = mesh.Faces[face];
            stream.Add(corners.Length);
            stream.AddRange(corners);
            if (mesh.Owners[face] != cell)
                stream.Reverse(stream.Count - corners.Length, corners.Length);
        }
        return stream;
    }
}
