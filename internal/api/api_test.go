package api

import (
	"flag"
	"fmt"
	"go/types"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const module = "github.com/rngstudy/study/"

var add = flag.Bool("add", false, "add new lines to api.txt")

// features lists what another module can name in p, one to a line.
func features(p *types.Package) (lines []string) {
	qualify := func(other *types.Package) string {
		if other == p {
			return ""
		}
		return strings.TrimPrefix(other.Path(), module)
	}
	say := func(format, name string, t types.Type) {
		lines = append(lines, strings.TrimPrefix(p.Path(), module)+": "+fmt.Sprintf(format, name, types.TypeString(t, qualify)))
	}
	for _, name := range p.Scope().Names() {
		o := p.Scope().Lookup(name)
		if _, isType := o.(*types.TypeName); !o.Exported() {
			continue
		} else if !isType {
			say("%s %s", name, o.Type())
			continue
		}
		if s, ok := o.Type().Underlying().(*types.Struct); ok {
			say("type %s %s", name, types.NewStruct(nil, nil))
			for _, f := range fields(s) {
				say("%s %s", name+"."+f.Name(), f.Type())
			}
		} else {
			say("type %s %s", name, o.Type().Underlying())
		}
		for m := range types.NewMethodSet(types.NewPointer(o.Type())).Methods() {
			if m.Obj().Exported() {
				say("%s %s", name+"."+m.Obj().Name(), m.Type())
			}
		}
	}
	return lines
}

// fields lists those that are exported, with any that an unexported embedded field promotes.
func fields(s *types.Struct) (all []*types.Var) {
	for f := range s.Fields() {
		t := f.Type().Underlying()
		if pointer, ok := t.(*types.Pointer); ok {
			t = pointer.Elem().Underlying()
		}
		if inner, ok := t.(*types.Struct); f.Exported() {
			all = append(all, f)
		} else if ok && f.Embedded() {
			all = append(all, fields(inner)...)
		}
	}
	return all
}

func TestExportedAPI(t *testing.T) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, module+"pkg/...", module+"studies")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("cannot load the packages: ", err)
	}
	var now []string
	for _, p := range loaded {
		if !strings.Contains(p.PkgPath, "/internal/") {
			now = append(now, features(p.Types)...)
		}
	}
	text, err := os.ReadFile("api.txt")
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range promised {
		if !slices.Contains(now, line) {
			t.Errorf("gone or changed, which breaks other modules: %s", line)
		}
	}
	for _, line := range now {
		switch {
		case strings.Contains(line, "internal/"):
			t.Errorf("shows an internal type: %s", line)
		case slices.Contains(promised, line):
		case *add:
			promised = append(promised, line)
		default:
			t.Errorf("new, and to be kept for ever; if that is meant, run this test with -add: %s", line)
		}
	}
	if *add {
		slices.Sort(promised)
		if err := os.WriteFile("api.txt", []byte(strings.Join(promised, "\n")+"\n"), 0o666); err != nil {
			t.Error(err)
		}
	}
}
