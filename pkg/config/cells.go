package config

import (
	"cmp"

	"gopkg.in/yaml.v3"

	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/rng"
	"github.com/rngstudy/study/pkg/stattest"
	"github.com/rngstudy/study/pkg/transform"
)

// A rule is one item of exclude or expect.
type rule struct {
	selector
	verdict string
	at      position
}

// rules reads them one at a time, since each is as long as the axes. After any mistake it
// only looks for more.
func (p *parser) rules(n *yaml.Node, s *Study, withVerdict bool, apply func(rule)) {
	if n == nil {
		return
	}
	keys, example := axisNames[:], `{generator: randu, test: "diaphony*"}`
	if withVerdict {
		keys, example = append(keys, "verdict"), "{generator: randu, verdict: fail}"
	}
	for _, item := range list(n) {
		before := p.faults
		r, values := rule{at: at(item)}, p.record(item, example, keys...)
		if v := values["verdict"]; v != nil {
			verdict, _ := p.value(v, catalog.Param{Name: "verdict", Kind: catalog.Choice, Choices: []string{"pass", "suspect", "fail"}})
			r.verdict = verdict.String()
		} else if withVerdict && p.faults == before {
			p.problem(r.at, "an expectation needs a verdict: pass, suspect or fail")
		}
		for axis, name := range axisNames {
			if values[name] != nil {
				p.patterns(values[name], s, &r.selector, axis)
			}
		}
		if p.ok() {
			apply(r)
		}
	}
}

// patterns reads one axis of a selector: a pattern, a list of them, or either under "not".
func (p *parser) patterns(n *yaml.Node, s *Study, into *selector, axis int) {
	negated := n.Kind == yaml.MappingNode
	if negated {
		if n = p.record(n, "{not: fish}", "not")["not"]; n == nil {
			return
		}
	}
	for _, n := range p.nonEmpty(n, "label") {
		if pattern, ok := p.text(n, "a label"); ok && s.axes()[axis] != nil && !p.stopped {
			if err := into.add(s, axis, pattern); err != nil {
				p.problem(at(n), "%v", err)
			}
		}
	}
	for i := range into[axis] {
		into[axis][i] = into[axis][i] != negated
	}
}

// cells forms the cross-product, less what is excluded, with its expectations.
func (p *parser) cells(root *yaml.Node, s *Study, exclude, expect *yaml.Node) {
	// index holds each place's index in s.Cells.
	const absent = -1
	var index []int32
	if p.ok() {
		index = make([]int32, len(s.Generators)*len(s.Transforms)*len(s.Tests))
	}
	p.rules(exclude, s, false, func(r rule) {
		for place := range r.places(s) {
			index[place] = absent
		}
	})
	if !p.ok() {
		index = nil
	}
	applies := p.applicability(s)
	for place := range index {
		c := Cell{Generator: place / len(s.Tests) / len(s.Transforms), Transform: place / len(s.Tests) % len(s.Transforms), Test: place % len(s.Tests)}
		if index[place] == absent || !applies(c) {
			index[place] = absent
			continue
		}
		index[place], s.Cells = int32(len(s.Cells)), append(s.Cells, c)
	}
	if p.ok() && len(s.Cells) == 0 && len(s.Tests) > 0 {
		p.problem(at(cmp.Or(exclude, root)), "every cell is excluded; narrow the selectors")
	}
	var idle []position
	p.rules(expect, s, true, func(r rule) {
		found := false
		for place := range r.places(s) {
			if i := index[place]; i != absent {
				s.Cells[i].Expect, found = r.verdict, true
			}
		}
		if !found {
			idle = append(idle, r.at)
		}
	})
	for _, where := range idle {
		p.problem(where, "this expectation matches only excluded cells; remove it, or narrow exclude")
	}
}

// applicability returns the function that says whether a cell's test suits its stream.
func (p *parser) applicability(s *Study) func(Cell) bool {
	tests := lazily(s.Tests, stattest.Catalog.Build)
	generators, transforms := lazily(s.Generators, rng.Catalog.Build), lazily(s.Transforms, transform.Catalog.Build)
	return func(c Cell) bool {
		fit, item := tests(c.Test).For, s.Tests[c.Test]
		if fit == nil {
			return true
		}
		_, err := fit(transform.Law(generators(c.Generator), transforms(c.Transform)))
		if err != nil && !item.optional {
			p.problem(item.at, "%s does not apply to %s/%s: %v; exclude those cells",
				item.Spec.Name, s.Generators[c.Generator].Label, s.Transforms[c.Transform].Label, err)
		}
		return err == nil
	}
}

// lazily builds each item at most once. They have all been built before, so none fails.
func lazily[T any](items []Item, build func(catalog.Spec) (T, error)) func(i int) T {
	built := map[int]T{}
	return func(i int) T {
		if _, ok := built[i]; !ok {
			built[i], _ = build(items[i].Spec)
		}
		return built[i]
	}
}
