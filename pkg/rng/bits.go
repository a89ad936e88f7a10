package rng

import (
	"fmt"
	"math/big"

	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/rng/internal/recurrence"
)

var bitsEntry = entry{
	Description: catalog.Description{
		Name: "bits", Help: "some bits of another generator's outputs",
		Params: []catalog.Param{
			{Name: "of", Help: "the whole generator", Kind: catalog.Nested, Of: Catalog},
			{Name: "from", Help: "the lowest bit kept; 0 is the least significant", Default: "0", Max: "63"},
			{Name: "count", Help: "how many bits are kept", Min: "1", Max: "64"},
			passedSeed,
		},
	},
	New: func(args catalog.Args) (Generator, error) {
		all, err := parts(args["of"])
		if err != nil {
			return Generator{}, err
		}
		from, count := args.Int("from"), args.Int("count")
		if width := all[0].width(); from+count > width {
			return Generator{}, &catalog.ParamError{Param: "count", Err: fmt.Errorf(
				"from + count = %d, but the generator has only %d bits", from+count, width)}
		}
		return someBits(all[0], from, count), nil
	},
}

func someBits(of Generator, from, count int) Generator {
	g := combined([]Generator{of})
	g.Modulus = 1 << count
	g.jump = func(n *big.Int) func() Source {
		return mapped(of, n, func(x []uint64) {
			for i := range x {
				x[i] = x[i] >> (from & 63) & (1<<count - 1)
			}
		})
	}
	g.Start = g.jump(new(big.Int))

	// Low bits may have a much shorter cycle than the whole.
	g.Period = func() *big.Int {
		facts := recurrence.Facts(of.Facts(1, false))
		if from+count <= len(facts.LowBits) {
			return recurrence.Facts{Period: facts.LowBits[from+count-1]}.Length()
		}
		return facts.Length()
	}
	g.explainAsMultiple()
	return g
}
