// Type-checks clients with their examples, and compares each file with gofmt's output. It does so in one
// process, since the go command would link a program for each example. Its arguments are the clients' folders.
package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"path/filepath"
	"strings"
)

var (
	fileSet  = token.NewFileSet()
	standard = importer.ForCompiler(fileSet, "gc", nil)
)

// withClient imports one client beside the standard library.
type withClient struct{ client *types.Package }

func (w withClient) Import(path string) (*types.Package, error) {
	if w.client != nil && path == w.client.Path() {
		return w.client, nil
	}
	return standard.Import(path)
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func check(name string, paths []string, client *types.Package) *types.Package {
	var files []*ast.File
	for _, path := range paths {
		source := must(os.ReadFile(path))
		file, err := parser.ParseFile(fileSet, path, source, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			fmt.Println(err)
			continue
		}
		var formatted bytes.Buffer
		if err := format.Node(&formatted, fileSet, file); err != nil || !bytes.Equal(formatted.Bytes(), source) {
			fmt.Println(path + ": differs from gofmt's output")
		}
		files = append(files, file)
	}
	config := types.Config{GoVersion: "go1.24", Importer: withClient{client}, Error: func(err error) { fmt.Println(err) }}
	checked, _ := config.Check(name, fileSet, files, nil) // config.Error prints each.
	return checked
}

func main() {
	for _, folder := range os.Args[1:] {
		module := strings.Fields(string(must(os.ReadFile(filepath.Join(folder, "go.mod")))))[1]
		client := check(module, must(filepath.Glob(filepath.Join(folder, "*.go"))), nil)
		for _, example := range must(filepath.Glob(filepath.Join(folder, "examples", "*.go"))) {
			check("main", []string{example}, client)
		}
	}
}
