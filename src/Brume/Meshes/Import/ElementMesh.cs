using Brume.Numerics;

namespace Brume.Meshes.Import;

/// <summary>An element, with its points in Gmsh's order and the name of its group.</summary>
internal sealed record Element(long Tag, int[] Points, string? Group);

/// <summary>How to speak of some elements.</summary>
/// <param name="Unnamed">The patch of the faces that no group names.</param>
/// <param name="Name">What messages call the element with a tag.</param>
/// <param name="Error">Adds the place and the remedy to a problem.</param>
internal sealed record ElementSource(string Unnamed, Func<long, string> Name, Func<string, InputException> Error);

/// <summary>Makes a mesh of tetrahedra, pyramids, prisms and hexahedra, by matching their faces.</summary>
/// <param name="source">Where the elements come from.</param>
/// <param name="points">The points.</param>
/// <param name="cells">The volume elements.</param>
/// <param name="sides">The surface elements that name boundary faces.</param>
internal sealed class ElementMesh(
    ElementSource source,
    Vec3[] points,
    IReadOnlyList<Element> cells,
    IReadOnlyList<Element> sides
)
{
    private const string Flat = "front-and-back";

    private static readonly Dictionary<int, int[][]> FacesByCorners = new()
    {
        [4] =
        [
            [0, 2, 1],
            [0, 1, 3],
            [0, 3, 2],
            [1, 2, 3],
        ],
        [5] =
        [
            [0, 3, 2, 1],
            [0, 1, 4],
            [1, 2, 4],
            [2, 3, 4],
            [3, 0, 4],
        ],
        [6] =
        [
            [0, 2, 1],
            [3, 4, 5],
            [0, 1, 4, 3],
            [1, 2, 5, 4],
            [2, 0, 3, 5],
        ],
        [8] =
        [
            [0, 3, 2, 1],
            [4, 5, 6, 7],
            [0, 1, 5, 4],
            [1, 2, 6, 5],
            [2, 3, 7, 6],
            [3, 0, 4, 7],
        ],
    };

    /// <summary>A 2-D mesh as a slab that stands for a depth of one metre.</summary>
    public static Mesh Extruded(
        ElementSource source,
        Vec3[] points,
        IReadOnlyList<Element> areas,
        IReadOnlyList<Element> lines,
        WarningLog warnings
    )
    {
        double thickness = (points.Aggregate(Vec3.Max) - points.Aggregate(Vec3.Min)).Length / Math.Sqrt(areas.Count);
        Element Lifted(Element element) =>
            element with
            {
                Points = [.. element.Points.Select(point => point + points.Length)],
            };
        Element Swept(Element element) => element with { Points = [.. element.Points, .. Lifted(element).Points] };
        return new ElementMesh(
            source,
            [.. points, .. points.Select(point => point + new Vec3(0, 0, thickness))],
            [.. areas.Select(Swept)],
            [.. lines.Select(Swept), .. areas.Concat(areas.Select(Lifted)).Select(area => area with { Group = Flat })]
        ).Build(new(new(1, 1, 0), new(0, 0, points[0].Z + 0.5 * thickness), 1 / thickness), warnings);
    }

    public Mesh Build(MeshSpace space, WarningLog warnings)
    {
        (List<Face> faces, Dictionary<(int, int, int, int), int> index) = Match();
        foreach (Element side in sides.Where(side => side.Group is not null))
        {
            Face face = index.TryGetValue(Key(side.Points), out int found)
                ? faces[found]
                : throw source.Error($"Element {side.Tag} of '{side.Group}' is not a face of any cell.");
            face.Patch ??= side.Group;
            if (face.Neighbour >= 0)
                warnings
                    .Declare(
                        $"The group '{side.Group}' has faces inside the mesh, which are no boundary; the flow passes through them."
                    )
                    .RaiseOnce(true);
        }

        List<Face> ordered = [.. faces.Where(face => face.Neighbour >= 0)];
        int[] neighbours = [.. ordered.Select(face => face.Neighbour)];
        List<Patch> patches = [];
        foreach (
            IGrouping<string, Face> group in faces
                .Where(face => face.Neighbour < 0)
                .GroupBy(face => face.Patch ?? source.Unnamed)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
        )
        {
            patches.Add(
                new(
                    group.Key,
                    group.Key == Flat && space.Axes.Length < 3 ? PatchKind.Empty : PatchKind.Physical,
                    ordered.Count,
                    group.Count()
                )
            );
            ordered.AddRange(group);
        }

        int end = 0;
        var corners = new Graph(
            [0, .. ordered.Select(face => end += face.Points.Length)],
            [.. ordered.SelectMany(face => face.Points)]
        );
        var mesh = new Mesh(points, corners, [.. ordered.Select(face => face.Owner)], neighbours, patches, space);
        return MeshCheck.FindDefect(mesh, cell => source.Name(cells[cell].Tag)) is string defect
            ? throw source.Error(defect)
            : mesh;
    }

    private static (int, int, int, int) Key(ReadOnlySpan<int> corners)
    {
        Span<int> sorted = [corners[0], corners[1], corners[2], corners.Length > 3 ? corners[3] : -1];
        sorted.Sort();
        return (sorted[0], sorted[1], sorted[2], sorted[3]);
    }

    private (List<Face> Faces, Dictionary<(int, int, int, int), int> Index) Match()
    {
        List<Face> faces = [];
        Dictionary<(int, int, int, int), int> index = [];
        foreach ((int cell, Element element) in cells.Index())
        {
            int[][] own =
            [
                .. FacesByCorners[element.Points.Length]
                    .Select(face => Array.ConvertAll(face, corner => element.Points[corner])),
            ];
            bool isMirrored = own.Sum(face => VolumeUnder(face, points[element.Points[0]])) < 0;
            foreach (int[] corners in own)
            {
                if (isMirrored)
                    Array.Reverse(corners);
                if (index.TryAdd(Key(corners), faces.Count))
                    faces.Add(new(corners, cell));
                else if (faces[index[Key(corners)]] is { Neighbour: < 0 } shared && shared.Owner != cell)
                    shared.Neighbour = cell;
                else
                    throw source.Error(
                        $"A face of {source.Name(element.Tag)} is already taken: it overlaps another cell, or has collapsed."
                    );
            }
        }

        return (faces, index);
    }

    private double VolumeUnder(int[] face, Vec3 apex) =>
        (points[face[2]] - points[face[0]])
            .Cross(points[face[^1]] - points[face[1]])
            .Dot(points[face[0]] + points[face[1]] + points[face[2]] + points[face[^1]] - 4 * apex);

    private sealed record Face(int[] Points, int Owner)
    {
        public int Neighbour { get; set; } = -1;

        public string? Patch { get; set; }
    }
}
