// Package api has only a test, which holds the exported API to the list in api.txt.
package api
