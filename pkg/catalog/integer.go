package catalog

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// maxBits bounds every step of an expression, so that none can be slow.
const maxBits = 1024

var (
	decimal     = regexp.MustCompile(`^\d+(_\d+)*(\.0)?$`)
	scientific  = regexp.MustCompile(`^\d+(\.\d+)?e\+?\d{1,3}$`)
	hex         = regexp.MustCompile(`^0x[\da-f]+(_[\da-f]+)*$`)
	fractional  = regexp.MustCompile(`^\d*\.\d+$|^[\d.]+e-\d+$`)
	grouped     = regexp.MustCompile(`^\d{1,3}([,.' \x{a0}\x{202f}]\d{3})+$`)
	leadingZero = regexp.MustCompile(`^[-+]?0\d`)
	token       = regexp.MustCompile(`0x[\da-f_]+|[\d._]+(e[+-]?\d+)?|\*\*|\S`)

	errSyntax = errors.New("is not an integer; write it like 1000000, 1_000_000, 1e6, 0x10, 2^31-1 or 3*2^12")
	errZero   = errors.New("has a leading zero, which some programs read as octal; drop it")
	errSize   = errors.New("is far too large")
)

// parseInteger evaluates a sum of products of powers, exactly.
func parseInteger(text string) (*big.Int, error) {
	if n, err := strconv.ParseUint(text, 10, 64); err == nil && (text[0] != '0' || n == 0 && len(text) == 1) {
		return new(big.Int).SetUint64(n), nil
	}
	if grouped.MatchString(text) {
		return nil, fmt.Errorf("%q is ambiguous; group digits with underscores, as in 1_000_000", text)
	}
	e := expression{tokens: token.FindAllString(strings.ToLower(text), -1)}
	n := e.sum()
	if e.err == nil && len(e.tokens) > 0 {
		e.err = errSyntax
	}
	if e.err != nil {
		return nil, fmt.Errorf("%q %w", text, e.err)
	}
	return n, nil
}

// An expression is the input still to be read, and the first mistake in it.
type expression struct {
	tokens []string
	err    error
}

func (e *expression) fail(err error) *big.Int {
	if e.err == nil {
		e.err = err
	}
	e.tokens = nil
	return new(big.Int)
}

func (e *expression) accept(t string) bool {
	if len(e.tokens) == 0 || e.tokens[0] != t {
		return false
	}
	e.tokens = e.tokens[1:]
	return true
}

func (e *expression) sum() *big.Int {
	n := new(big.Int)
	for first := true; ; first = false {
		switch {
		case e.accept("-"):
			n.Sub(n, e.product())
		case e.accept("+") || first:
			n.Add(n, e.product())
		default:
			return n
		}
	}
}

func (e *expression) product() *big.Int {
	n := e.power()
	for e.accept("*") {
		if n.Mul(n, e.power()).BitLen() > maxBits {
			return e.fail(errSize)
		}
	}
	return n
}

func (e *expression) power() *big.Int {
	n := e.number()
	if !e.accept("^") && !e.accept("**") {
		return n
	}
	exponent := e.number()
	if exponent.BitLen() > 16 || int64(n.BitLen()-1)*exponent.Int64() > maxBits {
		return e.fail(errSize)
	}
	return n.Exp(n, exponent, nil)
}

func (e *expression) number() *big.Int {
	if len(e.tokens) == 0 {
		return e.fail(errSyntax)
	}
	t := e.tokens[0]
	e.tokens = e.tokens[1:]
	switch {
	case len(t) > maxBits:
		return e.fail(errSize)
	case decimal.MatchString(t) && t[0] == '0' && t != "0" && t != "0.0":
		return e.fail(errZero)
	case decimal.MatchString(t), scientific.MatchString(t), hex.MatchString(t):
		if r, ok := new(big.Rat).SetString(strings.ReplaceAll(t, "_", "")); ok && r.IsInt() {
			return new(big.Int).Set(r.Num())
		}
	case !fractional.MatchString(t):
		return e.fail(errSyntax)
	}
	return e.fail(errors.New("has a fractional part; expected an integer"))
}
