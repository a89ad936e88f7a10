package stattest

import (
	"github.com/rngstudy/study/pkg/catalog"
)

var batteryEntry = entry{
	Description: catalog.Description{
		Name: "battery", Help: "a ready list of tests, each with a column of its own",
		Params: []catalog.Param{
			{Name: "name", Help: "sampler reads 2^27 values, sampler-quick 2^21 and sampler-deep 2^31; smallcrush is TestU01's, and reads 53 million", Kind: catalog.Choice,
				Choices: []string{"sampler", "sampler-quick", "sampler-deep", "smallcrush"}},
			{Name: "bits", Help: "the precision of the values, such as 24 for float32; finer tests are left out", Default: "64", Min: "8", Max: "64"},
		},
	},
	New: func(args catalog.Args) (Test, error) {
		var fit []Member
		all := smallCrush()
		if size, ok := map[string]int{"sampler": 27, "sampler-quick": 21, "sampler-deep": 31}[args.Text("name")]; ok {
			all = samplerBattery(size)
		}
		for _, m := range all {
			spec, err := Catalog.Resolve(m.Name, m.Args, 0)
			if err != nil {
				return Test{}, err
			}
			if t, _ := Catalog.Build(spec); t.Resolution == 0 || t.Resolution*float64(uint64(1)<<(args.Int("bits")-1)) >= 1 {
				fit = append(fit, m)
			}
		}
		return Test{Members: fit}, nil
	},
}
