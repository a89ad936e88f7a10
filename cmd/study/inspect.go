package main

import (
	"encoding/json"
	"errors"

	"github.com/spf13/cobra"

	"github.com/rngstudy/study/pkg/config"
	"github.com/rngstudy/study/pkg/report"
	"github.com/rngstudy/study/pkg/result"
	"github.com/rngstudy/study/pkg/rng"
)

func inspectCommand() *cobra.Command {
	seed, step, asJSON := integerFlag(config.DefaultSeed), integerFlag(1), false
	cmd := &cobra.Command{
		Use:   "inspect GENERATOR",
		Short: "Show a generator's period and lattice",
		Example: `  study inspect randu
  study inspect lcga --step 2 --json`,
		Args:              takes(1, 1),
		ValidArgsFunction: entryNames(rng.Catalog),
		RunE: func(cmd *cobra.Command, args []string) error {
			if step == 0 {
				return errors.New("--step 0: expected at least 1")
			}
			g, _, err := config.ParseEntry(rng.Catalog, args[0], uint64(seed))
			if err != nil {
				return err
			}
			if warning := g.Warning; warning != "" {
				say(cmd, "warning: "+result.PoorSeed+": "+warning)
			}
			facts := g.Facts(uint64(step), true)
			if !asJSON {
				return show(cmd, report.Facts(facts))
			}
			encoder := json.NewEncoder(cmd.OutOrStdout())
			encoder.SetIndent("", "  ")
			return unfinished(encoder.Encode(facts))
		},
	}
	cmd.Flags().Var(&seed, "seed", "the seed, unless the generator sets its own")
	cmd.Flags().Var(&step, "step", "look at the subsequence of every step-th output")
	cmd.Flags().BoolVar(&asJSON, "json", false, "write JSON")
	return cmd
}
