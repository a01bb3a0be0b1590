package account

// Hashings counts the runs of argon2id that Verify has paid for.
func (a *Accounts) Hashings() int64 { return a.verifier.hashing.Load() }
