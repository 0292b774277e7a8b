// Redraws the study of Kanno, arXiv:1606.04670, with its table, figures and pages:
//   dotnet run --project samples/PaperStudy -- [FOLDER]
using Kanno;
using PaperStudy;

string path = args.Length > 0 ? args[0] : Path.Combine("artifacts", "paper-study");
string folder = Directory.CreateDirectory(path).FullName;

// The paper's results at α = 1 and 2. It does not optimize the intact truss.
Study[] studies =
[
    new("example-1", ExampleOne.Model, [null, 14.4979, 6.5509]),
    new("example-2", ExampleTwo.Model, [null, 7.2812, 3.2773]),
];
string[] table =
[
    "| Example    | α |   Start | Published | Our SQP | Proved optimum | Members |",
    "| ---------- | - | ------: | --------: | ------: | -------------: | ------: |",
    .. studies.SelectMany(study => study.Rows()),
];
string[] figures = [.. studies.SelectMany(study => study.Draw(folder))];
File.WriteAllLines(Path.Combine(folder, "study.md"), ["# Worst-case load factors", "", .. table, "", .. figures]);

Console.WriteLine(string.Join(Environment.NewLine, table));
Console.WriteLine($"\nThe figures and pages are in {folder}.");
