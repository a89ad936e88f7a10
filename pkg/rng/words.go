package rng

import (
	"github.com/rngstudy/study/pkg/catalog"
)

// wordParams declares the seed and state of a generator of 64-bit words.
func wordParams(seed, state string) []catalog.Param {
	return []catalog.Param{
		{Name: "seed", Help: seed},
		{Name: "state", Help: state + ", in place of a seed", List: true, Optional: true},
	}
}

// wordGenerator returns a generator of 64-bit words, of which a uniform takes the top 53 bits.
func wordGenerator(cost float64, start func() Source) Generator {
	return Generator{Start: start, Cost: cost, uniforms: topBits}
}

func topBits(dst []float64, x []uint64) {
	for i, w := range x {
		dst[i] = nonzero(w>>11) * 0x1p-53
	}
}
