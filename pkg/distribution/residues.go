package distribution

import (
	"math"
)

// Residues returns, for a discrete law, the chance that X is in (from, to] and leaves
// each remainder modulo m.
func (d *Distribution) Residues(from, to float64, m int) []float64 {
	chances := make([]float64, m)
	from, to = max(from, d.quantile(1e-18, 1)-1, d.lo-1), min(to, d.hi)
	if !d.flat {
		to = min(to, d.quantile(1, 1e-18))
	}
	residue := func(k float64) int { return (int(math.Mod(k, float64(m))) + m) % m }
	if d.flat {
		for k := from + 1; k <= min(to, from+float64(m)); k++ {
			chances[residue(k)] = (math.Floor((to-k)/float64(m)) + 1) / (d.hi - d.lo + 1)
		}
		return chances
	}
	lower, upper := d.Tails(from)
	for k := from + 1; k <= to; k++ {
		nextLower, nextUpper := d.Tails(k)
		if lower < 0.5 {
			chances[residue(k)] += nextLower - lower
		} else {
			chances[residue(k)] += upper - nextUpper
		}
		lower, upper = nextLower, nextUpper
	}
	return chances
}
