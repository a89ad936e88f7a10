package pipeline

import (
	"cmp"
	"slices"
	"sort"
)

// Split deals the plan's cells into n ≥ 1 plans of about equal cost, the same on every
// machine. Some are empty if there is too little to share.
//
// The results of the first have the labels, facts and figures of the whole.
func (p *Plan) Split(n int) []*Plan {
	streams, total := intoStreams(p.cells), 0.0
	for _, s := range streams {
		total += s.cost()
	}
	var pieces []*stream
	for _, s := range streams {
		pieces = append(pieces, s.split(total/float64(n))...)
	}
	plans := make([]*Plan, n)
	for i, share := range deal(pieces, n, (*stream).cost) {
		plans[i] = &Plan{study: p.study, generators: p.generators, transforms: p.transforms}
		var cells []*cell
		for _, s := range share {
			for _, f := range s.families {
				cells = append(cells, f.waiting...)
			}
		}
		slices.SortFunc(cells, func(a, b *cell) int { return a.index - b.index })
		for j, c := range cells {
			own := *c
			own.index, plans[i].cells = j, append(plans[i].cells, &own)
		}
	}
	plans[0].pictures, plans[0].whole = p.pictures, p
	return plans
}

// split parts the tests of a stream that costs more than a share. Each part has to make
// the variates again, which outside data may not allow.
func (s *stream) split(share float64) (parts []*stream) {
	parts = []*stream{s}
	if s.readsOutside() {
		return parts
	}
	with := func(families ...*family) *stream { return &stream{s.pair, families} }
	tooCostly := func(part *stream) bool { return len(part.families) > 1 && part.cost() > share }
	for k := 2; slices.ContainsFunc(parts, tooCostly); k += (k + 3) / 4 {
		parts = nil
		for _, families := range deal(s.families, min(k, len(s.families)), func(f *family) float64 { return with(f).cost() }) {
			parts = append(parts, with(families...))
		}
	}
	return parts
}

// deal gives each item, costliest first, to the hand that has least so far (Graham's rule).
func deal[T *stream | *family](items []T, n int, cost func(T) float64) [][]T {
	costs := map[T]float64{}
	for _, item := range items {
		costs[item] = cost(item)
	}
	type load struct {
		cost float64
		hand int
	}
	hands, loads := make([][]T, n), make([]load, n) // lightest first
	for i := range loads {
		loads[i].hand = i
	}
	for _, item := range slices.SortedStableFunc(slices.Values(items), func(a, b T) int { return cmp.Compare(costs[b], costs[a]) }) {
		l := load{loads[0].cost + costs[item], loads[0].hand}
		hands[l.hand], loads = append(hands[l.hand], item), loads[1:]
		loads = slices.Insert(loads, sort.Search(len(loads), func(i int) bool { return loads[i].cost > l.cost }), l)
	}
	return hands
}
