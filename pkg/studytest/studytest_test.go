package studytest_test

import (
	"fmt"
	"math"
	mathrand "math/rand"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/rngstudy/study/pkg/studytest"
)

// This is all that a test of your own sampler takes.
func TestNormFloat64(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	studytest.Sampler(t, r.NormFloat64, "normal")
}

func TestOtherSoundSamplers(t *testing.T) {
	src := rand.NewPCG(1, 2)
	for law, next := range map[string]func() float64{
		"exponential":                   rand.New(src).ExpFloat64,
		"gamma: {shape: 0.3}":           distuv.Gamma{Alpha: 0.3, Beta: 1, Src: src}.Rand,
		"beta: {alpha: 0.1, beta: 0.1}": distuv.Beta{Alpha: 0.1, Beta: 0.1, Src: src}.Rand,
		"poisson: {mean: 4}":            distuv.Poisson{Lambda: 4, Src: src}.Rand,
	} {
		t.Run(law, func(t *testing.T) { studytest.Sampler(t, next, law) })
	}
}

// A recorder keeps the failures that a test would have reported.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.failures = append(r.failures, fmt.Sprintf(format, args...))
}

func TestFaultsAreCaughtAndPlaced(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	unless := func(bad func(float64) bool) func() float64 {
		return func() float64 {
			for {
				if x := r.NormFloat64(); !bad(x) {
					return x
				}
			}
		}
	}
	last := 0.0
	for _, c := range []struct {
		want  string
		next  func() float64
		tests []string
	}{
		{"no values between u = 0.69146", unless(func(x float64) bool { return x > 0.5 && x < 0.5001 }), nil},
		{"too few above 4.01σ", unless(func(x float64) bool { return x > 3.8 }), nil},
		{"variate 1 is NaN", math.NaN, nil},
		{"only about 25 bits (float32)", func() float64 { return float64(float32(r.NormFloat64())) }, []string{"fine-collision: {bits: 30, n: 1e6}"}},
		{"lags=1", func() float64 { last = 0.02*last + r.NormFloat64()*math.Sqrt(1-0.02*0.02); return last }, nil},
		{"too many collisions", mathrand.New(mathrand.NewSource(1)).NormFloat64, []string{"fine-collision: {bits: 29, n: 2^23}"}},
		{"the sampler: panic: no", func() float64 { panic("no") }, nil},
	} {
		rec := &recorder{TB: t}
		if studytest.Sampler(rec, c.next, "normal", c.tests...); !strings.Contains(strings.Join(rec.failures, "\n"), c.want) {
			t.Errorf("%q lacks %q", rec.failures, c.want)
		}
	}
}
