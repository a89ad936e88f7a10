package pipeline

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/rngstudy/study/pkg/catalog"
	"github.com/rngstudy/study/pkg/config"
	"github.com/rngstudy/study/pkg/result"
	"github.com/rngstudy/study/pkg/rng"
	"github.com/rngstudy/study/pkg/stattest"
)

func plan(t *testing.T, text string, only ...string) *Plan {
	t.Helper()
	s, err := config.Parse("s.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	p, err := NewPlan(s, only...)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func runPlan(t *testing.T, p *Plan, o Options) (*result.Results, *result.Provenance) {
	t.Helper()
	r, provenance, err := p.Run(t.Context(), o)
	if err != nil {
		t.Fatal(err)
	}
	return r, provenance
}

func encoded(t *testing.T, r *result.Results) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := r.Write(&b); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

// Its sizes are odd, so that cells end inside pairs, blocks and chunks.
const mixed = `
generators: [fish, tt800]
transforms: [polar, nkira, sub2]
tests:
  - mtuple: {dim: 2, bits: 3, n: 1001, replications: [1, 13, 601]}
  - mtuple: {dim: 3, bits: 5, n: 300001, replications: 2}
  - diaphony: {dim: 3, n: 1301, replications: 2}
  - walsh-diaphony: {dim: 2, n: 99, replications: 15}
`

func TestResultsDependOnTheCellAlone(t *testing.T) {
	whole, _ := runPlan(t, plan(t, mixed), Options{Jobs: 1})
	for _, jobs := range []int{2, 5, 16} {
		if r, _ := runPlan(t, plan(t, mixed), Options{Jobs: jobs}); !bytes.Equal(encoded(t, r), encoded(t, whole)) {
			t.Errorf("%d workers give other bytes", jobs)
		}
	}
	for _, want := range whole.Cells {
		if alone, _ := runPlan(t, plan(t, mixed, want.Name()), Options{Jobs: 3}); !reflect.DeepEqual(alone.Cells, []result.Cell{want}) {
			t.Errorf("%s differs when run alone", want.Name())
		}
	}
}

// The entries that these tests add are named test-….
func register[T any](c *catalog.Catalog[T], name string, built T) {
	c.Register(catalog.Entry[T]{
		Description: catalog.Description{Name: "test-" + name},
		New:         func(catalog.Args) (T, error) { return built, nil },
	})
}

// A fuse counts up, and panics at a million.
type fuse uint64

func (f *fuse) Fill(dst []uint64) {
	for i := range dst {
		if *f++; *f == 1e6 {
			panic("blown")
		}
		dst[i] = uint64(*f)
	}
}

// A probe is a test that hands each replication's first uniform to a function.
type probe struct {
	first  []float64
	finish func(first float64, parallel stattest.Parallel)
}

func (p *probe) Add(b stattest.Block) { p.first = append(p.first, b.Uniforms[0]) }

func (p *probe) Finish(parallel stattest.Parallel) stattest.Outcome {
	p.finish(p.first[0], parallel)
	p.first = nil
	return stattest.Outcome{Upper: 0.5, Lower: 0.5}
}

func probing(finish func(float64, stattest.Parallel)) stattest.Test {
	return stattest.Test{
		Size: 1000, Reads: stattest.Needs{Uniforms: true}, Cost: 1e6,
		Start: func() stattest.Tally { return &probe{finish: finish} },
	}
}

var (
	uniformsDrawn atomic.Int64
	rendezvous    sync.WaitGroup
)

type counted struct{ rng.Source }

func (c counted) Fill(dst []uint64) {
	uniformsDrawn.Add(int64(len(dst)))
	c.Source.Fill(dst)
}

func init() {
	register(rng.Catalog, "fuse", rng.Generator{Modulus: 1 << 20, Start: func() rng.Source { return new(fuse) }})
	register(rng.Catalog, "counted", rng.Generator{Modulus: 1 << 20, Start: func() rng.Source { return counted{new(fuse)} }})
	register(stattest.Catalog, "brittle", probing(func(first float64, parallel stattest.Parallel) {
		parallel(4, func(i int) {
			if i >= 2 && first > 5000.0/(1<<20) {
				panic(fmt.Sprint("cracked at ", i))
			}
		})
	}))
	meet := func(int) { rendezvous.Done(); rendezvous.Wait() }
	register(stattest.Catalog, "meet", probing(func(float64, stattest.Parallel) { meet(0) }))
	register(stattest.Catalog, "meet-inside", probing(func(_ float64, parallel stattest.Parallel) { parallel(4, meet) }))
}

func TestPanicLosesNoOtherCell(t *testing.T) {
	const study = `
generators: test-fuse
tests:
  - test-brittle: {replications: [5, 50]}
  - mtuple: {dim: 1, bits: 1, n: [900000, 2000000]}
`
	for _, jobs := range []int{1, 4} {
		r, _ := runPlan(t, plan(t, study), Options{Jobs: jobs})
		for i, want := range []string{"", "replication 6: panic: cracked at 2", "", "panic: blown"} {
			if c := r.Cells[i]; c.Reason != want || (c.Verdict == result.Error) != (want != "") || (c.P == nil) != (want != "") {
				t.Errorf("%d workers, %s: %s, %q", jobs, c.Test, c.Verdict, c.Reason)
			}
		}
	}
}

// Four parts of one cell wait for each other, which ends only if four workers take them.
func TestOneCellFillsTheWorkers(t *testing.T) {
	for _, test := range []string{"test-meet: {replications: 4}", "test-meet-inside"} {
		rendezvous.Add(4)
		if r, _ := runPlan(t, plan(t, "{generators: fish, tests: ["+test+"]}"), Options{Jobs: 4}); r.Cells[0].P == nil {
			t.Errorf("%s: %s", test, r.Cells[0].Reason)
		}
	}
}

func TestOnePassFeedsAllTests(t *testing.T) {
	uniformsDrawn.Store(0)
	runPlan(t, plan(t, "{generators: test-counted, tests: [mtuple: {dim: [1, 2, 3], bits: 2, n: 1e5}, walsh: {dim: 10, n: 1e4}]}"), Options{})
	if n := uniformsDrawn.Load(); n < 100_000 || n > 110_000 {
		t.Errorf("four tests of 100,000 variates drew %d uniforms", n)
	}
}

func TestLongestFirst(t *testing.T) {
	p := plan(t, "{generators: [randu, icg], transforms: [identity, ntdr2], tests: [mtuple: {dim: 2, bits: 8}]}")
	if e := p.Estimate(1).Streams; e[0].Generator+e[0].Transform != "icgntdr2" || e[3].Generator+e[3].Transform != "randuidentity" {
		t.Errorf("%+v", e)
	}
}

func TestPeriodExceeded(t *testing.T) {
	p := plan(t, "{generators: {lcg: {a: 869, c: 1, m: 1024}}, transforms: [identity, sub2], tests: [mtuple: {dim: 1, bits: 2, n: [512, 1024, 1025]}]}")
	r, _ := runPlan(t, p, Options{})
	for i, want := range []bool{false, false, true, false, true, true} {
		if c := r.Cells[i]; (len(c.Warnings) == 1 && c.Warnings[0].Code == result.PeriodExceeded) != want {
			t.Errorf("%s used %d uniforms: %v", c.Name(), c.Uniforms, c.Warnings)
		}
	}
	if w := p.Warnings(); len(w) != 1 || !strings.Contains(w[0].Message, "3 cells") {
		t.Errorf("foreseen: %v", w)
	}
}

func TestSamplerThatNeverAccepts(t *testing.T) {
	// The outputs alternate between 1/100 and 99/100, a corner of the square.
	r, _ := runPlan(t, plan(t, "{generators: {lcg: {a: 99, m: 100, seed: 1}}, transforms: polar, tests: [mtuple: {dim: 2, bits: 8, replications: 1e5}]}"), Options{})
	if c := r.Cells[0]; c.Verdict != result.Fail || c.P != nil || !strings.Contains(c.Reason, "never accepts") {
		t.Errorf("%+v", c)
	}
}

func TestCancel(t *testing.T) {
	for _, test := range []string{"mtuple: {dim: 2, bits: 8, n: 2^40}", "diaphony: {dim: 2, n: 2^22}"} {
		ctx, cancel := context.WithCancel(t.Context())
		_, _, err := plan(t, "{generators: fish, tests: ["+test+"]}").Run(ctx, Options{Jobs: 2, Progress: func(Progress) { cancel() }})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", test, err)
		}
	}
}

func TestCache(t *testing.T) {
	cache, err := OpenCache(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	check := func(what, study string, computed int) {
		t.Helper()
		want, _ := runPlan(t, plan(t, study), Options{Raw: true})
		got, provenance := runPlan(t, plan(t, study), Options{Raw: true, Cache: cache})
		if provenance.Computed != computed || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: computed %d cells, want %d; same results: %t", what, provenance.Computed, computed, reflect.DeepEqual(got, want))
		}
	}
	check("empty", mixed, 36)
	check("other labels and rules", strings.Replace(mixed, "nkira", "kinderman-ramage", 1)+"level2: ks\nthresholds: {suspect: 0.3}", 0)
	check("a new row", strings.Replace(mixed, "sub2", "sub2, bm", 1), 12)

	cells := plan(t, mixed).cells
	data, _ := os.ReadFile(cache.path(cells[2].id()))
	flipped := bytes.Clone(data)
	flipped[len(data)/2] ^= 1
	for i, damaged := range [][]byte{nil, data, flipped, data[:len(data)/2]} {
		if err := os.WriteFile(cache.path(cells[i].id()), damaged, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	check("empty, misplaced, flipped and cut entries", mixed, 4)

	other := filepath.Join(cache.root, buildPrefix+"0123456789abcdef01234567")
	if err := os.Rename(cache.dir, other); err != nil {
		t.Fatal(err)
	}
	check("another build's entries, and nowhere to save", mixed, 36)
	if cache.Err() == nil {
		t.Error("the failure to save was not kept")
	}
	notes := filepath.Join(cache.root, buildPrefix+"notes")
	if err := errors.Join(os.Mkdir(notes, 0o777), cache.Prune()); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(notes); err != nil {
		t.Error("a folder that is no build's was removed")
	}
	if _, err := os.Stat(other); err == nil {
		t.Error("another build's entries were kept")
	}
}
