package rng

import (
	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/rng/internal/recurrence"
)

var qcgEntry = entry{
	Description: catalog.Description{
		Name: "qcg",
		Help: "quadratic congruential generator: x ← (b·x² + a·x + c) mod m",
		Params: []catalog.Param{
			{Name: "b", Help: "the coefficient of x²", Min: "1", Below: "m"},
			{Name: "a", Help: "the coefficient of x", Below: "m"},
			{Name: "c", Help: "the increment", Default: "0", Below: "m"},
			modulusParam,
			seedBelowM,
		},
	},
	New: func(args catalog.Args) (Generator, error) {
		q := recurrence.QCG{B: args.Uint("b"), A: args.Uint("a"), C: args.Uint("c"), M: args.Uint("m")}
		return iterated(q.M, args.Uint("seed"), q.Step, q.Facts)
	},
}
