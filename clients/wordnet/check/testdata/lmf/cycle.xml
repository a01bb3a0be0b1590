<!-- finds pet: The hypernyms lead round in a cycle: pet (pet) → dog (dog) → pet (pet). -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-pet"><Lemma writtenForm="pet" partOfSpeech="n"/><Sense id="pet-1" synset="pet"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><SynsetRelation relType="hyponym" target="pet"/></Synset>
<Synset id="pet" ili="" partOfSpeech="n"><SynsetRelation relType="hyponym" target="dog"/></Synset>
</Lexicon>
</LexicalResource>
