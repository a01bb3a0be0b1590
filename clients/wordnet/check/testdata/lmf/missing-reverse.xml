<!-- finds w-cat: The link "antonym" to pet (w-pet) has no "antonym" coming back. -->
<!-- finds cat: The link "hypernym" to pet (pet) has no "hyponym" coming back. -->
<!-- mends <Sense id="pet-1" synset="pet"/> => <Sense id="pet-1" synset="pet"><SenseRelation relType="antonym" target="cat-1"/></Sense> -->
<!-- mends <Example> => <SynsetRelation relType="hyponym" target="cat"/><Example> -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"><SenseRelation relType="antonym" target="cat-1"/></Sense></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/><Sense id="cat-1" synset="cat"><SenseRelation relType="antonym" target="dog-1"/><SenseRelation relType="antonym" target="pet-1"/></Sense></LexicalEntry>
<LexicalEntry id="w-pet"><Lemma writtenForm="pet" partOfSpeech="n"/><Sense id="pet-1" synset="pet"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><SynsetRelation relType="hypernym" target="pet"/></Synset>
<Synset id="cat" ili="" partOfSpeech="n"><SynsetRelation relType="hypernym" target="pet"/></Synset>
<Synset id="pet" ili="" partOfSpeech="n"><SynsetRelation relType="hyponym" target="dog"/><Example>a tame pet</Example></Synset>
</Lexicon>
</LexicalResource>
