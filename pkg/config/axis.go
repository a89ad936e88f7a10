package config

import (
	"gopkg.in/yaml.v3"

	"github.com/rngstudy/study/pkg/catalog"
)

// An axis is the generators, transforms or tests as they are written.
type axis struct {
	from    catalog.Resolver
	entries []entry
	seeds   []choice
	extent
	sound bool // no mistake has been found in it
}

// axis reads and measures a list. Its sweeps are left unexpanded until all the limits are checked.
func (p *parser) axis(n *yaml.Node, from catalog.Resolver, seeds []choice) axis {
	before := p.faults
	entries := p.entries(n, from)
	return axis{from, entries, seeds, p.measure(entries, seeds, maxItems, "items"), p.faults == before}
}

// finish returns the items of an axis, whose labels must differ. refine, unless nil, may
// replace them first. An axis with a mistake gives nil, so that nothing is blamed on its missing items.
func (p *parser) finish(a axis, refine func([]Item) []Item) []Item {
	before := p.faults
	items := p.items(a.entries, a.from, a.seeds)
	if refine != nil && a.sound && p.faults == before {
		items = refine(items)
	}
	lines := map[string]int{}
	for _, item := range items {
		if line := lines[item.Label]; line != 0 {
			p.problem(item.at, "the %s %q is already listed on line %d; remove one, or give it another label", a.from.Noun(), item.Label, line)
		}
		lines[item.Label] = item.at.line
	}
	if !a.sound || p.faults > before {
		return nil
	}
	return items
}
