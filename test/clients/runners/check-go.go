// Type-checks downloads and compares them with gofmt's output, all in one process, since the go
// command would build a package for each. Reads a JSON list of {file, models} and prints complaints.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
)

var (
	fileSet = token.NewFileSet()
	config  = types.Config{
		GoVersion: "go1.24",
		Importer:  importer.ForCompiler(fileSet, "gc", nil),
		Error:     func(err error) { fmt.Println(err) },
	}
)

// check reads a file as part of a package that already holds the declarations of models.
func check(path string, models *types.Package) *types.Package {
	pkg := types.NewPackage("main", "main")
	if models != nil {
		for _, name := range models.Scope().Names() {
			pkg.Scope().Insert(models.Scope().Lookup(name))
		}
	}
	source, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	file, err := parser.ParseFile(fileSet, path, source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		fmt.Println(err)
		return pkg
	}
	var formatted bytes.Buffer
	if err := format.Node(&formatted, fileSet, file); err != nil || !bytes.Equal(formatted.Bytes(), source) {
		fmt.Println(path + ": differs from gofmt's output")
	}
	_ = types.NewChecker(&config, fileSet, pkg, nil).Files([]*ast.File{file}) // config.Error prints each.
	return pkg
}

func main() {
	list, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	var downloads []struct{ File, Models string }
	if err := json.Unmarshal(list, &downloads); err != nil {
		log.Fatal(err)
	}
	models := map[string]*types.Package{}
	for _, download := range downloads {
		if download.Models != "" && models[download.Models] == nil {
			models[download.Models] = check(download.Models, nil)
		}
		check(download.File, models[download.Models])
	}
}
