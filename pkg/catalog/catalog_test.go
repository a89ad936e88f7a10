package catalog

import (
	"strings"
	"testing"
)

func TestIntegers(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "1000000": "1000000", "1_000_000": "1000000", "1e6": "1000000", "2.5E+3": "2500", "4096.0": "4096",
		"0x10": "16", "0xFFFF_FFFF": "4294967295", "0x1e-1": "29", "2^31-1": "2147483647", "2**31 - 1": "2147483647",
		"3*2^12": "12288", "2^64": "18446744073709551616", "10^8+1": "100000001", "-5": "-5",
		"18446744073709551615": "18446744073709551615", "1.8446744073709551615e19": "18446744073709551615",
	} {
		if got, err := parseInteger(text); err != nil || got.String() != want {
			t.Errorf("%s: %v, %v, want %s", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"1.5": "fractional", "1e-3": "fractional", "1.25e1": "fractional", "010": "leading zero",
		"1,000": "ambiguous", "1.000": "ambiguous", "1 000 000": "ambiguous",
		"": "not an integer", "ten": "not an integer", "2^": "not an integer", "2^3^4": "not an integer", "1 2": "not an integer",
		"2^-1": "not an integer", "1__0": "not an integer", "9^99999": "too large", "2^1000*2^1000": "too large",
	} {
		if got, err := parseInteger(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, %v, want %q", text, got, err, want)
		}
	}
}

func FuzzInteger(f *testing.F) {
	for _, seed := range []string{"3*2^12-1", "1e6", "0x1_0", "1^65535", "0^0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := parseInteger(text)
		if err != nil || n.BitLen() > maxBits {
			return
		}
		if again, err := parseInteger(n.String()); err != nil || again.Cmp(n) != 0 {
			t.Errorf("%q gives %v, which reads back as %v, %v", text, n, again, err)
		}
	})
}

func example() *Catalog[int] {
	c := New[int]("thing", nil)
	c.Register(Entry[int]{
		Description: Description{Name: "box", Aliases: []string{"b<m>"}, Params: []Param{
			{Name: "m", Default: "2^4", Max: "2^64"},
			{Name: "seed", Below: "m"},
			{Name: "later", Optional: true, Default: "1"},
		}},
		New: func(args Args) (int, error) { return args.Int("m"), nil },
	})
	return c
}

func TestResolve(t *testing.T) {
	for name, want := range map[string]string{
		"Box": "box{m=16,seed=9}", "B010": "box{m=10,seed=5}", "b18446744073709551616": "box{m=18446744073709551616,seed=12345}",
	} {
		if spec, err := example().Resolve(name, nil, 12345); err != nil || spec.String() != want {
			t.Errorf("%s: %v, %v, want %s", name, spec, err, want)
		}
	}
	if _, err := example().Resolve("box", Args{"seed": Uint(16)}, 0); err == nil || !strings.Contains(err.Error(), "below m = 16") {
		t.Errorf("an own seed of m: %v", err)
	}
}

func TestBuildLeavesNoParameterAtZero(t *testing.T) {
	if m, err := example().Build(Spec{"box", Args{"seed": Uint(1)}}); m != 16 || err != nil {
		t.Errorf("the default: %d, %v", m, err)
	}
	if _, err := example().Build(Spec{Name: "box"}); err == nil || !strings.Contains(err.Error(), "lacks its parameter seed") {
		t.Errorf("no seed: %v", err)
	}
}

func TestRegisterRefuses(t *testing.T) {
	for want, d := range map[string]Description{
		"taken":        {Name: "b7"},
		"lower-case":   {Name: "My Box"},
		"out of range": {Name: "bag", Params: []Param{{Name: "n", Default: "0", Min: "1"}}},
	} {
		func() {
			defer func() {
				if message, _ := recover().(string); !strings.Contains(message, want) {
					t.Errorf("%s: %q, want %q", d.Name, message, want)
				}
			}()
			example().Register(Entry[int]{d, func(Args) (int, error) { return 0, nil }})
		}()
	}
}
