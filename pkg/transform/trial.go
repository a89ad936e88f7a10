package transform

// A trial turns a block of uniforms into variates, and returns how many it made.
type trial func(dst, u []float64) int

// repeat returns the sampler of a method that takes width uniforms for each try
// at yield variates. It never starts more tries than there are variates still wanted,
// so it stops exactly where a one-at-a-time loop would.
func (try trial) repeat(width, yield int) Sampler {
	return func(dst []float64, src *Source) {
		for len(dst) > 0 {
			made := try(dst, src.takeTries(len(dst)/yield, width))
			src.record(made)
			dst = dst[made:]
		}
	}
}

// inPairs is repeat for a method that turns two uniforms into two variates. One
// that is left over is kept for the next call.
func (try trial) inPairs() Sampler {
	var pair [2]float64
	spare := false
	whole := try.repeat(2, 2)
	return func(dst []float64, src *Source) {
		if spare && len(dst) > 0 {
			dst[0], dst, spare = pair[1], dst[1:], false
		}
		even := len(dst) &^ 1
		whole(dst[:even], src)
		if even < len(dst) {
			whole(pair[:], src)
			dst[even], spare = pair[0], true
		}
	}
}
