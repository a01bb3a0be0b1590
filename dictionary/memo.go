package dictionary

type memoKey struct {
	dictionary int64
	name       string
}

type memo struct{ version, value any }

// Remember gives what work gave the last time for this dictionary and name, if
// that was for the same version. So the version must name all that the result
// depends on, and the result must be fit for any user of the dictionary.
func Remember[V comparable, T any](d *Dictionary, name string, version V, work func() (T, error)) (T, error) {
	key := memoKey{d.record.ID, name}
	if last, ok := d.library.memos.Load(key); ok && last.(memo).version == any(version) {
		return last.(memo).value.(T), nil
	}
	value, err := work()
	if err == nil {
		d.library.memos.Store(key, memo{version, value})
	}
	return value, err
}
