// Package theory holds what can be said of a generator without testing it: its period and its lattice.
package theory

import "math/big"

// Facts are what is known of one seeded generator. Periods and moduli are decimal strings,
// since they may exceed what a JSON number holds.
type Facts struct {
	// Period is the length of the cycle that the seed leads to, or "" if unknown.
	Period string `json:"period,omitempty"`
	// Tail counts the states before that cycle, the seed included.
	Tail uint64 `json:"tail"`
	// Notes explain the period, in sentences.
	Notes []string `json:"notes,omitempty"`
	// LowBits[j−1] is the cycle length of the lowest j bits, for as many as have
	// a cycle of their own.
	LowBits []string `json:"low_bits,omitempty"`
	// Lattice is the modulus that the points really live on, and Spectral their
	// lattice in dimensions 2 to 8. Only an LCG has them.
	Lattice  string     `json:"lattice_modulus,omitempty"`
	Spectral []Spectrum `json:"spectral,omitempty"`
}

// A Spectrum is the spectral test of an LCG in one dimension: the family of parallel
// hyperplanes, farthest apart, that holds all its overlapping tuples.
type Spectrum struct {
	Dim int `json:"dim"`
	// Vector is the shortest of the dual lattice, which is normal to the hyperplanes,
	// and Nu2 its squared length. They are Distance = 1/√Nu2 apart.
	Vector   []int64  `json:"vector"`
	Nu2      *big.Int `json:"nu2"`
	Distance float64  `json:"distance"`
	// Merit is √Nu2 over the most that any lattice of this density could have.
	Merit float64 `json:"merit"`
	// Hyperplanes counts those of the family that cut the unit cube. Some family has
	// no more than Bound, Marsaglia's (dim!·m)^(1/dim).
	Hyperplanes int64   `json:"hyperplanes"`
	Bound       float64 `json:"bound"`
	// Offset places them: Vector·u is Offset plus an integer.
	Offset float64 `json:"offset"`
}
