// Package schema validates XML and tells a form what a schema allows. It reads
// RELAX NG in both its syntaxes, DTDs and VisDic's definitions into one model,
// and needs no database.
//
// [Open] or [Unpack] gathers a schema's files into a [Source], and [Compile]
// makes a [Schema] of that. [Schema.Validate] checks a whole file as it reads
// it. A [Place] checks one entry where it stands in its document, whether the
// schema describes that document or only the entry. Validation goes on after a
// [Fault], and blames as little as it can, so that [Added] can tell the faults
// of an edit from those that an entry came with.
//
// For a form, [Place.Outline] matches each element of an entry with its [Rule].
// Each [Part] of the outline says what text and attributes it may have, what it
// lacks, and what may be inserted where.
package schema
