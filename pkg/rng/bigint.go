package rng

import (
	"math/big"
)

// powerOfTwo returns the Period 2^k − less.
func powerOfTwo(k uint, less int64) func() *big.Int {
	return func() *big.Int {
		p := new(big.Int).Lsh(big.NewInt(1), k)
		return p.Sub(p, big.NewInt(less))
	}
}

// lowWords returns the last k words of n, least significant first.
func lowWords(n *big.Int, k int) []uint64 {
	words, mask := make([]uint64, k), new(big.Int).SetUint64(1<<64-1)
	for i := range words {
		w := new(big.Int).Rsh(n, uint(64*i))
		words[i] = w.And(w, mask).Uint64()
	}
	return words
}

func lcm(a, b *big.Int) *big.Int {
	n := new(big.Int).GCD(nil, nil, a, b)
	return n.Mul(n.Div(a, n), b)
}
