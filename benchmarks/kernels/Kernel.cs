using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Brume.Numerics;
using static System.FormattableString;

namespace Brume.Kernels;

/// <summary>Times each of the <see cref="Workloads"/> on one thread, and prints its cost beside that of the triad.</summary>
public class Kernel
{
    private static readonly ThreadTeam Team = new(1);
    private static readonly Dictionary<string, int> Items = [];
    private Workload? workload;

    /// <summary>Those of the workloads.</summary>
    public static IEnumerable<string> Names => Workloads.All.Keys;

    /// <summary>The one that is timed.</summary>
    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    /// <summary>Builds its case.</summary>
    [GlobalSetup]
    public void Prepare() => Items[Name] = (workload = Workloads.All[Name].Prepare(Team)).Items;

    /// <summary>Calls it once.</summary>
    [Benchmark]
    public void Call() => workload!.Call();

    private static void Main()
    {
        Summary summary = BenchmarkRunner.Run<Kernel>(
            ManualConfig
                .CreateMinimumViable()
                .AddJob(Job.ShortRun.WithIterationCount(7).WithToolchain(InProcessEmitToolchain.Instance))
                .WithArtifactsPath("benchmark-results/kernels")
        );
        Console.WriteLine("\n| Kernel | ns an item | Bytes an item | GB/s |\n| --- | --- | --- | --- |");
        foreach (BenchmarkReport report in summary.Reports)
        {
            string name = (string)report.BenchmarkCase.Parameters[nameof(Name)];
            (double cost, int bytes) = (report.ResultStatistics!.Median / Items[name], Workloads.All[name].Bytes);
            Console.WriteLine(Invariant($"| {name} | {cost:G3} | {bytes} | {bytes / cost:F1} |"));
        }
    }
}
