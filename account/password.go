package account

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/lexicon"
)

const (
	minPassword = 8 // characters
	maxPassword = 1024
)

// The costs that OWASP recommends for argon2id. A hash carries its own, so
// these can rise.
const (
	hashMemory = 19 << 10 // KiB
	hashPasses = 2
	hashLanes  = 1
	hashSize   = 32
	saltSize   = 16
)

const hashHead = "$argon2id$v=19$m=%d,t=%d,p=%d$"

var phc = base64.RawStdEncoding

func hashPassword(password string) (string, error) {
	if length := len([]rune(password)); length < minPassword || length > maxPassword {
		return "", lexicon.Errorf(lexicon.Invalid, "A password has from %d to %d characters.", minPassword, maxPassword)
	}
	salt := make([]byte, saltSize)
	rand.Read(salt)
	hash := derive(password, salt, hashPasses, hashMemory, hashLanes)
	return fmt.Sprintf(hashHead, hashMemory, hashPasses, hashLanes) + phc.EncodeToString(salt) + "$" + phc.EncodeToString(hash), nil
}

func passwordMatches(password, encoded string) bool {
	var memory, passes uint32
	var lanes uint8
	var rest string
	if _, err := fmt.Sscanf(encoded, hashHead+"%s", &memory, &passes, &lanes, &rest); err != nil {
		return false
	}
	encodedSalt, encodedHash, _ := strings.Cut(rest, "$")
	salt, err := phc.DecodeString(encodedSalt)
	got := phc.EncodeToString(derive(password, salt, passes, memory, lanes))
	return err == nil && subtle.ConstantTimeCompare([]byte(got), []byte(encodedHash)) == 1
}

// derive normalises, since keyboards differ in how they send an accent.
func derive(password string, salt []byte, passes, memory uint32, lanes uint8) []byte {
	return argon2.IDKey([]byte(norm.NFC.String(password)), salt, passes, memory, lanes, hashSize)
}
