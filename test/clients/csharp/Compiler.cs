// Compiles clients and their examples in one warm process, with the SDK's own Roslyn.
// Each line of stdin is a list of jobs, and is answered by a line that lists the errors and warnings.
using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var framework = Directory.GetFiles(args[0], "*.dll").Select(it => MetadataReference.CreateFromFile(it)).ToArray();
var syntax = new CSharpParseOptions(LanguageVersion.CSharp14, DocumentationMode.Diagnose)
    .WithFeatures([new("FileBasedProgram", "true")]);
var usings = CSharpSyntaxTree.ParseText(File.ReadAllText(args[1]), syntax);

while (Console.ReadLine() is { } line)
{
    var jobs = JsonSerializer.Deserialize<Job[]>(line, JsonSerializerOptions.Web)!;
    var complaints = Partitioner.Create(jobs, loadBalance: true).AsParallel().SelectMany(Run)
        .Where(it => it.Severity >= DiagnosticSeverity.Warning && it.Id != "CS1591")
        .Select(it => it.ToString());
    Console.WriteLine(JsonSerializer.Serialize(complaints.Distinct().ToList()));
}

CSharpCompilation Create(string name, string[] files, OutputKind kind) => CSharpCompilation.Create(
    name,
    [.. files.Select(it => CSharpSyntaxTree.ParseText(File.ReadAllText(it), syntax, it)), usings],
    framework,
    new(kind, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 10, concurrentBuild: false));

IEnumerable<Diagnostic> Run(Job job)
{
    IEnumerable<Diagnostic> Emit(CSharpCompilation compilation)
    {
        using var output = File.Create(Path.Combine(job.Output!, $"{compilation.AssemblyName}.dll"));
        return compilation.Emit(output).Diagnostics;
    }

    var library = Create("Client.Library", job.Sources, OutputKind.DynamicallyLinkedLibrary);
    // The runtime's methods take most of the time, and are the same in every client.
    var complaints = job.Output is not null ? Emit(library) : library.GetDeclarationDiagnostics().Concat(
        library.SyntaxTrees.Where(it => job.ChecksRuntime || !it.FilePath.Contains("/Runtime/"))
            .SelectMany(it => it.GetDiagnostics().Concat(library.GetSemanticModel(it).GetMethodBodyDiagnostics())));
    var reference = library.ToMetadataReference();
    var programs = job.Examples.Select(file =>
        Create(Path.GetFileNameWithoutExtension(file), [file], OutputKind.ConsoleApplication).AddReferences(reference));
    return [.. complaints, .. programs.SelectMany(it => job.Output is null ? it.GetDiagnostics() : Emit(it))];
}

record Job(string[] Sources, string[] Examples, string? Output, bool ChecksRuntime);
