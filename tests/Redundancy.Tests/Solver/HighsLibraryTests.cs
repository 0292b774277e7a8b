using System.Reflection;
using System.Runtime.InteropServices;
using Redundancy.Solver;

namespace Redundancy.Tests.Solver;

public class HighsLibraryTests
{
    private const string Remedy = "Correct the setting, or clear it to use the HiGHS that comes with Redundancy.";

    [Fact]
    public void The_shipped_library_is_accepted_and_is_HiGHS()
    {
        string path = Directory.GetFiles(AppContext.BaseDirectory, "*redundancy_highs.*").Single();

        nint library = HighsLibrary.OpenChosen(path, "the setting");

        Assert.True(NativeLibrary.TryGetExport(library, nameof(HighsNative.Highs_run), out _));
        Assert.Contains(path, ShippedHighs.Paths());
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Equal($"There is no HiGHS library at 'absent.so'. {Remedy}", Refusal("absent.so"));

    [Fact]
    public void A_file_that_is_no_library_is_named()
    {
        string message = Refusal(Cases.PathOf("kanno-1"));
        Assert.StartsWith($"The HiGHS library '{Cases.PathOf("kanno-1")}' could not be loaded (", message);
        Assert.EndsWith(Remedy, message);
    }

    [Fact]
    public void Another_native_library_is_refused()
    {
        string other = Directory
            .GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*System.IO.Compression.Native.*")
            .First(file => !file.EndsWith(".a", StringComparison.Ordinal));
        Assert.Equal(
            $"The library '{other}' cannot be used: it is not HiGHS, or is a HiGHS older than 1.12. {Remedy}",
            Refusal(other)
        );
    }

    [Fact]
    public void Every_bound_function_is_looked_for_on_loading() =>
        Assert.Equal(
            typeof(HighsNative)
                .GetMethods()
                .Where(method => method.IsDefined(typeof(LibraryImportAttribute)))
                .Select(method => method.Name)
                .Order(),
            HighsFitness.Exports.Order()
        );

    private static string Refusal(string path) =>
        Assert.Throws<SolverException>(() => HighsLibrary.OpenChosen(path, "the setting")).Message;
}
