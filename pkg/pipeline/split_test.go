package pipeline

import (
	"testing"

	"github.com/rngstudy/study/pkg/config"
)

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		study           string
		shards, streams int
	}{
		// Streams stay whole while they fit a share, and are parted when they do not.
		{"{seed: [1, 2, 3, 4, 5, 6], generators: fish, transforms: [bm, nkira], tests: {ks: {n: [100, 200, 300]}}}", 3, 12},
		{"{generators: fish, tests: {diaphony: {dim: 3, n: [4000, 4001, 4002, 4003]}}}", 4, 4},
	} {
		s, err := config.Parse("s.yaml", []byte(c.study))
		if err != nil {
			t.Fatal(err)
		}
		whole, err := NewPlan(s)
		if err != nil {
			t.Fatal(err)
		}
		seen, streams, least, most := map[string]int{}, 0, 1e300, 0.0
		for _, share := range whole.Split(c.shards) {
			cost := 0.0
			for _, e := range share.Estimate(1).Streams {
				cost, streams = cost+e.CPUSeconds, streams+1
			}
			least, most = min(least, cost), max(most, cost)
			for _, cell := range share.cells {
				seen[cell.id()]++
			}
		}
		for _, cell := range whole.cells {
			if seen[cell.id()] != 1 {
				t.Errorf("%s is in %d shares", cell.id(), seen[cell.id()])
			}
		}
		if streams != c.streams || most > 1.01*least {
			t.Errorf("%s: %d streams, in shares of %v to %v s", c.study, streams, least, most)
		}
	}
}
