package config

import (
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/rngstudy/study/pkg/catalog"
)

// A choice is one value of a parameter, and how it was written.
type choice struct {
	value catalog.Value
	text  string
	at    position
	swept bool
}

// choices reads a parameter's value, or the list of them that sweeps it.
func (p *parser) choices(n *yaml.Node, param catalog.Param) []choice {
	swept := n.Kind == yaml.SequenceNode
	if param.List {
		swept = swept && len(n.Content) > 0 && n.Content[0].Kind == yaml.SequenceNode
	}
	nodes := []*yaml.Node{n}
	if swept {
		nodes = p.nonEmpty(n, "value of "+param.Name)
	}
	var choices []choice
	seen := map[string]bool{}
	for _, n := range nodes {
		for _, c := range p.alternatives(n, param) {
			if seen[c.value.String()] {
				p.problem(at(n), "%s: %s is in the list twice; keep one", param.Name, c.value)
				continue
			}
			c.swept, seen[c.value.String()] = c.swept || swept, true
			choices = append(choices, c)
		}
	}
	return choices
}

// alternatives reads one value. It stands for several if an entry inside it sweeps.
func (p *parser) alternatives(n *yaml.Node, param catalog.Param) (all []choice) {
	switch {
	case p.stopped:
	case param.List:
		param.List = false
		list := entry{at: at(n)}
		for _, n := range p.nonEmpty(n, "value of "+param.Name) {
			list.settings = append(list.settings, setting{choices: p.alternatives(n, param)})
		}
		if !p.fitsInside(list) {
			return nil
		}
		for chosen := range list.combinations() {
			c, texts, values := choice{at: at(n)}, []string{}, []catalog.Value{}
			for _, item := range chosen {
				texts, values, c.swept = append(texts, item.text), append(values, item.value), c.swept || item.swept
			}
			c.value, c.text = catalog.List(values...), "["+strings.Join(texts, ",")+"]"
			all = append(all, c)
		}
	case param.Kind == catalog.Nested:
		e, ok := p.entry(n, param.Of)
		if !ok || !p.fitsInside(e) {
			return nil
		}
		for chosen := range e.combinations() {
			label, stem, args := e.describe(chosen)
			if strings.Contains(label, " ") {
				label, stem = "("+label+")", "("+stem+")"
			}
			all = append(all, choice{catalog.Nest(e.name, args), label, e.at, label != stem})
		}
	default:
		if v, ok := p.value(n, param); ok {
			all = append(all, choice{value: v, text: strings.TrimSpace(n.Value), at: at(n)})
		}
	}
	return all
}

// value reads a plain value.
func (p *parser) value(n *yaml.Node, param catalog.Param) (catalog.Value, bool) {
	text, ok := p.text(n, param.Name)
	if !ok {
		return catalog.Value{}, false
	}
	v, err := param.Parse(text)
	switch {
	case err == nil:
	case slip(text) != "":
		p.problem(at(n), "%s: %s: %s", param.Name, text, slip(text))
	default:
		p.problem(at(n), "%s: %v", param.Name, err)
	}
	return v, err == nil
}
