using System.Text.Json;
using Redundancy;

namespace Framework;

public static class ResultsSample
{
    public static void Run()
    {
        // snippet: results-verdict
        var worst = Hanger.Model.WorstCase();
        if (!worst.Meets(1.5))
            Console.WriteLine($"Not proved. {worst} {string.Join(' ', worst.Warnings)}");
        // end-snippet

        // snippet: results-json
        string result = JsonSerializer.Serialize(worst);
        string judged = JsonSerializer.Serialize(Report.Of(worst, limit: 1.5));

        string saved = JsonSerializer.Serialize(Hanger.Model);
        var model = JsonSerializer.Deserialize<TrussModel>(saved);
        // end-snippet
        Console.WriteLine($"{result}\n{judged}\n{model}");
    }
}
