package config

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/rngstudy/study/pkg/catalog"
)

// A setting is a parameter with the values that it is given.
type setting struct {
	name    string
	choices []choice
}

// An entry is one item of a list in the file, before its sweeps are expanded.
type entry struct {
	name, label string
	at          position
	settings    []setting
	// inherits says that the study's seed applies.
	inherits bool
}

// entries reads a list of them, and leaves out those with a mistake.
func (p *parser) entries(n *yaml.Node, from catalog.Resolver) (all []entry) {
	for _, n := range p.nonEmpty(n, from.Noun()) {
		if p.stopped {
			return nil
		}
		if e, ok := p.entry(n, from); ok {
			all = append(all, e)
		}
	}
	return all
}

func (p *parser) entry(n *yaml.Node, from catalog.Resolver) (e entry, ok bool) {
	name, params := n, (*yaml.Node)(nil)
	if n.Kind == yaml.MappingNode && len(n.Content) != 2 {
		p.problem(at(n), "an entry has one name; start each %s with a hyphen, and indent its parameters further or put them in {braces}", from.Noun())
		return e, false
	} else if n.Kind == yaml.MappingNode {
		name, params = n.Content[0], n.Content[1]
	}
	if e.name, ok = p.text(name, "the "+from.Noun()+"'s name"); !ok {
		return e, false
	}
	e.name, e.at = strings.TrimSpace(e.name), at(name)
	description, implied, err := from.Lookup(e.name)
	if err != nil {
		if advice := slip(e.name); advice != "" {
			p.problem(e.at, "unknown %s %q; %s", from.Noun(), e.name, advice)
		} else if strings.Contains(e.name, ",") {
			p.problem(e.at, "unknown %s %q; a list needs [brackets]", from.Noun(), e.name)
		} else {
			p.problem(e.at, "%v", err)
		}
		return e, false
	}
	_, err = description.Param("seed")
	e.inherits = err == nil

	before := p.faults
	if params != nil && isEmpty(params) {
		p.problem(e.at, "%s has a colon but no parameters; give them, or drop the colon", e.name)
	} else if params != nil {
		p.settings(params, &e, description, implied)
	}
	return e, p.faults == before
}

func (p *parser) settings(n *yaml.Node, e *entry, description catalog.Description, implied catalog.Args) {
	example := "{label: mine}"
	if len(description.Params) > 0 {
		example = "{" + description.Params[0].Name + ": …}"
	}
	for _, f := range p.fields(n, example) {
		switch param, err := description.Param(f.key.Value); {
		case f.name == "label":
			e.label, _ = p.text(f.value, "the label")
		case err != nil:
			p.problem(at(f.key), "%v", err)
		case implied.Has(f.name):
			p.problem(at(f.key), "%s already means %s = %s; write %s to choose another", e.name, f.name, implied[f.name], description.Name)
		case slices.ContainsFunc(e.settings, func(s setting) bool { return s.name == param.Name }):
			p.problem(at(f.key), "%s is another name for %s, which is already given; keep one", f.name, param.Name)
		default:
			e.settings = append(e.settings, setting{param.Name, p.choices(f.value, param)})
			e.inherits = e.inherits && f.name != "seed" && f.name != "state"
		}
	}
}
