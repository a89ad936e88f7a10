// Package figure holds the data of a study's pictures, as they are stored. Package report draws them.
package figure

import (
	"encoding/binary"
	"iter"
	"math"
)

// A Drawing is all that is needed to draw a figure again, in any format.
type Drawing struct {
	// Labels. One that the figure does not depend on is empty.
	Figure    string `json:"figure"`
	Generator string `json:"generator,omitempty"`
	Transform string `json:"transform,omitempty"`

	Note   string  `json:"note,omitempty"`
	X      Axis    `json:"x"`
	Y      Axis    `json:"y"`
	Layers []Layer `json:"layers"`
}

// An Axis is hidden if it has no label.
type Axis struct {
	Label string  `json:"label"`
	Min   float64 `json:"min"`
	Max   float64 `json:"max"`
}

// A Style says how a layer's points are drawn.
type Style string

// The styles. Data is dark, and theory is in colour.
const (
	Dots     Style = "dots"
	Curve    Style = "curve"    // data, joined
	Theory   Style = "theory"   // joined
	Segments Style = "segments" // theory, joined in pairs
	Boxes    Style = "boxes"    // data; each pair is two corners of a rectangle
	Band     Style = "band"     // theory, likewise
)

// A Layer is points in one style. Each is two little-endian 16-bit fractions of the
// axes, which is finer than any page.
type Layer struct {
	Style  Style  `json:"style"`
	Points []byte `json:"points"`
}

// Points yields those of a layer, on d's axes.
func (d *Drawing) Points(l Layer) iter.Seq2[float64, float64] {
	at := func(a Axis, b []byte) float64 {
		return math.FMA(float64(binary.LittleEndian.Uint16(b))/math.MaxUint16, a.Max-a.Min, a.Min)
	}
	return func(yield func(x, y float64) bool) {
		for b := l.Points; len(b) >= 4 && yield(at(d.X, b), at(d.Y, b[2:])); b = b[4:] {
		}
	}
}
