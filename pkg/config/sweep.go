package config

import (
	"errors"
	"iter"
	"slices"

	"github.com/rngstudy/study/pkg/catalog"
)

// combinations yields the cross-product of e's settings, the first varying slowest. The
// limits must have been checked.
func (e entry) combinations() iter.Seq[[]choice] {
	settings, count := e.settings, int(e.extent().count)
	return func(yield func([]choice) bool) {
		for i := range count {
			chosen, stride := make([]choice, len(settings)), count
			for j, s := range settings {
				stride /= len(s.choices)
				chosen[j] = s.choices[i/stride%len(s.choices)]
			}
			if !yield(chosen) {
				return
			}
		}
	}
}

// describe returns the label of one combination of e's settings, the label without
// the swept values, and the arguments.
func (e entry) describe(chosen []choice) (label, stem string, args catalog.Args) {
	label, args = e.label, catalog.Args{}
	if label == "" {
		label = e.name
	}
	stem = label
	for j, s := range e.settings {
		args[s.name] = chosen[j].value
		if suffix := " " + s.name + "=" + chosen[j].text; chosen[j].swept {
			label += suffix
		} else if e.label == "" && !slices.Contains(axisNames[:], s.name) { // a figure's selectors
			label, stem = label+suffix, stem+suffix
		}
	}
	return label, stem, args
}

// seeded returns e with the study's seeds as a last setting, which is blank unless they apply.
func (e entry) seeded(seeds []choice) entry {
	if !e.inherits {
		seeds = []choice{{}}
	}
	e.settings = append(slices.Clone(e.settings), setting{"seed", seeds})
	return e
}

// items expands the entries' sweeps. The study's seeds vary fastest.
func (p *parser) items(entries []entry, from catalog.Resolver, seeds []choice) (items []Item) {
	for _, e := range entries {
		if p.stopped {
			return nil
		}
		for chosen := range e.seeded(seeds).combinations() {
			label, stem, args := e.describe(chosen)
			seed := chosen[len(e.settings)]
			if seed.swept {
				label += " seed=" + seed.text
			}
			spec, err := from.Resolve(e.name, args, seed.value.Uint())
			p.blame(err, e, chosen)
			items = append(items, Item{Label: label, Spec: spec, stem: stem, at: e.at})
		}
	}
	return items
}

// blame reports each of a catalogue's errors at the value that caused it.
func (p *parser) blame(err error, e entry, chosen []choice) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			p.blame(err, e, chosen)
		}
	} else if blamed, ok := errors.AsType[*catalog.ParamError](err); !ok && err != nil {
		p.problem(e.at, "%v", err)
	} else if ok {
		if j := slices.IndexFunc(e.settings, func(s setting) bool { return s.name == blamed.Param }); j >= 0 {
			p.problem(chosen[j].at, "%v", err)
		} else {
			p.problem(e.at, "%s: %v", e.name, err)
		}
	}
}
