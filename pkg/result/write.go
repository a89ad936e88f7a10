package result

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/rngstudy/study/pkg/figure"
)

// Write writes results.json, with one cell to a line so that a line diff reads well.
func (r *Results) Write(w io.Writer) error {
	header := *r
	header.Cells = []Cell{}
	line, err := oneLine(&header)
	if err != nil {
		return err
	}
	return writeLines(w, bytes.TrimSuffix(line, []byte("]}")), r.Cells)
}

// writeLines ends an object whose last field is a list, with a line for each item.
func writeLines[T Cell | figure.Drawing](w io.Writer, opening []byte, items []T) error {
	b := bufio.NewWriter(w) // keeps its first error for Flush
	_, _ = b.Write(opening)
	separator := "\n"
	for i := range items {
		line, err := oneLine(&items[i])
		if err != nil {
			return fmt.Errorf("line %d: %w", i+2, err)
		}
		_, _ = b.WriteString(separator)
		_, _ = b.Write(line)
		separator = ",\n"
	}
	_, _ = b.WriteString("\n]}\n")
	return b.Flush()
}

// oneLine returns JSON with a space after each comma and colon.
func oneLine[T Results | Cell | figure.Drawing](v *T) ([]byte, error) {
	var compact, spread bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		return nil, err
	}
	err := json.Indent(&spread, compact.Bytes(), "", "")
	line := bytes.ReplaceAll(spread.Bytes(), []byte(",\n"), []byte(", "))
	return bytes.ReplaceAll(line, []byte("\n"), nil), err
}
