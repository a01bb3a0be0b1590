package localpg

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// oldestMajor is the first version that lets a database's owner add pg_trgm.
const oldestMajor = 13

// ErrNoBinaries is wrapped by the error of [Open] when PostgreSQL is neither
// installed nor to be had.
var ErrNoBinaries = errors.New("PostgreSQL is not installed")

var usualPlaces = []string{
	"/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin", "/usr/libexec/postgresql*", "/usr/local/pgsql/bin",
	"/opt/homebrew/opt/postgresql*/bin", "/usr/local/opt/postgresql*/bin", "/Applications/Postgres.app/Contents/Versions/*/bin",
}

// binaries gives the folder with the programs of a major version or, for a new
// cluster, of the newest there is.
func (c *Cluster) binaries(ctx context.Context, major string) (string, error) {
	if runtime.GOOS == "windows" {
		return "", errors.New("there is no private PostgreSQL on Windows; install one and name it with --database-url")
	}
	installed := c.installed(ctx)
	versions := slices.Sorted(maps.Keys(installed))
	if major == "" && len(versions) > 0 {
		return installed[versions[len(versions)-1]], nil
	}
	wanted, _ := strconv.Atoi(major)
	if dir, ok := installed[wanted]; ok {
		return dir, nil
	}
	if major != "" && len(versions) > 0 {
		return "", fmt.Errorf("the data in %s was made by PostgreSQL %s, and this machine has only %v. Nothing was changed. Install PostgreSQL %[2]s, or upgrade the folder with pg_upgrade",
			c.clusterDir(), major, versions)
	}
	dir, err := c.download(ctx, major)
	if err != nil {
		return "", fmt.Errorf("%w, and could not be downloaded (%w). Install it with:\n\n    %s", ErrNoBinaries, err, installCommand())
	}
	return dir, nil
}

var versionPattern = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// installed gives the folders with a server in them, by major version.
func (c *Cluster) installed(ctx context.Context) map[int]string {
	patterns := c.BinDirs
	if patterns == nil {
		patterns = slices.Concat([]string{filepath.Join(c.cacheDir(), "*", "*", "bin")}, filepath.SplitList(os.Getenv("PATH")), usualPlaces)
	}
	found := map[int]string{}
	for _, pattern := range patterns {
		programs, _ := filepath.Glob(filepath.Join(pattern, "initdb"))
		for _, initdb := range programs {
			initdb, _ = filepath.EvalSymlinks(initdb)
			said, _ := exec.CommandContext(ctx, filepath.Join(filepath.Dir(initdb), "postgres"), "--version").Output()
			if match := versionPattern.FindSubmatch(said); match != nil {
				if major, _ := strconv.Atoi(string(match[1])); major >= oldestMajor && found[major] == "" {
					found[major] = filepath.Dir(initdb)
				}
			}
		}
	}
	return found
}

func installCommand() string {
	commands := []string{
		"sudo apt-get install postgresql", "sudo dnf install postgresql-server postgresql-contrib", "sudo pacman -S postgresql",
		"sudo zypper install postgresql-server postgresql-contrib", "sudo apk add postgresql postgresql-contrib",
	}
	for _, command := range commands {
		if _, err := exec.LookPath(strings.Fields(command)[1]); err == nil {
			return command
		}
	}
	return "brew install postgresql@17"
}
