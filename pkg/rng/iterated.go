package rng

import (
	"math/big"
	"sync"

	"github.com/rngstudy/study/pkg/rng/internal/recurrence"
)

// iterated returns the generator x ← step(x). Unless a theorem gives its period,
// facts has none, and a search looks for it.
func iterated(m, seed uint64, step func(uint64) uint64, facts func() recurrence.Facts) (Generator, error) {
	if first := step(seed); step(first) == first {
		return Generator{}, errConstant(seed, first)
	}
	search := func(steps uint64) func() recurrence.Facts {
		return sync.OnceValue(func() recurrence.Facts { return facts().OrSearch(step, seed, steps) })
	}
	brief, long := search(1<<22), search(1<<28)
	return Generator{
		Modulus: m,
		Start:   func() Source { return &stepper{step, seed} },
		Period:  func() *big.Int { return brief().Length() },
		Cost:    4,
		analyse: func(every uint64, deep bool) recurrence.Facts {
			if deep {
				return long().Every(every)
			}
			return brief().Every(every)
		},
	}, nil
}
