using System.Diagnostics;
using Redundancy;
using Redundancy.Files;

/// <summary>
/// Lets a test run the library in a process of its own, to cap its memory or to kill it. The runtime calls a class of
/// this name, outside any namespace, in the assembly that DOTNET_STARTUP_HOOKS names.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        string[] arguments = Environment.GetCommandLineArgs();
        try
        {
            Run(arguments[1], arguments[2]);
        }
        catch (Exception clean) when (clean is InvalidModelException or IOException)
        {
            Console.WriteLine(clean.Message);
        }
    }

    /// <summary>
    /// Starts a child that does one of the tasks of <see cref="Run"/>, after a shell command if one is given.
    /// </summary>
    public static Process Start(string task, string path, int heapMegabytes = 256, string shell = null)
    {
        var assembly = typeof(StartupHook).Assembly;
        string[] command =
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            assembly.Location,
            task,
            path,
        ];
        var start = shell is null
            ? new ProcessStartInfo(command[0], command[1..])
            : new("sh", ["-c", shell + "; exec \"$@\"", "sh", .. command]);
        start.RedirectStandardOutput = start.RedirectStandardInput = true;
        start.Environment["DOTNET_STARTUP_HOOKS"] = assembly.Location;
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{(long)heapMegabytes << 20:X}";

        // The runtime maps its code through a file, which a limit on file size would break.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        return Process.Start(start);
    }

    /// <summary>What a child prints; it must end without a crash.</summary>
    public static string Output(string task, string path, int heapMegabytes = 256, string shell = null)
    {
        using var child = Start(task, path, heapMegabytes, shell);
        child.StandardInput.Close();
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        Assert.Equal(0, child.ExitCode);
        return output;
    }

    private static void Run(string task, string path)
    {
        if (task == "solve")
        {
            Redundancy.Tests.Hosting.SilenceTests.Host(path);
            return;
        }

        if (task == "libraries")
        {
            var loaded = TrussModel.Load(path);
            loaded.Save(path + ".json");
            Report.Of(loaded).Views[0].SaveCsv(path + ".csv");
            var names = AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.FullName);
            Console.WriteLine(names.Any(name => name.Contains("OpenXml", StringComparison.Ordinal)));
            return;
        }

        if (task == "read")
        {
            var model = path.EndsWith(".bdf", StringComparison.Ordinal)
                ? TrussModel.ImportNastran(path, new(LengthUnit.Metre, ForceUnit.Newton))
                : TrussModel.Load(path);
            Console.WriteLine($"{model.Members.Count} members");
            return;
        }

        AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[1 << 20]);
            Console.WriteLine("half written");
            Console.ReadLine();
            stream.Write(new byte[1 << 20]);
        });
    }
}
