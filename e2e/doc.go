// Package e2e tests the pages in real Chromium.
package e2e
