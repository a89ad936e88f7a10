package rng

import (
	"errors"
	"math/bits"

	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/rng/internal/recurrence"
)

var midsquareEntry = entry{
	Description: catalog.Description{
		Name: "midsquare", Aliases: []string{"middle-square"},
		Help: "von Neumann's method: the middle digits of the square",
		Params: []catalog.Param{
			{Name: "digits", Help: "decimal digits kept, an even number", Default: "4", Min: "2", Max: "18"},
			{Name: "seed", Help: "x₀, below 10^digits", Limit: func(args catalog.Args) uint64 { return tenTo(args.Int("digits")) }},
		},
	},
	New: func(args catalog.Args) (Generator, error) {
		digits := args.Int("digits")
		if digits%2 == 1 {
			return Generator{}, &catalog.ParamError{Param: "digits", Err: errors.New("an odd number of digits has no middle; use an even one")}
		}
		m, dropped := tenTo(digits), tenTo(digits/2)
		step := func(x uint64) uint64 {
			hi, lo := bits.Mul64(x, x)
			lo, _ = bits.Div64(hi%dropped, lo, dropped)
			return bits.Rem64(hi/dropped, lo, m)
		}
		return iterated(m, args.Uint("seed"), step, func() recurrence.Facts { return recurrence.NewFacts(nil) })
	},
}

func tenTo(n int) uint64 {
	p := uint64(1)
	for range n {
		p *= 10
	}
	return p
}
