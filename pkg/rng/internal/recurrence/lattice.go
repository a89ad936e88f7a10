package recurrence

import (
	"cmp"
	"math"
	"math/big"
	"slices"
)

type vector []*big.Int

func (v vector) dot(w vector) *big.Int {
	sum := new(big.Int)
	for i := range v {
		sum.Add(sum, mul(v[i], w[i]))
	}
	return sum
}

// plus returns v + k·w.
func (v vector) plus(k *big.Int, w vector) vector {
	sum := make(vector, len(v))
	for i := range v {
		sum[i] = mul(k, w[i])
		sum[i].Add(sum[i], v[i])
	}
	return sum
}

func mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

func zeros(n int) vector { return slices.Repeat(vector{new(big.Int)}, n) }

// A basis spans an integer lattice. Its numbers are never changed in place.
type basis []vector

// extended returns b in one more dimension, with the vector (first, 0, …, 0, 1).
func (b basis) extended(first *big.Int) (wider basis) {
	for _, v := range b {
		wider = append(wider, slices.Concat(v, zeros(1)))
	}
	return append(wider, slices.Concat(vector{first}, zeros(len(b)-1), vector{big.NewInt(1)}))
}

// orthogonalise returns the Gram-Schmidt data of b in integers (de Weger): the ith
// orthogonal vector has squared length d[i+1]/d[i], and b[i] has λ[i][j]/d[j+1] of the jth.
func (b basis) orthogonalise() (d vector, lambda []vector) {
	d = vector{big.NewInt(1)}
	for i := range b {
		lambda = append(lambda, nil)
		for j := range i + 1 {
			u := b[i].dot(b[j])
			for k := range j {
				u.Quo(u.Sub(u.Mul(u, d[k+1]), mul(lambda[i][k], lambda[j][k])), d[k])
			}
			lambda[i] = append(lambda[i], u)
		}
		d = append(d, lambda[i][i])
	}
	return d, lambda
}

// reduce is the algorithm of Lenstra, Lenstra and Lovász, in exact arithmetic.
func (b basis) reduce() {
	for k := 1; k < len(b); {
		d, lambda := b[:k+1].orthogonalise()
		for j := k - 1; j >= 0; j-- {
			// q is minus the nearest integer to λ/d.
			q := new(big.Int).Rsh(d[j+1], 1)
			q.Neg(q.Div(q.Add(q, lambda[k][j]), d[j+1]))
			b[k] = b[k].plus(q, b[j])
			copy(lambda[k], lambda[k][:j+1].plus(q, lambda[j]))
		}
		swapped := mul(d[k+1], d[k-1])
		swapped.Add(swapped, mul(lambda[k][k-1], lambda[k][k-1]))
		if swapped.Lsh(swapped, 2).Cmp(mul(big.NewInt(3), mul(d[k], d[k]))) < 0 {
			b[k], b[k-1] = b[k-1], b[k]
			k = max(k-1, 1)
		} else {
			k++
		}
	}
}

// shortest reduces b and returns its shortest nonzero vector.
//
// It lists all lattice points in a ball (Fincke and Pohst). Floating point only prunes
// the search, with room to spare on a reduced basis; lengths are compared exactly.
func (b basis) shortest() vector {
	b.reduce()
	d, lambda := b.orthogonalise()
	ratio := func(x, y *big.Int) float64 {
		r, _ := new(big.Rat).SetFrac(x, y).Float64()
		return r
	}
	best, z := b[0].signed(), make([]float64, len(b))
	radius := float64(ratio(d[1], d[0]) * (1 + 1e-9))

	var search func(i int, used float64, partial vector)
	search = func(i int, used float64, partial vector) {
		if i < 0 {
			if v := partial.signed(); v != nil && v.compare(best) < 0 {
				best = v
			}
			return
		}
		centre, length := 0.0, ratio(d[i+1], d[i])
		for j := i + 1; j < len(b); j++ {
			centre = math.FMA(-z[j], ratio(lambda[j][i], d[i+1]), centre)
		}
		reach := math.Sqrt(max(radius-used, 0) / length)
		for z[i] = math.Ceil(centre - reach); z[i] <= centre+reach; z[i]++ {
			search(i-1, math.FMA((z[i]-centre)*(z[i]-centre), length, used), partial.plus(big.NewInt(int64(z[i])), b[i]))
		}
	}
	search(len(b)-1, 0, zeros(len(b)))
	return best
}

// signed returns whichever of ±v starts with a positive number, or nil for 0.
func (v vector) signed() vector {
	first := slices.IndexFunc(v, func(x *big.Int) bool { return x.Sign() != 0 })
	if first < 0 {
		return nil
	}
	return zeros(len(v)).plus(big.NewInt(int64(v[first].Sign())), v)
}

// compare orders by length, and settles ties by fewer hyperplanes and then by earlier terms.
func (v vector) compare(w vector) int {
	taxicab := func(v vector) (sum int64) {
		for _, x := range v {
			sum += max(x.Int64(), -x.Int64())
		}
		return sum
	}
	return cmp.Or(v.dot(v).Cmp(w.dot(w)), cmp.Compare(taxicab(v), taxicab(w)), slices.CompareFunc(w, v, (*big.Int).Cmp))
}
