package config

import (
	"maps"
	"strings"

	"github.com/rngstudy/study/pkg/stattest"
)

// unpackBatteries replaces each battery, and each test of several statistics, by its members. Their
// labels follow its own, unless it is the only battery and its label was neither chosen nor swept.
// check first hears how many that will make.
func (p *parser) unpackBatteries(tests []Item, check func(extent)) (unpacked []Item) {
	var all extent
	members, batteries := make([][]stattest.Member, len(tests)), 0
	for i, item := range tests {
		t, _ := stattest.Catalog.Build(item.Spec) // it has been built once
		if members[i] = t.Members; item.Spec.Name == "battery" {
			batteries++
		}
		n := float64(max(len(t.Members), 1))
		if all = all.plus(extent{n, n * float64(len(item.Label))}); all.count > maxItems {
			p.tooMany(item.at, "items", maxItems)
			return nil
		}
	}
	if check(all); p.stopped {
		return nil
	}
	for i, item := range tests {
		if members[i] == nil {
			unpacked = append(unpacked, item)
		}
		for _, m := range members[i] {
			args := maps.Clone(m.Args)
			args["replications"] = item.Spec.Args["replications"]
			spec, err := stattest.Catalog.Resolve(m.Name, args, 0)
			if err != nil {
				p.problem(item.at, "%s: %v", m.Label, err)
			}
			member := Item{Label: m.Label, Spec: spec, stem: item.stem, at: item.at, optional: true}
			if batteries > 1 || !strings.HasPrefix(strings.ToLower(item.Label), "battery ") {
				member.Label = item.Label + ": " + m.Label
			}
			unpacked = append(unpacked, member)
		}
	}
	return unpacked
}
