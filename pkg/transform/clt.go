package transform

import (
	"math"

	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/distribution"
)

var cltEntry = entry{
	Description: catalog.Description{
		Name: "clt", Help: "a standardised sum of uniforms, which the central limit theorem makes nearly normal",
		Params: []catalog.Param{{Name: "terms", Help: "uniforms in a sum", Default: "100", Min: "1", Max: "2^16"}},
	},
	New: func(args catalog.Args) (Transform, error) {
		n := args.Float("terms")
		start := func() Sampler { return sums(args.Int("terms")) }
		return Transform{Distribution: distribution.Normal(), Start: start, UniformsPerVariate: n, Cost: n}, nil
	},
}

// sums gives Σ(u − ½)/√(terms/12). Its kurtosis is 3 − 1.2/terms.
func sums(terms int) Sampler {
	sigma := math.Sqrt(float64(terms) / 12)
	return func(dst []float64, src *Source) {
		for i := range dst {
			sum := 0.0
			for left := terms; left > 0; {
				u := src.take(left)
				for _, u := range u {
					sum += u - 0.5
				}
				left -= len(u)
			}
			dst[i] = sum / sigma
			src.record(1)
		}
	}
}
