using Brume.Numerics;
using Brume.Sprays.Injection;

namespace Brume.Output;

/// <summary>What a <see cref="FlowRecorder"/> needs to know of one solver's gas.</summary>
internal interface IFlowGauge
{
    /// <summary>Whether the fluid has a temperature, and injectors may make sprays in it.</summary>
    bool IsGas => true;

    /// <summary>The scalars that are averaged over time. A solver may replace their arrays in each step.</summary>
    IReadOnlyList<(string Name, Func<double[]> Field)> Averaged { get; }

    /// <summary>The fields of the files, but for the velocity.</summary>
    CellField[] Scalars();

    /// <summary>The mass fraction of all the vapours of an injector's liquid, and its value in the ambient gas.</summary>
    (CellField Field, double Ambient) Vapour(Injector injector);

    /// <summary>The next row of a history.</summary>
    (string, double)[] Columns(CsvTable history);

    /// <summary>Writes its own files, and gathers what the report and the summary need.</summary>
    GasFindings Finish(CsvTable history, FlowFields fields, bool withPictures);

    void Keep(Archive archive) { }
}

/// <summary>What a run has found out about its gas.</summary>
internal sealed record GasFindings(
    Result[] Results,
    Balance[] Balances,
    (string Key, double Value)[] Work,
    SlicePicture?[] Pictures,
    Chart[] Charts
)
{
    /// <summary>The gas along a tube, averaged across it.</summary>
    public CsvTable? Profile { get; init; }

    /// <summary>Those that are no charts of the history.</summary>
    public Figure[] Figures { get; init; } = [];

    /// <summary>The iterations of a steady flow, in place of steps.</summary>
    public int? Iterations { get; init; }
}

/// <summary>A plot that is drawn only if the report has figures.</summary>
internal sealed record Figure(string Caption, Func<string> Draw);
