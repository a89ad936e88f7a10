package rng

// A Source yields a generator's outputs in order.
type Source interface {
	// Fill overwrites dst with the next outputs. They must not depend on how the
	// sequence is cut into calls.
	Fill(dst []uint64)
}

// stepper is the Source of a generator whose whole state is its last output.
type stepper struct {
	step func(uint64) uint64
	x    uint64
}

func (s *stepper) Fill(dst []uint64) {
	x := s.x
	for i := range dst {
		x = s.step(x)
		dst[i] = x
	}
	s.x = x
}

// fillFunc is a Source that keeps its state in a closure.
type fillFunc func(dst []uint64)

func (f fillFunc) Fill(dst []uint64) { f(dst) }

// blocks is the Source of a generator that works a whole block at a time.
type blocks struct {
	next   func() []uint64
	unread []uint64
}

func (b *blocks) Fill(dst []uint64) {
	for len(dst) > 0 {
		if len(b.unread) == 0 {
			b.unread = b.next()
		}
		n := copy(dst, b.unread)
		dst, b.unread = dst[n:], b.unread[n:]
	}
}

func calling(next func() uint64) Source {
	return fillFunc(func(dst []uint64) {
		for i := range dst {
			dst[i] = next()
		}
	})
}
