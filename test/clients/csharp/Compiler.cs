// Compiles many small programs in one warm process, with the SDK's own Roslyn.
// Each line of stdin is a list of jobs, and is answered by a line that lists the errors and warnings.
using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var framework = Directory.GetFiles(args[0], "*.dll").Select(it => MetadataReference.CreateFromFile(it)).ToArray();
var syntax = new CSharpParseOptions(LanguageVersion.CSharp14, DocumentationMode.Diagnose)
    .WithFeatures([new("FileBasedProgram", "true")]);
var usings = CSharpSyntaxTree.ParseText(File.ReadAllText(args[1]), syntax);
var libraries = new ConcurrentDictionary<string, Lazy<CSharpCompilation>>();
var seen = new ConcurrentDictionary<(string Folder, string Text), bool>();

while (Console.ReadLine() is { } line)
{
    var jobs = JsonSerializer.Deserialize<Job[]>(line, JsonSerializerOptions.Web)!;
    var complaints = jobs.AsParallel().SelectMany(Run)
        .Where(it => it.Severity >= DiagnosticSeverity.Warning && it.Id != "CS1591")
        .Select(it => it.ToString());
    Console.WriteLine(JsonSerializer.Serialize(complaints.Distinct().ToList()));
    libraries.Clear();
    seen.Clear();
}

CSharpCompilation Create(string name, string[] files, bool isProgram) => CSharpCompilation.Create(
    name,
    [.. files.Select(it => CSharpSyntaxTree.ParseText(File.ReadAllText(it), syntax, it)), usings],
    framework,
    new(
        isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 10,
        concurrentBuild: false));

IEnumerable<Diagnostic> Run(Job job)
{
    if (job.Output is not null)
    {
        using var output = File.Create(job.Output);
        string[] files = job.Models is null ? job.Files : [.. job.Files, job.Models];
        return Create(Path.GetFileNameWithoutExtension(job.Output), files, job.IsProgram).Emit(output).Diagnostics;
    }
    var compilation = Create("Checked", job.Files, job.IsProgram);
    if (!job.IsProgram) return compilation.GetDiagnostics();
    if (job.Models is { } models)
    {
        var library = libraries.GetOrAdd(models, _ => new(() => Create("Models", [models], false))).Value;
        compilation = compilation.AddReferences(library.ToMetadataReference());
    }

    // The downloads of an API repeat most of their types, whose method bodies need checking only once.
    var tree = compilation.SyntaxTrees[0];
    var (root, folder) = (tree.GetCompilationUnitRoot(), Path.GetDirectoryName(tree.FilePath)!);
    var model = compilation.GetSemanticModel(tree);
    var types = root.Members.Where(it => !it.IsKind(SyntaxKind.GlobalStatement)).ToList();
    return
    [
        .. compilation.GetParseDiagnostics(),
        .. compilation.GetDeclarationDiagnostics(),
        .. model.GetMethodBodyDiagnostics(new(0, types[0].FullSpan.Start)),
        .. types.Where(it => seen.TryAdd((folder, it.ToString()), true))
            .SelectMany(it => model.GetMethodBodyDiagnostics(it.Span)),
    ];
}

record Job(string[] Files, bool IsProgram, string? Models, string? Output);
