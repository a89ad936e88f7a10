package folder

import (
	"os"
	"path/filepath"
)

// What a results folder holds.
const (
	Results      = "results.json"
	Provenance   = "provenance.json"
	Figures      = "figures.json"
	Pictures     = "figures"
	Report       = "report.html"
	Replications = "replications.csv"
	// Work is a hidden subfolder for the lock, the cache and unfinished files.
	Work = ".cache"
)

// Locate returns the results file that a path stands for: itself, or the one in a folder.
func Locate(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return filepath.Join(path, Results)
	}
	return path
}
