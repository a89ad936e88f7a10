package pipeline

import (
	"github.com/rngstudy/study/pkg/distribution"
	"github.com/rngstudy/study/pkg/result"
	"github.com/rngstudy/study/pkg/stattest"
	"github.com/rngstudy/study/pkg/transform"
)

type cell struct {
	index     int // in the plan
	generator *part[generator]
	transform *part[transform.Transform]
	test      *part[test]
	expect    result.Verdict
	// fitted is the test for the law of this stream.
	fitted *stattest.Test
	doubt  string
}

func (c *cell) streamID() string { return c.generator.id + "/" + c.transform.id }
func (c *cell) id() string       { return c.streamID() + "/" + c.test.id }

func (c *cell) law() *distribution.Distribution {
	return transform.Law(c.generator.built.Generator, c.transform.built)
}

// fit gives c its fitted test, sharing those of the cells before it.
func (c *cell) fit(earlier map[fitKey]*cell) error {
	key, t := fitKey{test: c.test}, c.test.built.Test
	if t.For != nil {
		key.law = c.law()
	}
	if other := earlier[key]; other != nil {
		c.fitted, c.doubt = other.fitted, other.doubt
		return nil
	}
	if t.For != nil {
		var err error
		if t, err = t.For(key.law); err != nil {
			return err
		}
	}
	if c.fitted, earlier[key] = &t, c; t.Doubt != nil {
		c.doubt = t.Doubt(c.test.built.replications)
	}
	return nil
}

type fitKey struct {
	test *part[test]
	law  *distribution.Distribution
}
