using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy init</c>: a small model that passes every check, to edit into one's own.</summary>
internal sealed class InitCommand : Verb
{
    private const string Starter = """
        {
          "format": 1,
          "name": "Bracket",
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 235, "youngsModulus": 210000 }],
          "nodes": [
            { "id": "Low", "at": [0, 0], "fixed": "xy" },
            { "id": "Mid", "at": [0, 1], "fixed": "xy" },
            { "id": "High", "at": [0, 2], "fixed": "xy" },
            { "id": "Tip", "at": [2, 1] }
          ],
          "members": [
            { "id": "Strut", "from": "Low", "to": "Tip", "area": 500 },
            { "id": "Arm", "from": "Mid", "to": "Tip", "area": 500 },
            { "id": "Tie", "from": "High", "to": "Tip", "area": 500 }
          ],
          "loadCases": [
            {
              "id": "service",
              "permanent": [{ "node": "Tip", "force": [0, -10] }],
              "variable": [{ "node": "Tip", "force": [0, -20] }]
            }
          ],
          "damage": { "maxEvents": 1 }
        }
        """;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "The file to write.",
        DefaultValueFactory = _ => "model.truss.json",
    };
    private readonly Option<bool> overwrite = Flag.Switch("--overwrite", "Replace the file if it exists.");

    public InitCommand()
        : base("init", "Write a small starter model.")
    {
        Add(file);
        AddFlags(overwrite);
    }

    public override string Examples =>
        """
              redundancy init
              redundancy init bracket.truss.json --report bracket.html
            """;

    public override OutputFile OwnFile(Call call) => new(file, call.Get(file));

    public override Answer Run(Call call)
    {
        string path = call.Get(file);
        if (File.Exists(path) && !call.Has(overwrite))
            throw new UsageException($"'{path}' exists. Choose another name, or replace it with --overwrite.");
        var model = call.Accept(TrussModel.Parse(Starter));
        return new(ResultStatus.Solved, Report.Of(model), json => json.Check(model)) { Save = model.Save };
    }
}
